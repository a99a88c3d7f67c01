import { existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { localChannel } from '../../src/engine/localChannel.ts';
import { InputError } from '../../src/model/errors.ts';
import { NEW_RUN, openProject } from '../store/samples.ts';
import { DISC, ENDLESS, FAILS_LATER, onMeshFile, SQUARE_MESH } from '../support/cases.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startEngine } from './start.ts';

test('a case is run, watched, viewed, annotated, exported and deleted', async () => {
  const { call, events, start, reaches, folder } = startEngine();
  const [changes, progress, exported] = ['run.changed', 'run.progress', 'export.progress'].map(events);
  const id = await start(DISC);
  await reaches(id, 'done');
  expect(changes.map(({ status }) => status)).toEqual(['queued', 'running', 'done']);
  expect(progress.at(-1)).toMatchObject({ id, step: 4, time: 0.2, secondsLeft: 0 });

  await call('runs.update', { id, name: 'Renamed', notes: 'A note' });
  const run = await call('runs.get', { id });
  expect(run).toMatchObject({ caseText: DISC, notes: 'A note', dimension: 2, fieldNames: ['u'] });
  expect(run.bounds).toEqual({ min: [-1, -1], max: [1, 1] });
  const [last] = await call('runs.series', { id, from: 4 });
  const { range } = await call('runs.view', { id, step: 4, options: { field: 'u' } });
  expect(range.max).toBeCloseTo(last.fields.u.max, 12);

  expect(await call('runs.exportVtk', { id, folder: 'out' })).toEqual({
    collections: [join(folder, 'out', 'renamed-run1.pvd')],
    frames: 5,
  });
  expect(exported.at(-1)).toEqual({ id, done: 5, total: 5 });
  expect((await call('runs.exportCsv', { id, path: 'a.csv' })).rows).toBe(5);
  expect((await call('cases.fromRun', { runId: id })).text).toBe(DISC);
  await call('runs.delete', { id });
  expect(await call('runs.list')).toEqual([]);
});

test('an invalid case is saved and diagnosed, and leaves no run', async () => {
  const { call } = startEngine();
  const text = DISC.replace('diffusivity', 'difusivity');
  const { id } = await call('cases.save', { text });
  const { diagnostics, estimate } = await call('cases.check', { id, text });
  expect([diagnostics[0].place.line, estimate]).toEqual([10, undefined]);
  await expect(call('runs.start', { caseId: id })).rejects.toThrow(InputError);
  expect(await call('runs.list')).toEqual([]);
  expect(await call('cases.save', { id, text: '{[' })).toMatchObject({ name: 'Moving disc', text: '{[' });
});

test('a run that fails in a step keeps the steps before it', async () => {
  const { call, start, reaches, summary } = startEngine();
  const id = await start(FAILS_LATER);
  await reaches(id, 'failed');
  expect(await summary(id)).toMatchObject({ steps: 2, error: expect.stringContaining('fields.u.source') });
  expect((await call('runs.exportVtk', { id, folder: '.' })).frames).toBe(3);
});

test('a running project stays open; cancelling and closing each leave their status', async () => {
  const { call, start, engine, folder } = startEngine();
  const ids = [await start(ENDLESS), await start(ENDLESS)];
  await expect(call('project.open', { path: 'other', create: true })).rejects.toThrow(/under way/);
  expect((await call('runs.cancel', { id: ids[0] })).status).toBe('cancelled');
  await engine.close();
  expect(readdirSync(folder)).toEqual(['test.stillmesh']);
  const runs = await startEngine({ folder }).call('runs.list');
  expect(runs.map(({ status }) => status)).toEqual(['cancelled', 'interrupted']);
});

test('input files are imported or attached, and then belong to the project', async () => {
  const { call, folder } = startEngine();
  const text = onMeshFile('square.msh');
  writeFileSync(join(folder, 'case.yaml'), text);
  const bare = await call('cases.import', { path: 'case.yaml' });
  expect((await call('cases.check', { id: bare.id, text })).diagnostics[0].place.key).toMatch(/^mesh/);
  await call('cases.attach', { id: bare.id, name: 'square.msh', bytes: Buffer.from(SQUARE_MESH) });
  expect((await call('cases.check', { id: bare.id, text })).estimate.cells).toBe(128);

  writeFileSync(join(folder, 'square.msh'), SQUARE_MESH);
  const { files } = await call('cases.import', { path: 'case.yaml' });
  expect(files).toEqual([{ name: 'square.msh', size: SQUARE_MESH.length }]);
  // A stored case reads nothing from disk, whatever it names.
  expect((await call('cases.check', { text })).diagnostics).toHaveLength(1);
});

test('the runs of another process are announced, and so is its end', async () => {
  const { call, events, folder } = startEngine();
  const changes = events('run.changed');
  const other = openProject(join(folder, 'test.stillmesh'));
  other.runs.add(NEW_RUN);
  await expect.poll(() => changes.at(-1)?.status).toBe('queued');
  await expect(call('runs.cancel', { id: 1 })).rejects.toThrow(/another Stillmesh process/);
  other.close();
  await expect.poll(() => changes.at(-1).status).toBe('interrupted');
});

test('projects are created, copied and remembered, and a refused one changes nothing', async () => {
  const settingsFolder = scratchFolder();
  const { call, events, folder } = startEngine({ settingsFolder });
  const opened = events('project.changed');
  await expect(call('project.open', { path: 'missing.stillmesh' })).rejects.toThrow(/no such project/);
  await call('cases.save', { text: DISC });
  await call('project.saveAs', { path: 'copy' });
  expect(await call('cases.list')).toHaveLength(1);
  await expect(call('project.saveAs', { path: 'test' })).rejects.toThrow(/exists/);
  await call('project.open', { path: 'new', create: true });
  expect(opened.map(({ name }) => name)).toEqual(['copy', 'new']);

  const later = startEngine({ folder, settingsFolder, projectPath: undefined });
  expect((await later.call('project.recent')).map(({ name }) => name)).toEqual(['new', 'copy', 'test']);
  await expect(later.call('runs.list')).rejects.toThrow(/No project is open/);
});

test('folders are listed in natural order, and paths outside the root are refused', async () => {
  const outside = scratchFolder();
  const folder = join(outside, 'root');
  mkdirSync(folder);
  symlinkSync(outside, join(folder, 'link'));
  symlinkSync(join(outside, 'absent.stillmesh'), join(folder, 'dangling.stillmesh'));
  writeFileSync(join(folder, 'a.yaml'), onMeshFile('../square.msh'));
  const { call } = startEngine({ folder });
  for (const name of ['run10', 'run2']) await call('folder.create', { parent: '.', name });
  const { parent, entries } = await call('folder.list');
  expect(parent).toBeNull();
  expect(entries.map(({ name, kind }) => `${kind} ${name}`)).toEqual([
    'folder run2',
    'folder run10',
    'case a.yaml',
    'project test.stillmesh',
  ]);

  for (const [method, params] of [
    ['folder.list', { path: '..' }],
    ['folder.list', { path: 'link' }],
    ['folder.create', { parent: `${folder}-sibling`, name: 'a' }],
    ['project.open', { path: 'dangling', create: true }],
    ['project.saveAs', { path: 'link/copy' }],
    ['cases.import', { path: 'a.yaml' }],
    ['runs.exportVtk', { id: 1, folder: 'link/new/deeper' }],
    ['runs.exportCsv', { id: 1, path: '../a.csv' }],
  ]) {
    await expect(call(method, params), method).rejects.toThrow(/folder that is being served/);
  }
  expect(existsSync(join(outside, 'absent.stillmesh'))).toBe(false);
});

test('malformed messages are refused or ignored, and the engine goes on', async () => {
  const { call, engine } = startEngine();
  for (const message of [null, 'text', {}, { id: 'a' }]) localChannel(engine).post(message);
  await expect(call('constructor')).rejects.toThrow(/does not know/);
  await expect(call('runs.get', { id: '1' })).rejects.toThrow(/params\.id/);
  await expect(call('runs.get', { id: 7 })).rejects.toThrow(/no run 7/);
  expect(await call('examples.list')).toContainEqual(
    expect.objectContaining({ id: 'travelling-circle', description: expect.stringMatching(/\w/) }),
  );
});
