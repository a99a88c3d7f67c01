import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, readdirSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { NO_RESULTS } from '../../src/model/results.ts';
import { scratchFolder } from '../support/scratch.ts';
import { frameAt, MESH, NEW_RUN, openProject, recordAt, storeRun } from './samples.ts';

const FILES = new Map([['../a.msh', Uint8Array.of(1, 2, 3)]]);

function count(path, table) {
  const database = new Database(path, { readonly: true });
  const rows = database.prepare(`SELECT count(*) FROM ${table}`).pluck().get();
  database.close();
  return rows;
}

/** Another process, which adds a run to the project and then hangs. */
async function liveRunIn(path) {
  const script = `
    import { Project } from ${JSON.stringify(new URL('../../src/store/project.ts', import.meta.url))};
    globalThis.project = new Project(process.argv[1], { create: true });
    project.runs.start(project.runs.add({ ...${JSON.stringify(NEW_RUN)}, files: new Map() }).id);
    process.stdout.write('ready', () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0));`;
  const child = spawn(process.execPath, ['--input-type=module', '-e', script, path], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  await once(child.stdout, 'readable');
  return child;
}

test('a run comes back exactly as it was stored', async () => {
  const first = openProject();
  const id = await storeRun(first, { files: FILES });
  first.close();
  expect(readdirSync(dirname(first.path))).toEqual(['test.stillmesh']);

  const { runs, steps } = openProject(first.path);
  expect(runs.details(id)).toMatchObject({
    summary: { id, name: NEW_RUN.name, status: 'done', steps: 2, plannedSteps: 4 },
    caseText: NEW_RUN.caseText,
    files: [{ name: '../a.msh', size: 3 }],
    bounds: { min: [0, -1], max: [2, 3] },
    frames: [0, 1, 2].map((step) => ({ step, time: step / 3 })),
  });
  expect(runs.files(id)).toEqual(FILES);
  expect(steps.series(id, 1)).toEqual([recordAt(1), recordAt(2)]);
  expect(steps.frame(id, 1)).toEqual({ mesh: MESH, frame: frameAt(1) });
  expect(Object.keys(steps.frame(id, 1).frame.fields)).toEqual(['u', '__proto__']);
});

test('equal meshes and files are stored once, and go with their last user', async () => {
  const project = openProject();
  const { id: caseId } = project.cases.add({ name: 'a', text: '', files: FILES });
  const ids = [await storeRun(project, { files: FILES }), await storeRun(project, { files: FILES })];
  const counts = () => ['meshes', 'files', 'frame_fields'].map((table) => count(project.path, table));
  expect(counts()).toEqual([1, 1, 12]);
  project.runs.delete([ids[0]]);
  expect(counts()).toEqual([1, 1, 6]);
  project.runs.delete([ids[1]]);
  expect(counts()).toEqual([0, 1, 0]);
  project.cases.delete(caseId);
  expect(counts()).toEqual([0, 0, 0]);
});

test('deleting gives the space back, and the id is not used again', async () => {
  const project = openProject();
  const empty = statSync(project.path).size;
  const id = await storeRun(project, { values: 20_000 });
  expect(statSync(project.path).size).toBeGreaterThan(empty + 1e6);
  project.runs.delete([id]);
  expect(statSync(project.path).size).toBe(empty);
  expect(await storeRun(project)).toBe(id + 1);
});

test('a batch or a deletion that fails changes nothing', async () => {
  const project = openProject();
  const id = await storeRun(project);
  const steps = [{ record: recordAt(3) }, { record: recordAt(2) }];
  expect(() => project.steps.append(id, { steps, results: NO_RESULTS })).toThrow(/UNIQUE/);
  expect(() => project.runs.delete([id, 99])).toThrow(/no run 99/);
  expect(project.steps.series(id)).toHaveLength(3);
  expect(project.runs.summary(id).steps).toBe(2);
});

test('a case follows its file until it is edited in the project', () => {
  const { cases } = openProject();
  const id = cases.mirror('a.yaml', { name: 'A', text: 'first' });
  cases.mirror('a.yaml', { name: 'A', text: 'second' });
  cases.update(id, { text: cases.get(id).text + ', edited' });
  cases.mirror('a.yaml', { name: 'A', text: 'third' });
  expect(cases.list().map(({ text }) => text)).toEqual(['second, edited', 'third']);
});

test('a run is live while its process exists, however silent, and interrupted once that is killed', async () => {
  const project = openProject();
  const child = await liveRunIn(project.path);
  expect(project.runs.summary(1).status).toBe('running');
  expect(() => project.runs.delete([1])).toThrow(/still under way/);

  const copy = join(scratchFolder(), 'copy.stillmesh');
  copyFileSync(project.path, copy);
  expect(openProject(copy).runs.summary(1).status).toBe('interrupted');

  child.kill('SIGKILL');
  await once(child, 'exit');
  expect(project.runs.summary(1).status).toBe('interrupted');
  expect(readdirSync(dirname(project.path))).toEqual(['test.stillmesh']);
});

test('processes that create one project at once all get their run', async () => {
  const path = join(scratchFolder(), 'shared.stillmesh');
  await Promise.all([1, 2, 3].map(() => liveRunIn(path)));
  expect(
    openProject(path)
      .runs.list()
      .map(({ status }) => status),
  ).toEqual(['running', 'running', 'running']);
});

test('a second connection in the same process sees a run as live, and leaves it so', () => {
  const owner = openProject();
  const { id } = owner.runs.add(NEW_RUN);
  openProject(owner.path).close();
  expect(openProject(owner.path).runs.summary(id).status).toBe('queued');
});

test('the owner that a project names cannot make it remove another file', () => {
  const project = openProject();
  project.runs.add(NEW_RUN);
  project.close();
  new Database(project.path).exec("UPDATE runs SET owner = 'notes'").close();
  writeFileSync(`${project.path}-live-notes`, '');
  expect(openProject(project.path).runs.summary(1).status).toBe('interrupted');
  expect(readdirSync(dirname(project.path))).toHaveLength(2);
});

test('a link in place of a lock file is not followed', () => {
  const owner = openProject();
  owner.runs.add(NEW_RUN);
  const [lock] = readdirSync(dirname(owner.path)).filter((name) => name.includes('-live-'));
  const folder = scratchFolder();
  copyFileSync(owner.path, join(folder, 'test.stillmesh'));
  symlinkSync(join(dirname(owner.path), lock), join(folder, lock));
  expect(openProject(join(folder, 'test.stillmesh')).runs.summary(1).status).toBe('interrupted');
});

test("a run's failure is stored even when no journal can be made", () => {
  const project = openProject();
  const { id } = project.runs.add(NEW_RUN);
  // SQLite follows no link to its journal, as it can create none on a full disk or in a read-only folder.
  symlinkSync('/no/such/folder/journal', `${project.path}-journal`);
  expect(() => project.runs.update(id, { notes: 'lost' })).toThrow('cannot be written');
  project.runs.finish(id, 'failed', 'The disk is full.');
  rmSync(`${project.path}-journal`);
  expect(openProject(project.path).runs.summary(id)).toMatchObject({
    status: 'failed',
    error: 'The disk is full.',
  });
});

test('a new run clears away the lock files of dead processes, and only those', () => {
  const live = openProject();
  live.runs.add(NEW_RUN);
  const others = ['-live-notes', '-live-0123456789abcdef'].map((ending) => live.path + ending);
  for (const file of others) writeFileSync(file, '');
  const project = openProject(live.path);
  project.runs.add(NEW_RUN);
  expect(others.map(existsSync)).toEqual([true, false]);
  expect(project.runs.summary(1).status).toBe('queued');
});
