import { expect, test } from 'vitest';
import { bandLayers } from '../../../src/solver/stepping/ghostWeight.ts';
import { travellingCircle } from '../cases.ts';
import { changed, solve } from '../solve.ts';

const example1 = changed(travellingCircle, { mesh: { refine: 2 }, time: { steps: 8 } });

test("K follows the paper's row, whichever way round-off falls", () => {
  const layers = [0, 1, 2, 3, 4, 5, 6, 7].map((level) => bandLayers((2 * 0.2) / 16, 0.2 / 2 ** level));
  expect(layers).toEqual([1, 1, 1, 2, 3, 5, 9, 17]);
  expect(bandLayers(0.3, 0.1)).toBe(4);
});

test('the measured band does not depend on the scale of the level set', () => {
  const plain = solve(example1);
  for (const factor of [1e-9, 1e9]) {
    const scaled = solve(changed(example1, { geometry: { levelSet: `${factor}*(r - 0.5)` } }));
    expect(scaled.unknowns).toBe(plain.unknowns);
    expect(scaled.u.errors.l2l2 / plain.u.errors.l2l2).toBeCloseTo(1, 6);
  }
});

test.each(['r^2 - 0.25', 'exp(3*x)*(r - 0.5)', 'tanh(4*(r - 0.5))'])(
  "%s does as well as a distance with the paper's band",
  (levelSet) => {
    const paper = solve(changed(example1, { method: { normalSpeed: 2 } }));
    const measured = solve(changed(example1, { geometry: { levelSet } }));
    expect(measured.u.errors.l2l2).toBeLessThan(1.25 * paper.u.errors.l2l2);
    expect(measured.unknowns).toBeLessThan(paper.unknowns);
    expect(measured.records[0].bandWidth / (Math.sin(0.1 * Math.PI) / Math.PI)).toBeCloseTo(1, 1);
    expect(measured.warnings).toEqual([]);
  },
);

test.each(['convective', 'conservative'])('too low a normalSpeed stops the %s form', (form) => {
  const document = changed(example1, { method: { form, normalSpeed: 0.1 } });
  expect(() => solve(document)).toThrow(/method.normalSpeed, step 1 .*outrun the band.*Remove normalSpeed/);
});

test('a drop that moves farther than its own size in a step keeps its value', () => {
  const { u, warnings } = solve({
    mesh: { box: { min: [0, 0], max: [2, 0.5] }, size: 0.02 },
    geometry: { levelSet: 'hypot(x - 0.2 - 1.6*t, y - 0.25) - 0.1' },
    velocity: [1.6, 0],
    fields: { u: { initial: 3 } },
    time: { end: 1, steps: 4 },
  });
  expect([u.min, u.max]).toEqual([expect.closeTo(3, 7), expect.closeTo(3, 7)]);
  expect(warnings).toEqual([expect.stringMatching(/moved clear of where it was.*time.steps/)]);
});
