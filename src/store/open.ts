import { lstatSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { Connection } from './connection.ts';
import { explainStoreError } from './errors.ts';
import { checkFormat, inspectFile } from './header.ts';
import { APPLICATION_ID, MIGRATIONS } from './schema.ts';
import { verify } from './verify.ts';

/** Long enough to wait for another process that deletes a large run. */
const LOCK_WAIT_MS = 60_000;

function formatOf(database: Database.Database): number {
  return database.pragma('user_version', { simple: true }) as number;
}

/** In one transaction, since another process may be creating or migrating the file. */
function verifiedFormat(database: Database.Database, size: number, migrations: readonly string[]): number {
  return database.transaction(() => {
    const format = formatOf(database);
    if (format !== 0) checkFormat(database.name, format, migrations.length);
    verify(database, size, migrations.slice(0, format));
    return format;
  })();
}

function backUp(database: Database.Database, path: string, format: number): void {
  let backup = `${path}.format-${format}.backup`;
  // A link that leads nowhere counts as taken, since SQLite would write to its target.
  for (let copy = 2; lstatSync(backup, { throwIfNoEntry: false }); copy++)
    backup = `${path}.format-${format}.${copy}.backup`;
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
    // What SQLite's documentation advises for a file of unknown origin. better-sqlite3 sets the defensive flag.
    database.pragma('trusted_schema = OFF');
    database.pragma('cell_size_check = ON');
    const format = verifiedFormat(database, size, migrations);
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
