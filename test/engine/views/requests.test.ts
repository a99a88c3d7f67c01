import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startEngine } from '../start.ts';

/** A disc that carries a linear field, which every scheme reproduces. */
const CARRIED = `
mesh: {box: {min: [-1, -1], max: [1, 1]}, size: 0.125}
geometry: {levelSet: "hypot(x - t + 0.3, y) - 0.4"}
velocity: [1, 0]
fields:
  u: {diffusivity: 1, exact: x - t + 2*y, boundary: {type: flux}}
  v: {diffusivity: 1, initial: 3}
time: {end: 0.6, steps: 6}
probes: {P1: [t - 0.3, 0.1], still: [0.35, 0.05]}
`;

test('the engine serves views, values and probes of a stored run', async () => {
  const { call, start, reaches, engine, folder } = startEngine();
  const id = await start(CARRIED);
  await reaches(id, 'done');

  const error = await call('runs.view', {
    id,
    step: 3,
    options: { field: 'u', minus: 'exact', probes: true },
  });
  const { min, max } = (await call('runs.view', { id, step: 3, options: { field: 'u' } })).range;
  expect(max - min).toBeCloseTo(0.8 * Math.sqrt(5), 1);
  expect(Math.max(-error.range.min, error.range.max)).toBeLessThan(1e-7);
  expect(error.probes[0]).toEqual({ name: 'P1', position: [expect.closeTo(0, 12), 0.1] });
  const valueAt = (position, quantity) => call('runs.valueAt', { id, step: 3, quantity, position });
  expect(await valueAt([0.11, 0.07], { field: 'u' })).toBeCloseTo(-0.05, 7);
  expect(await valueAt([0.11, 0.07], { field: 'u', minus: 'exact' })).toBeCloseTo(0, 7);
  expect(await valueAt([0.11, 0.07], { field: 'u', minus: { id, step: 4 } })).toBeCloseTo(0.1, 7);
  expect(await valueAt([0.9, 0.9], { field: 'u' })).toBeNull();

  const series = await call('runs.series', { id });
  const samples = await call('runs.sample', {
    id,
    steps: series.map(({ step }) => step),
    positions: [[0.35, 0.05]],
  });
  expect(samples.map(([values]) => values !== null)).toEqual([false, false, false, true, true, true, true]);
  series.slice(3).forEach(({ fields: { u, v } }, index) => {
    expect(samples[3 + index][0]).toEqual([u, v].map(({ probes }) => expect.closeTo(probes.still, 12)));
  });

  const refused = (options) => expect(call('runs.view', { id, step: 3, options })).rejects;
  await refused({ field: 'constructor' }).toThrow(/no field "constructor"/);
  await refused({ field: 'v', minus: 'exact' }).toThrow(/no exact solution/);
  await refused({ field: 'u', minus: { id, step: 99 } }).toThrow(/no stored frame at step 99/);
  await expect(call('probes.add', { id, position: [0, 0, 0] })).rejects.toThrow(/Give 2 coordinates/);

  await call('probes.add', { id, position: [0, 0] });
  await call('probes.add', { id, position: [0.5, 0] });
  await call('probes.remove', { id, name: 'P2' });
  await engine.close();
  const again = startEngine({ folder });
  expect(await again.call('probes.list', { id })).toEqual([{ name: 'P3', position: [0.5, 0] }]);
  await again.call('runs.delete', { id });
  expect(await again.call('probes.list', { id })).toEqual([]);
});

test('a picture replaces a file only when told to', async () => {
  const { call, folder } = startEngine();
  const path = join(folder, 'field.png');
  await call('pictures.save', { path, bytes: Uint8Array.of(1) });
  await expect(call('pictures.save', { path, bytes: Uint8Array.of(2) })).rejects.toThrow(/exists/);
  await call('pictures.save', { path, bytes: Uint8Array.of(3), overwrite: true });
  expect([...readFileSync(path)]).toEqual([3]);
  await expect(
    call('pictures.save', { path: join(folder, 'case.yaml'), bytes: Uint8Array.of(1) }),
  ).rejects.toThrow(/path/);
});
