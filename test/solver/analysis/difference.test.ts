import { expect, test } from 'vitest';
import { frameDifference, FrameSolution } from '../../../src/solver/index.ts';
import { solve } from '../solve.ts';

function solution(levelSet, exact, size, order) {
  const rule = { type: 'dirichlet' };
  const { mesh, frame } = solve({
    mesh: { box: { min: [0, 0], max: [1, 1] }, size },
    geometry: { levelSet },
    fields: { u: { exact, boundary: rule, walls: rule } },
    time: { end: 1, steps: 1 },
    method: { order },
  });
  return new FrameSolution(mesh, frame);
}

test('the difference of two fields on different meshes and orders is integrated over their common domain', () => {
  const [fine, coarse] = [solution('x - 0.8', 'x + y', 0.1, 1), solution('x - 0.5', 'x + y + y^2', 1 / 3, 2)];
  for (const { overlap, fields } of [frameDifference(fine, coarse), frameDifference(coarse, fine)]) {
    expect(overlap).toBeCloseTo(0.5 / 0.8, 10);
    expect(fields.u.l2).toBeCloseTo(Math.sqrt(0.5 / 5), 7);
    expect(fields.u.h1).toBeCloseTo(Math.sqrt((0.5 * 4) / 3), 7);
  }
});

test('domains that do not meet have no difference to report', () => {
  expect(frameDifference(solution('x - 0.3', 'x', 0.25, 1), solution('0.7 - x', 'x', 0.25, 1))).toEqual({
    overlap: 0,
    fields: {},
  });
});
