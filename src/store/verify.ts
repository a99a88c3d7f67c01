import Database from 'better-sqlite3';
import { DamagedData } from './errors.ts';

/** Checking every page of a larger file would delay opening it; there, damage shows when a page is read. */
const FULL_CHECK_BYTES = 16 * 2 ** 20;
/** Those that do not grow with the number of steps or the size of a mesh. */
const SMALL_TABLES = [
  'cases',
  'case_files',
  'runs',
  'run_files',
  'run_probes',
  'studies',
  'study_cells',
  'study_files',
];

interface SchemaEntry {
  type: string;
  name: string;
}

/** By their whole definitions. Reading these evaluates nothing that they define. */
function entriesOf(database: Database.Database): Map<string, SchemaEntry> {
  const rows = database.prepare<[], SchemaEntry>('SELECT type, name, tbl_name, sql FROM sqlite_schema').all();
  return new Map(rows.map((row) => [JSON.stringify(row), row]));
}

/** Views, triggers, indexes, defaults and generated columns can all hold SQL, so any difference is refused. */
function checkSchema(database: Database.Database, applied: readonly string[]): void {
  const blank = new Database(':memory:').exec(applied.join(';'));
  const expected = entriesOf(blank);
  blank.close();
  const present = entriesOf(database);
  for (const [definition, { type, name }] of expected) {
    if (!present.has(definition)) throw new DamagedData(`the ${type} ${name} is missing or altered`);
  }
  for (const [definition, { type, name }] of present) {
    if (!expected.has(definition)) throw new DamagedData(`the ${type} ${name} is no part of a project`);
  }
}

/** Throws unless the file is intact, and has exactly the schema that the migrations `applied` make. */
export function verify(database: Database.Database, size: number, applied: readonly string[]): void {
  checkSchema(database, applied);
  if (applied.length === 0) return;
  const scopes = size <= FULL_CHECK_BYTES ? ['1'] : SMALL_TABLES;
  if (scopes.some((scope) => database.pragma(`quick_check(${scope})`, { simple: true }) !== 'ok')) {
    throw new DamagedData("it fails SQLite's integrity check");
  }
}
