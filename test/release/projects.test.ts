// A project that a release has saved opens, whole, in every later one. Nothing in projects/ is ever changed.
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { MIGRATIONS } from '../../src/store/schema.ts';
import { startEngine } from '../engine/start.ts';
import { openProject } from '../store/samples.ts';
import { scratchFolder } from '../support/scratch.ts';
import { projectContents } from './projectContents.ts';

describe.each(MIGRATIONS.map((_, i) => i + 1))('a project of format %i', (format) => {
  const fixture = join(import.meta.dirname, 'projects', `format-${format}`);
  function copied() {
    const folder = scratchFolder();
    copyFileSync(`${fixture}.stillmesh`, join(folder, 'test.stillmesh'));
    return { folder, path: join(folder, 'test.stillmesh') };
  }

  test('has something in every column of the fixture', () => {
    const database = new Database(copied().path);
    const columns = database
      .prepare(
        `SELECT t.name, c.name FROM sqlite_schema t, pragma_table_info(t.name) c WHERE t.type = 'table'`,
      )
      .raw()
      .all();
    const empty = columns.filter(
      ([table, column]) => !database.prepare(`SELECT 1 FROM ${table} WHERE "${column}" IS NOT NULL`).get(),
    );
    database.close();
    expect([columns.length > 50, empty]).toEqual([true, []]);
  });

  test('gives back all that was stored', () => {
    expect(projectContents(openProject(copied().path))).toMatchObject(
      JSON.parse(readFileSync(`${fixture}.json`, 'utf8')),
    );
  });

  test('can be checked, exported and resumed', async () => {
    const { call, reaches } = startEngine({ folder: copied().folder });
    for (const { id, status } of await call('runs.list', {})) {
      const { frames } = await call('runs.get', { id });
      expect(await call('runs.exportVtk', { id, folder: 'vtk' })).toMatchObject({ frames: frames.length });
      const stored = await call('cases.fromRun', { runId: id });
      expect(await call('cases.check', { id: stored.id, text: stored.text })).toMatchObject({
        diagnostics: [],
      });
      if (status !== 'interrupted') continue;
      await call('runs.resume', { id });
      await reaches(id, 'done');
    }
  });
});
