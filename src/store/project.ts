import { randomUUID } from 'node:crypto';
import { existsSync, renameSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../model/errors.ts';
import { Cases } from './cases.ts';
import type { Connection } from './connection.ts';
import { openConnection } from './open.ts';
import { Probes } from './probes.ts';
import { Runs } from './runs.ts';
import { Steps } from './steps.ts';
import { Studies } from './studies.ts';

/** An open project file. Any number of processes may have the same one open. */
export class Project {
  readonly path: string;
  readonly cases: Cases;
  readonly runs: Runs;
  readonly steps: Steps;
  readonly studies: Studies;
  readonly probes: Probes;
  private readonly connection: Connection;

  constructor(path: string, { create = false }: { create?: boolean } = {}) {
    this.path = resolve(path);
    this.connection = openConnection(this.path, create);
    this.cases = new Cases(this.connection);
    this.runs = new Runs(this.connection);
    this.studies = new Studies(this.connection, this.runs);
    this.probes = new Probes(this.connection);
    this.steps = new Steps(this.connection);
  }

  /** Changes whenever another connection has written to the file. */
  revision(): number {
    return this.connection.read(
      () => this.connection.get<{ data_version: number }>('PRAGMA data_version')!.data_version,
    );
  }

  /** The copy gets its name only once it is whole. */
  copyTo(path: string): void {
    if (existsSync(path)) {
      throw new InputError({
        place: { file: path },
        cause: 'This file exists, and a project never replaces a file.',
        fix: 'Choose another name, or delete the file first.',
      });
    }
    const draft = `${path}.${randomUUID()}`;
    try {
      this.connection.copyTo(draft);
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  }

  close(): void {
    this.connection.close();
    this.runs.abandon();
  }
}
