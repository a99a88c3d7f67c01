import { closeSync, lstatSync, openSync, readSync, realpathSync, statSync } from 'node:fs';
import { InputError } from '../model/errors.ts';
import { damagedProject } from './errors.ts';
import { APPLICATION_ID } from './schema.ts';

const SQLITE_MAGIC = 'SQLite format 3\0';
const HEADER_BYTES = 100;
const READ_VERSION_OFFSET = 19;
const WRITE_AHEAD_LOG = 2;
const USER_VERSION_OFFSET = 60;
const APPLICATION_ID_OFFSET = 68;

function refusal(file: string, cause: string, fix: string): InputError {
  return new InputError({ place: { file }, cause, fix });
}

export function checkFormat(path: string, format: number, newest: number): void {
  if (format < 1) throw damagedProject(path, 'it has no format version');
  if (format > newest) {
    throw refusal(
      path,
      `The project has format ${format}, but this release reads formats up to ${newest}.`,
      'Update Stillmesh to open it.',
    );
  }
}

function readHeader(path: string): Buffer {
  const header = Buffer.alloc(HEADER_BYTES);
  const descriptor = openSync(path, 'r');
  try {
    return header.subarray(0, readSync(descriptor, header));
  } finally {
    closeSync(descriptor);
  }
}

/** SQLite opens these unasked, and would wait for ever on a pipe. */
function checkCompanions(path: string): void {
  for (const companion of ['-journal', '-wal'].map((suffix) => realpathSync(path) + suffix)) {
    if (lstatSync(companion, { throwIfNoEntry: false })?.isFile() === false)
      throw refusal(
        companion,
        "This has the name of the project's journal, but is not a plain file.",
        'Remove it.',
      );
  }
}

/**
 * Refuses what is not a project before SQLite sees it, since merely opening another program's database can change
 * it. Returns the file's size, which is 0 for a project that is yet to be created.
 */
export function inspectFile(path: string, create: boolean, newest: number): number {
  const another = 'Name a .stillmesh file, or a new file to create.';
  // better-sqlite3 trims the name, and would open another file than the one that is inspected here.
  if (path !== path.trim())
    throw refusal(path, 'The name ends in white space.', 'Remove that from the name.');
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats && !stats.isFile()) throw refusal(path, 'This is not a file.', another);
  if (!stats?.size) {
    if (create) return 0;
    const cause = stats ? 'The file is empty.' : 'There is no such project.';
    throw refusal(path, cause, 'Name an existing project, or create one by running a case.');
  }
  const header = readHeader(path);
  const isSqlite = header.toString('latin1', 0, SQLITE_MAGIC.length) === SQLITE_MAGIC;
  if (isSqlite && header.length < HEADER_BYTES) throw damagedProject(path, 'it is cut short');
  if (!isSqlite || header.readInt32BE(APPLICATION_ID_OFFSET) !== APPLICATION_ID) {
    throw refusal(path, 'This is not a Stillmesh project.', another);
  }
  checkFormat(path, header.readInt32BE(USER_VERSION_OFFSET), newest);
  if (header[READ_VERSION_OFFSET] === WRITE_AHEAD_LOG) {
    throw refusal(
      path,
      'Another program has switched the project to a write-ahead log.',
      'Switch it back there, with PRAGMA journal_mode = DELETE.',
    );
  }
  checkCompanions(path);
  return stats.size;
}
