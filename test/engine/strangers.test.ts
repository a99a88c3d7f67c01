// Cases, projects and messages that come from someone else.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { parseCase } from '../../src/model/case/index.ts';
import { InputError } from '../../src/model/errors.ts';
import { REQUESTS } from '../../src/model/protocol.ts';
import { openProject, storeRun } from '../store/samples.ts';
import { DISC, onMeshFile, SQUARE_MESH } from '../support/cases.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startEngine } from './start.ts';

test.each([
  'process.exit(1)',
  'x.constructor',
  'x["constructor"]',
  'this',
  'globalThis',
  'toString(x)',
  '(x = 1)',
  '1; x',
  '`${x}`',
  '() => 1',
])('the formula %s is refused', (formula) => {
  const read = () => parseCase(DISC.replace('2 + x', () => JSON.stringify(formula)));
  expect(read).toThrow(InputError);
  expect(read).toThrow(/fields\.u\.initial/);
});

test.each([
  ['description: !!js/function "function () {}"', /Unresolved tag/],
  ['description: !include other.yaml', /Unresolved tag/],
  ['probes: {__proto__: [0, 0]}', /"__proto__" cannot be used/],
])('YAML gives only data: %s is refused', (line, message) => {
  expect(() => parseCase(DISC + line)).toThrow(message);
});

test('the case of a project reads no file from the disk, even one that it may name', async () => {
  const { call, folder, start } = startEngine({ root: undefined });
  writeFileSync(join(folder, 'a.msh'), SQUARE_MESH);
  const text = onMeshFile(JSON.stringify(join(folder, 'a.msh')));
  const { id } = await call('cases.save', { text });
  await expect(start(text)).rejects.toThrow(/was not found/);
  await expect(call('studies.start', { caseId: id, plan: { space: [0, 1] } })).rejects.toThrow(
    /was not found/,
  );
  expect((await call('cases.inputs', { id, text })).mesh).toBeUndefined();
});

test('importing a case copies no private file into the project', async () => {
  const { call, folder } = startEngine({ root: undefined });
  mkdirSync(join(folder, 'sent'));
  for (const name of ['private.csv', 'sent/notes', 'sent/broken.msh'])
    writeFileSync(join(folder, name), 'private');
  writeFileSync(join(folder, 'shared'), SQUARE_MESH);
  symlinkSync(join(folder, 'private.csv'), join(folder, 'sent', 'link.msh'));

  const copied = [];
  for (const name of ['../private.csv', '../priv*', 'notes', 'link.msh', 'broken.msh', '../shared']) {
    writeFileSync(join(folder, 'sent', 'case.yaml'), onMeshFile(name));
    copied.push(...(await call('cases.import', { path: 'sent/case.yaml' })).files);
  }
  expect(copied.map(({ name }) => name)).toEqual(['broken.msh', '../shared']);
});

test('damage that the thread of the viewer finds is reported as damage', async () => {
  const folder = scratchFolder();
  const project = openProject(join(folder, 'test.stillmesh'));
  const id = await storeRun(project);
  new Database(project.path).exec('UPDATE frames SET geometry_order = 2').close();
  const view = startEngine({ folder }).call('runs.view', { id, step: 0, options: { field: 'u' } });
  await expect(view).rejects.toThrow(/project file is damaged/);
});

test('every request refuses parameters that are not its own', async () => {
  const { call } = startEngine();
  for (const [method, schema] of Object.entries(REQUESTS)) {
    for (const params of ['text', [], ...Object.keys(schema.shape).map((key) => ({ [key]: null }))])
      await expect(call(method, params), method).rejects.toThrow(/is malformed/);
    const { issues } = schema.safeParse({ unknown: 1 }).error;
    expect(issues, method).toContainEqual(expect.objectContaining({ code: 'unrecognized_keys' }));
  }
});

test('every request that takes a path keeps to the served folder', async () => {
  const outside = scratchFolder();
  const { call, folder } = startEngine();
  symlinkSync(outside, join(folder, 'link'));
  const others = { id: 1, name: 'a', bytes: Uint8Array.of(1) };
  const withPaths = Object.entries(REQUESTS).flatMap(([method, { shape }]) =>
    ['path', 'folder', 'parent'].filter((key) => key in shape).map((key) => ({ method, shape, key })),
  );
  expect(withPaths.length).toBeGreaterThanOrEqual(8);
  for (const { method, shape, key } of withPaths) {
    const params = Object.fromEntries(Object.entries(others).filter(([name]) => name in shape));
    for (const path of [join(outside, 'a.png'), '../a.png', 'link/a.png'])
      await expect(call(method, { ...params, [key]: path }), method).rejects.toThrow(/being served/);
  }
});
