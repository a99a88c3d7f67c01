import { existsSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { Connection } from './connection.ts';
import { DamagedData, explainStoreError } from './errors.ts';
import { checkFormat, inspectFile } from './header.ts';
import { APPLICATION_ID, MIGRATIONS } from './schema.ts';

/** Long enough to wait for another process that deletes a large run. */
const LOCK_WAIT_MS = 60_000;
/** Checking every page of a larger file would delay opening it; there, damage shows when a page is read. */
const FULL_CHECK_BYTES = 16 * 2 ** 20;

function formatOf(database: Database.Database): number {
  return database.pragma('user_version', { simple: true }) as number;
}

function columnsOf(database: Database.Database): string[] {
  const sql = `SELECT t.name || '.' || c.name FROM sqlite_schema t, pragma_table_info(t.name) c WHERE t.type = 'table'`;
  return database.prepare<[], string>(sql).pluck().all();
}

function verify(database: Database.Database, size: number, applied: readonly string[]): void {
  const blank = new Database(':memory:').exec(applied.join(';'));
  const present = new Set(columnsOf(database));
  const missing = columnsOf(blank).find((column) => !present.has(column));
  blank.close();
  if (missing) throw new DamagedData(`the column ${missing} is missing`);
  if (database.prepare(`SELECT 1 FROM sqlite_schema WHERE type = 'trigger'`).get()) {
    throw new DamagedData('it contains a trigger');
  }
  const checks = size <= FULL_CHECK_BYTES ? ['quick_check(1)'] : ['quick_check(runs)', 'quick_check(cases)'];
  if (checks.some((check) => database.pragma(check, { simple: true }) !== 'ok')) {
    throw new DamagedData("it fails SQLite's integrity check");
  }
}

function backUp(database: Database.Database, path: string, format: number): void {
  let backup = `${path}.format-${format}.backup`;
  for (let copy = 2; existsSync(backup); copy++) backup = `${path}.format-${format}.${copy}.backup`;
  database.prepare('VACUUM INTO ?').run(backup);
}

function migrate(database: Database.Database, migrations: readonly string[], isNew: boolean): void {
  const transaction = database.transaction(() => {
    // This takes effect only as the first statement on an empty file, and it takes the write lock.
    if (isNew) database.pragma('auto_vacuum = FULL');
    // The format is read again under the lock: another process may have been first.
    for (const migration of migrations.slice(formatOf(database))) database.exec(migration);
    database.pragma(`application_id = ${APPLICATION_ID}`);
    database.pragma(`user_version = ${migrations.length}`);
  });
  transaction[isNew ? 'deferred' : 'immediate']();
}

/**
 * Opens a project file in the newest format. It uses SQLite's rollback journal, not a write-ahead log, so all that
 * is committed lies in the one file, and read-only folders and network drives work.
 */
export function openConnection(path: string, create: boolean, migrations = MIGRATIONS): Connection {
  const size = inspectFile(path, create, migrations.length);
  if (size === 0) mkdirSync(dirname(path), { recursive: true });
  let database: Database.Database | undefined;
  try {
    database = new Database(path, { timeout: LOCK_WAIT_MS, fileMustExist: size > 0 });
    database.pragma('trusted_schema = OFF');
    const format = formatOf(database);
    if (format > 0) {
      checkFormat(path, format, migrations.length);
      verify(database, size, migrations.slice(0, format));
    }
    if (format < migrations.length) {
      if (format > 0) backUp(database, path, format);
      migrate(database, migrations, format === 0);
    }
    database.pragma('foreign_keys = ON');
    return new Connection(database, path);
  } catch (error) {
    database?.close();
    throw explainStoreError(error, path);
  }
}
