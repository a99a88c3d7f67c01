import { expect, test } from 'vitest';
import { overlay, valueNear } from '../../src/renderer/charts/overlay.ts';
import { referenceSlopes } from '../../src/renderer/charts/slopes.ts';

const line = (label: string) => ({ label, times: [0, 1, 2, 3], values: [5, 6, null, 8] });

test('a line has no value in a gap, before its start or after its end', () => {
  const times = [-1, 0, 0.4, 0.6, 2.1, 3, 3.2, 4];
  expect(times.map((time) => valueNear(line('u'), time))).toEqual([null, 5, 5, 6, null, 8, 8, null]);
});

test('among several runs, the colour tells the run and the dashes tell the line', () => {
  const lines = overlay([
    { id: 7, lines: [line('u'), line('v')] },
    { id: 8, lines: [] },
    { id: 3, lines: [line('v')] },
  ]);
  expect(lines.map(({ label, colour, dash }) => [label, colour, dash])).toEqual([
    ['#7 u', 0, 0],
    ['#7 v', 0, 1],
    ['#3 v', 2, 1],
  ]);
});

test('reference slopes have the orders that they name, and lie below the curve', () => {
  const points = [0.05, 0.1, 0.2].map((x) => ({ x, y: 4 * x ** 2.9 }));
  const guides = referenceSlopes([{ label: '', points }]);
  expect(guides.map(({ label }) => label)).toEqual(['order 2', 'order 3']);
  guides.forEach(({ points: [fine, coarse] }, index) => {
    expect(Math.log(coarse.y / fine.y) / Math.log(coarse.x / fine.x)).toBeCloseTo(index + 2, 12);
    expect(coarse.y).toBeLessThan(points[2].y);
  });
  expect(referenceSlopes([{ label: '', points: points.slice(2) }])).toEqual([]);
});
