import { expect, test } from 'vitest';
import { factorial } from '../../../src/solver/element/bernstein.ts';
import { latticePoints } from '../../../src/solver/element/lattice.ts';
import { addSignChanges } from '../../../src/solver/quadrature/roots.ts';
import { simplexRule } from '../../../src/solver/quadrature/simplexRule.ts';

test.each([1, 2, 3].flatMap((dimension) => [1, 4, 5, 6, 8].map((degree) => [dimension, degree])))(
  'the rule in dimension %i integrates every monomial of degree %i',
  (dimension, degree) => {
    const { count, weights, barycentric } = simplexRule(dimension, degree);
    for (const powers of latticePoints(dimension, degree)) {
      let integral = 0;
      for (let p = 0; p < count; p++) {
        integral += powers.reduce((value, power, i) => value * barycentric[4 * p + i] ** power, weights[p]);
      }
      const exact =
        powers.reduce((value, power) => value * factorial(power), factorial(dimension)) /
        factorial(degree + dimension);
      expect(integral / exact).toBeCloseTo(1, 13);
    }
  },
);

test.each([
  [
    [-0.0099, 0.2, -1.11, 1],
    [0.1, 0.11, 0.9],
  ],
  [[0, 0.25, -1.25, 1], [0.25]],
  [[-0.3, 1, 0, 0], [0.3]],
  [
    [0.06e-30, -0.5e-30, 1e-30, 0],
    [0.2, 0.3],
  ],
  [[0.251, -1, 1, 0], []],
  [[0, 0, 0, 0], []],
])('finds the inner sign changes of the cubic %j', (coefficients, expected) => {
  const roots = [];
  addSignChanges(
    Float64Array.of(
      ...coefficients,
      coefficients.reduce((a, b) => a + b),
    ),
    roots,
  );
  expect(roots).toEqual(expected.map((root) => expect.closeTo(root, 12)));
});
