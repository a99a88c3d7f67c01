import { randomBytes } from 'node:crypto';
import { existsSync, lstatSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import Database from 'better-sqlite3';

const TOKEN = /^[0-9a-f]{16}$/;

function removeIfAllowed(file: string): void {
  try {
    rmSync(file, { force: true });
  } catch {
    // An empty file that nobody locks does no harm.
  }
}

/**
 * Tells live runs from those whose process died. While a process has runs under way, it locks an empty file beside
 * the project. The operating system drops that lock exactly when the process ends, so unlike a process id or a
 * heartbeat it holds through sleep, long steps, containers and reboots.
 */
export class Lease {
  private readonly projectFile: string;
  private held: { token: string; lock: Database.Database } | undefined;

  constructor(projectPath: string) {
    this.projectFile = realpathSync(projectPath);
  }

  /** Returns the token that marks this process's runs. Call it in a write transaction, so that no two are half taken. */
  acquire(): string {
    if (!this.held) {
      this.clearLeftovers();
      const token = randomBytes(8).toString('hex');
      const lock = new Database(this.fileOf(token));
      lock.pragma('journal_mode = MEMORY');
      lock.exec('BEGIN EXCLUSIVE');
      this.held = { token, lock };
    }
    return this.held.token;
  }

  release(): void {
    if (!this.held) return;
    this.held.lock.close();
    removeIfAllowed(this.fileOf(this.held.token));
    this.held = undefined;
  }

  /** Whether the process that took `token` still holds it. Clears away the file of one that does not. */
  isHeld(token: string): boolean {
    if (token === this.held?.token) return true;
    const file = this.fileOf(token);
    // A link or a pipe of that name may have come with the project, and is no lock.
    if (!TOKEN.test(token) || !lstatSync(file, { throwIfNoEntry: false })?.isFile()) return false;
    let probe: Database.Database | undefined;
    try {
      probe = new Database(file, { readonly: true, timeout: 0 });
      probe.pragma('user_version');
    } catch {
      // It is locked, or belongs to another user: only a lock that is seen to be free counts as a death.
      return existsSync(file);
    } finally {
      probe?.close();
    }
    removeIfAllowed(file);
    return false;
  }

  /** A process that is killed before its run is stored leaves a file that no run names. */
  private clearLeftovers(): void {
    const prefix = basename(this.fileOf(''));
    for (const name of readdirSync(dirname(this.projectFile)))
      if (name.startsWith(prefix)) this.isHeld(name.slice(prefix.length));
  }

  private fileOf(token: string): string {
    return `${this.projectFile}-live-${token}`;
  }
}
