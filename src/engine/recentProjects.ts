import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { z } from 'zod';

const KEPT = 12;

/** The paths of the projects opened last. The list is a convenience, so failing to read or save it is no error. */
export class RecentProjects {
  private readonly file: string | undefined;
  private paths: string[] = [];

  constructor(settingsFolder?: string) {
    this.file = settingsFolder && join(settingsFolder, 'recent.json');
  }

  list(): string[] {
    this.load();
    return this.paths.filter((path) => existsSync(path));
  }

  add(path: string): void {
    this.load();
    this.paths = [...new Set([path, ...this.paths])].slice(0, KEPT);
    if (!this.file) return;
    try {
      const draft = `${this.file}.${process.pid}`;
      mkdirSync(dirname(this.file), { recursive: true });
      writeFileSync(draft, JSON.stringify(this.paths, null, 2));
      renameSync(draft, this.file);
    } catch {
      // The list stays in memory.
    }
  }

  private load(): void {
    try {
      if (this.file) this.paths = z.array(z.string()).parse(JSON.parse(readFileSync(this.file, 'utf8')));
    } catch {
      // The list in memory stands.
    }
  }
}
