import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { InputError } from '../../src/model/errors.ts';
import { openConnection } from '../../src/store/open.ts';
import { Project } from '../../src/store/project.ts';
import { MIGRATIONS } from '../../src/store/schema.ts';
import { scratchFolder } from '../support/scratch.ts';
import { openProject, storeRun } from './samples.ts';

async function closedProject() {
  const project = openProject();
  await storeRun(project, { values: 2000 });
  project.close();
  return project.path;
}

function execute(path, sql) {
  new Database(path).exec(sql).close();
}

function pragma(path, name) {
  const database = new Database(path, { readonly: true });
  const value = database.pragma(name, { simple: true });
  database.close();
  return value;
}

test('a project has the application id and format 1', async () => {
  const path = await closedProject();
  expect(readFileSync(path).toString('latin1', 68, 72)).toBe('Stil');
  expect(pragma(path, 'user_version')).toBe(1);
});

test.each([
  ['text', (path) => writeFileSync(path, 'name: a case\n'), /not a Stillmesh project/],
  [
    'another database',
    (path) => execute(path, 'PRAGMA application_id = 7; PRAGMA journal_mode = WAL'),
    /not a Stillmesh project/,
  ],
  ['a newer format', (path) => execute(path, 'PRAGMA user_version = 2'), /format 2.*Update Stillmesh/],
  ['a truncated project', (path) => truncateSync(path, 20_000), /damaged/],
  ['a truncated header', (path) => truncateSync(path, 50), /damaged/],
  [
    'overwritten pages',
    (path) => writeFileSync(path, readFileSync(path).fill(0xff, 12_288, 40_960)),
    /damaged/,
  ],
  ['a missing table', (path) => execute(path, 'DROP TABLE frame_fields'), /damaged.*frame_fields/],
  [
    'a trigger',
    (path) => execute(path, 'CREATE TRIGGER t AFTER INSERT ON runs BEGIN DELETE FROM steps; END'),
    /trigger/,
  ],
  ...[
    ['a view', 'CREATE VIEW v AS SELECT 1', /view v is no part/],
    [
      'a view in place of a table',
      'DROP TABLE run_probes; CREATE VIEW run_probes (run_id, name, position) AS SELECT 1, 2, 3',
      /table run_probes is missing/,
    ],
    ['a virtual table', 'CREATE VIRTUAL TABLE words USING fts5(word)', /table words is no part/],
    ['an index', 'CREATE INDEX i ON runs (lower(name)) WHERE id > 0', /index i is no part/],
    [
      'a generated column',
      'ALTER TABLE runs ADD twice INTEGER AS (2 * id)',
      /table runs is missing or altered/,
    ],
    [
      'a constraint',
      'ALTER TABLE cases ADD tag TEXT CHECK (tag <> name)',
      /table cases is missing or altered/,
    ],
    ['a write-ahead log', 'PRAGMA journal_mode = WAL', /journal_mode = DELETE/],
  ].map(([name, sql, message]) => [name, (path) => execute(path, sql), message]),
])('%s is refused and left untouched', async (_, spoil, message) => {
  const path = await closedProject();
  spoil(path);
  const before = readFileSync(path);
  expect(() => new Project(path, { create: true })).toThrow(InputError);
  expect(() => new Project(path, { create: true })).toThrow(message);
  expect(readFileSync(path).equals(before)).toBe(true);
  expect(readdirSync(dirname(path))).toEqual(['test.stillmesh']);
});

test('a missing project is created only on request', () => {
  const path = join(scratchFolder(), 'new.stillmesh');
  expect(() => new Project(path)).toThrow(/no such project/);
  expect(existsSync(path)).toBe(false);
});

test('a name that SQLite would be given trimmed does not lead to another file', async () => {
  const path = await closedProject();
  expect(() => new Project(`${path} `, { create: true })).toThrow(/ends in white space/);
});

test('a journal that is no plain file is refused', async () => {
  const path = await closedProject();
  mkdirSync(`${path}-journal`);
  expect(() => new Project(path)).toThrow(/-journal: .*not a plain file/);
});

test('a backup is not written through a link', async () => {
  const path = await closedProject();
  const target = join(scratchFolder(), 'elsewhere');
  symlinkSync(target, `${path}.format-1.backup`);
  openConnection(path, false, [...MIGRATIONS, 'CREATE TABLE later (id INTEGER)']).close();
  expect([existsSync(target), existsSync(`${path}.format-1.2.backup`)]).toEqual([false, true]);
});

test('reading a project changes none of its bytes', async () => {
  const path = await closedProject();
  const before = readFileSync(path);
  const project = openProject(path);
  expect(project.steps.frame(project.runs.list()[0].id, 1).frame.step).toBe(1);
  project.close();
  expect(readFileSync(path).equals(before)).toBe(true);
});

test('a migration keeps the content and leaves a backup in the old format', async () => {
  const path = await closedProject();
  const connection = openConnection(path, false, [
    ...MIGRATIONS,
    "ALTER TABLE runs ADD tag TEXT DEFAULT 'new'",
  ]);
  expect(connection.all('SELECT id, tag FROM runs')).toEqual([{ id: 1, tag: 'new' }]);
  connection.close();
  expect(pragma(path, 'user_version')).toBe(2);
  expect(openProject(`${path}.format-1.backup`).runs.list()).toHaveLength(1);
});

test('a migration that fails half way changes nothing', async () => {
  const path = await closedProject();
  const before = readFileSync(path);
  expect(() => openConnection(path, false, [...MIGRATIONS, 'DELETE FROM steps', 'nonsense'])).toThrow(
    /nonsense/,
  );
  expect(readFileSync(path).equals(before)).toBe(true);
});

test('a frame whose bytes were altered is reported, not shown', async () => {
  const path = await closedProject();
  execute(
    path,
    "UPDATE frames SET level_set = unhex(substr(hex(level_set), 1, 4000) || '00' || substr(hex(level_set), 4003))",
  );
  expect(() => openProject(path).steps.frame(1, 0)).toThrow(/damaged/);
});
