import { expect, it } from 'vitest';
import { estimateCondition } from '../../../src/solver/linalg/index.ts';
import { denseSystem, latticeSystem, type System } from './systems.ts';

const conditionOf = ({ matrix, layout }: System) => estimateCondition(matrix, layout);

it.each([1, 1e-20])('finds the condition of the second difference times %d', (factor) => {
  const indices = [...Array(60).keys()];
  const rows = indices.map((i) => indices.map((j) => factor * ([2, -1][Math.abs(i - j)] ?? 0)));
  const exact = 1 / Math.tan(Math.PI / 122) ** 2;
  expect(conditionOf(denseSystem(rows)) / exact).toBeCloseTo(1, 1);
});

it('uses singular values, not eigenvalues, and does not scale the matrix', () => {
  const shear = denseSystem([
    [1, 1e6],
    [0, 1],
  ]);
  expect(conditionOf(shear) / 1e12).toBeCloseTo(1, 3);
});

it('is infinite for a singular matrix', () => {
  expect(conditionOf(latticeSystem({ mass: 0, speed: 0 }))).toBe(Infinity);
});
