import { expect, test } from 'vitest';
import { levelSetOf, problemOf, ring } from '../sampled/support.ts';

const moved = (motion, table = {}, end = 2) =>
  problemOf(
    {
      mesh: { box: { min: [-2, -2], max: [2, 2] }, size: 0.5 },
      geometry: { shapes: [{ type: 'ellipse', center: [0, 0], radii: [1, 0.5], motion }] },
      time: { end, steps: 4 },
    },
    { tables: new Map([['a.csv', table]]) },
  );

test.each(['smooth', 'linear'])('rows move a shape as %s keyframes do', (interpolation) => {
  const table = { t: [0, 0.5, 2], y: [0, 1, 0.5], z: [3, 3, 3], rotate: [0, 1, 2], scale: [1, 2, 1] };
  const keyframes = table.t.map((t, i) => ({
    t,
    translate: [0, table.y[i]],
    rotate: table.rotate[i],
    scale: table.scale[i],
  }));
  const [rows, poses] = [
    moved({ table: 'a.csv', interpolation }, table),
    moved({ keyframes, interpolation }),
  ];
  for (const t of [0.2, 0.5, 1.7])
    expect(levelSetOf(rows)(t, ...ring(0, 0, 1))).toEqual(levelSetOf(poses)(t, ...ring(0, 0, 1)));
  expect(rows.notes).toEqual([]);
});

test('a table may be long, and a note tells if the run is longer', () => {
  const t = Array.from({ length: 50_001 }, (_, i) => i / 25_000);
  const problem = moved({ table: 'a.csv' }, { t, x: t.map(Math.sin) }, 3);
  expect(levelSetOf(problem)(1.23456, [1 + Math.sin(1.23456), 0])[0]).toBeCloseTo(0, 9);
  expect(problem.notes).toEqual([expect.stringContaining('spans only t = 0 to 2')]);
});

test.each([
  [{ table: 'b.csv' }, 'The motion table "b.csv" was not found'],
  [{ table: 'a.csv' }, 'The column z of "a.csv" varies'],
  [{ table: 'a.csv', rotate: 't' }, 'both a table and a formula for rotate'],
  [{ table: 'a.csv', keyframes: [{ t: 0 }] }, 'both keyframes and a table'],
])('%j is refused', (motion, message) =>
  expect(() => moved(motion, { t: [0, 2], z: [0, 1] })).toThrow(message),
);
