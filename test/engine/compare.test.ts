import { expect, test } from 'vitest';
import { meaningOf } from '../../src/engine/analysis/settings.ts';
import { compareSeries } from '../../src/model/compareSeries.ts';
import { differingSettings } from '../../src/model/compareSettings.ts';
import { DISC, onMeshFile, SQUARE_MESH } from '../support/cases.ts';
import { startEngine } from './start.ts';

const meaning = (text, overrides = [], files = {}) =>
  meaningOf({
    text,
    overrides,
    files: new Map(Object.entries(files).map(([name, content]) => [name, Buffer.from(content)])),
  });
const differing = (...cases) => differingSettings(cases.map(({ settings }) => settings));

test('names, comments, spelling and written defaults do not change what a case means', () => {
  const same = meaning(`# another\n${DISC}`, [
    'name=Other',
    'method.order=1',
    'time.end=1/5',
    'fields.u.initial=2+x',
    'define.unused=3',
  ]);
  expect(same.hash).toBe(meaning(DISC).hash);
  expect(differing(meaning(DISC), same)).toEqual([]);
});

test.each([
  ['method.ghostFactor', '1', '2'],
  ['fields.u.initial', '2 + x', '2 + y'],
  ['geometry.levelSet', 'hypot(x - t, y) - 0.5', 'hypot(x - t, y) - 0.4'],
  ['velocity[1]', '0', '1'],
  ['mesh.box.max', '[1, 1]', '[1, 2]'],
])('%s changes it', (key, before, after) => {
  const changed = meaning(DISC, [`${key}=${after}`]);
  expect(changed.hash).not.toBe(meaning(DISC).hash);
  expect(differing(meaning(DISC), changed)).toEqual([{ key, values: [before, after] }]);
});

test('a defined name is listed in place of the formulas that use it', () => {
  const [a, b] = [1, 2].map((k) => meaning(DISC, [`define.k=${k}`, 'fields.u.initial=k + x']));
  expect(differing(a, b)).toEqual([{ key: 'define.k', values: ['1', '2'] }]);
});

test('the starting geometry of a flow counts', () => {
  const [a, b] = [0.4, 0.5].map((r) =>
    meaning(DISC, [`geometry={levelSet: "hypot(x, y) - ${r}", advect: true}`]),
  );
  expect(a.hash).not.toBe(b.hash);
  expect(differing(a, b).map(({ key }) => key)).toEqual(['geometry.levelSet']);
});

test('input files count by content', () => {
  const on = (name, content) => meaning(onMeshFile(name), [], { [name]: content });
  const [first, renamed, edited] = [
    on('a.msh', SQUARE_MESH),
    on('b.msh', SQUARE_MESH),
    on('a.msh', SQUARE_MESH.replace('3 1 1 0', '3 1 2 0')),
  ];
  expect(renamed.hash).toBe(first.hash);
  expect(edited.hash).not.toBe(first.hash);
  expect(differing(first, renamed)).toEqual([]);
  expect(differing(first, edited).map(({ key }) => key)).toEqual(['mesh.file']);
});

test('series meet at common times, or else are interpolated', () => {
  const run = (steps, start = 0) =>
    Array.from({ length: steps + 1 }, (_, step) => ({
      step,
      time: start + step / steps,
      volume: (step / steps) ** 2,
      fields: {},
    }));
  expect(compareSeries([run(4), run(2)])).toMatchObject({
    sampling: 'common',
    times: [0, 0.5, 1],
    quantities: [{ largestDifference: [0, 0] }],
  });
  expect(compareSeries([run(2), run(3)])).toMatchObject({
    sampling: 'interpolated',
    quantities: [{ largestDifference: [0, expect.closeTo(1 / 36, 12)] }],
  });
  expect(compareSeries([run(2), run(2, 5)])).toBeNull();
});

test('fields are compared across meshes and orders, or the obstacle is named', async () => {
  const { call, start, reaches } = startEngine();
  const constant = (value, name = 'u') => DISC.replace('2 + x', value).replace('  u:', `  ${name}:`);
  const ids = [
    await start(constant('2')),
    await start(`${constant('3').replace('size: 0.2', 'size: 0.15')}method: {order: 2}\n`),
    await start(constant('2', 'v')),
    await start(constant('2').replace('end: 0.2', 'start: 0.3, end: 0.4')),
  ];
  await reaches(ids[3], 'done');
  const { differences, runs } = await call('runs.compare', { ids });
  const [{ time, overlap, fields }, ...refused] = differences;
  expect(time).toBe(0.2);
  expect(overlap).toBeGreaterThan(0.9);
  expect(fields[0].l2).toBeCloseTo(Math.sqrt(runs[0].volume.final), 1);
  expect(fields[0].relativeL2).toBeCloseTo(0.5, 6);
  expect(refused.map(({ reason }) => reason)).toEqual([
    expect.stringContaining('no field in common'),
    expect.stringContaining('no stored time in common'),
  ]);
  const at = (time) => call('runs.compare', { ids: ids.slice(0, 2), time });
  expect((await at(0.15)).differences[0].time).toBeCloseTo(0.15, 12);
  await expect(at(0.11)).rejects.toThrow('nearest time that both have is 0.1.');
});
