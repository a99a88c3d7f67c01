import type Database from 'better-sqlite3';
import { explainStoreError } from './errors.ts';

type Value = string | number | Uint8Array | null;

/** A database with cached statements, whose failures are worded for the user. Use it inside `read` or `write`. */
export class Connection {
  readonly path: string;
  private readonly database: Database.Database;
  private readonly statements = new Map<string, Database.Statement<Value[]>>();

  constructor(database: Database.Database, path: string) {
    this.database = database;
    this.path = path;
  }

  /** Runs `work` on one consistent state of the file. */
  read<T>(work: () => T): T {
    return this.transaction(work, 'deferred');
  }

  /** Stores all that `work` does or none of it. */
  write<T>(work: () => T): T {
    return this.transaction(work, 'immediate');
  }

  /**
   * For one small change after the disk has filled or the folder has become read-only, when no journal file can be
   * made. The journal stays in memory, so a crash within this write could damage the file.
   */
  writeWithoutJournalFile<T>(work: () => T): T {
    this.database.pragma('journal_mode = MEMORY');
    try {
      return this.write(work);
    } finally {
      this.database.pragma('journal_mode = DELETE');
    }
  }

  get<Row>(sql: string, ...values: Value[]): Row | undefined {
    return this.prepare(sql).get(...values) as Row | undefined;
  }

  all<Row>(sql: string, ...values: Value[]): Row[] {
    return this.prepare(sql).all(...values) as Row[];
  }

  run(sql: string, ...values: Value[]): Database.RunResult {
    return this.prepare(sql).run(...values);
  }

  /** Writes a consistent copy to a file that does not exist yet. */
  copyTo(path: string): void {
    try {
      this.run('VACUUM INTO ?', path);
    } catch (error) {
      throw explainStoreError(error, path);
    }
  }

  close(): void {
    this.database.close();
  }

  private transaction<T>(work: () => T, kind: 'deferred' | 'immediate'): T {
    try {
      return this.database.inTransaction ? work() : this.database.transaction(work)[kind]();
    } catch (error) {
      throw explainStoreError(error, this.path);
    }
  }

  private prepare(sql: string): Database.Statement<Value[]> {
    const statement = this.statements.get(sql) ?? this.database.prepare<Value[]>(sql);
    this.statements.set(sql, statement);
    return statement;
  }
}
