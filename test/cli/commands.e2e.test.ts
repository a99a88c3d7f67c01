import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DISC, ENDLESS, onMeshFile, SQUARE_MESH } from '../support/cases.ts';
import { integrate, readVtu } from '../support/readVtu.ts';
import { terminal } from './terminal.ts';

test('a run is stored, listed, shown, exported and deleted', async () => {
  const { json, stillmesh, folder } = terminal({ 'case.yaml': DISC });
  const overrides = ['--set', 'time.steps=5', '--set', 'output.every=2'];
  const { vtk, ...run } = await json('run', 'case.yaml', ...overrides, '--vtk', 'out', '--threads', '2');
  expect(run).toMatchObject({ id: 1, name: 'Moving disc', status: 'done', steps: 5 });
  expect(await json('runs')).toEqual([run]);
  const { series, ...shown } = await json('show', '1', '--series');
  expect([shown, series.length]).toEqual([run, 6]);

  const files = [...readFileSync(join(folder, vtk.collections[0]), 'utf8').matchAll(/file="(.*?)"/g)];
  expect(files.map(([, file]) => file)).toEqual(
    [0, 2, 4, 5].map((step) => `moving-disc-run1_000${step}.vtu`),
  );
  const last = readVtu(readFileSync(join(folder, 'out', files[3][1]), 'utf8'));
  expect(integrate(last, last.u)).toBeCloseTo(run.fields.u.mass.final, 12);

  await json('export', '1', '--csv', 'a.csv', '--case', 'as-run.yaml');
  expect(readFileSync(join(folder, 'a.csv'), 'utf8')).toContain(`,${run.fields.u.mass.final},`);
  expect(readFileSync(join(folder, 'as-run.yaml'), 'utf8')).toMatch(/must survive.*steps: 5/s);
  expect((await stillmesh('show', '1', '--series')).stdout).toMatch(
    /^Run 1: Moving disc\n.*5 of 5.*u\.mass/s,
  );
  expect(await json('delete', '1')).toEqual({ deleted: [1] });
  expect((await stillmesh('show', '1')).status).toBe(2);
});

test('an exported case runs to the same result after its input files are gone', async () => {
  const { json, folder } = terminal({
    'in/cases/a.yaml': onMeshFile('../square.msh'),
    'in/square.msh': SQUARE_MESH,
  });
  const first = await json('run', 'in/cases/a.yaml', '--project', 'results/p.stillmesh');
  rmSync(join(folder, 'in'), { recursive: true });
  await json('export', '1', '--case', 'out/a.yaml', '--project', 'results/p.stillmesh');
  expect((await json('run', 'out/a.yaml')).fields).toEqual(first.fields);
});

test('commands that only read create no project', async () => {
  const { json, stillmesh, folder } = terminal({ 'case.yaml': DISC });
  expect(await json('check', 'case.yaml', '--set', 'mesh.refine=1')).toMatchObject({ cells: 800, steps: 4 });
  expect(await json('runs')).toEqual([]);
  expect((await stillmesh('show', '1')).stderr).toContain('no such project');
  expect(readdirSync(folder)).toEqual(['case.yaml']);
});

test.skipIf(process.platform === 'win32').each([
  ['SIGINT', 'cancelled', 130],
  ['SIGKILL', 'interrupted', null],
])('%s leaves the run %s, with whole steps', async (signal, status, exitStatus) => {
  const { start, json, folder } = terminal({ 'case.yaml': ENDLESS });
  const { child, ended } = start('run', 'case.yaml', '--json');
  await expect.poll(() => readdirSync(folder).join()).toContain('-live-');
  await expect
    .poll(async () => (await json('runs')).some((run) => run.status === 'running' && run.steps > 0))
    .toBe(true);
  child.kill(signal);
  const result = await ended;
  expect(result.status).toBe(exitStatus);
  if (exitStatus) expect(JSON.parse(result.stdout).status).toBe(status);
  const run = await json('show', '1', '--series');
  expect([run.status, run.series.length]).toEqual([status, run.steps + 1]);
});

test('control characters in a name do not reach the terminal', async () => {
  const name = String.raw`"a\e[2J\x9b\u202e\nb"`;
  const { stillmesh } = terminal({ 'case.yaml': DISC.replace('Moving disc', name) });
  const outputs = [
    await stillmesh('run', 'case.yaml'),
    await stillmesh('runs'),
    await stillmesh('runs', '--json'),
  ];
  for (const { stdout } of outputs) expect(stdout).toMatch(/^[\n -~\ufffd]+$/);
  expect(JSON.parse(outputs[2].stdout)[0].name).toBe('a\u001b[2J\u009b\u202e\nb');
});

test('help and version are JSON on request', async () => {
  const { json, stillmesh } = terminal();
  expect((await json('run', '--help')).help).toContain('--set <path=value>');
  expect((await stillmesh('--version')).stdout).toBe(`${(await json('--version')).version}\n`);
});
