import { expect, test } from 'vitest';
import { CellLocator } from '../../../src/solver/mesh/locator.ts';

const any = () => true;

test.each([1e-20, 1e-200])('points are found in a cell of thickness %d', (thickness) => {
  const points = Float64Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, thickness);
  const locator = new CellLocator({ dimension: 3, points, cellToVertices: Int32Array.of(0, 1, 2, 3) });
  expect([0.25, 0.75].map((x) => locator.find(x, x, thickness / 4, any))).toEqual([0, -1]);
});

test('a fan of long cells needs no entry for every cell in every bucket', () => {
  const cells = 2000;
  const rim = Array.from({ length: cells + 1 }, (_, i) => [1, i / cells]);
  const points = Float64Array.from([0, 0, ...rim.flat()]);
  const cellToVertices = Int32Array.from(rim.slice(1).flatMap((_, cell) => [0, cell + 1, cell + 2]));
  const locator = new CellLocator({ dimension: 2, points, cellToVertices });
  expect(locator.find(0.5, (0.5 * 1234.5) / cells, 0, any)).toBe(1234);
  expect(locator['bucketCells'].length).toBeLessThanOrEqual(64 * cells);
});
