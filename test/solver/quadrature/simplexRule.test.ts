import { expect, test } from 'vitest';
import { factorial } from '../../../src/solver/element/bernstein.ts';
import { latticePoints } from '../../../src/solver/element/lattice.ts';
import { signChanges } from '../../../src/solver/quadrature/roots.ts';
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
  [3, (s) => (s - 0.1) * (s - 0.11) * (s - 0.9), [0.1, 0.11, 0.9]],
  [3, (s) => s * (s - 0.25) * (s - 1), [0.25]],
  [3, (s) => s - 0.3, [0.3]],
  [2, (s) => (s - 0.2) * (s - 0.3) * 1e-30, [0.2, 0.3]],
  [2, (s) => (s - 0.5) ** 2 + 1e-3, []],
  [2, () => 0, []],
])('finds the inner sign changes of polynomial %#', (degree, polynomial, roots) => {
  const samples = Array.from({ length: degree + 1 }, (_, i) => polynomial(i / degree));
  expect(signChanges(samples)).toEqual(roots.map((root) => expect.closeTo(root, 12)));
});
