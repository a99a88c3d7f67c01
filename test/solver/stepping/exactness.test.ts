import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { travellingSphere } from '../cases.ts';
import { changed, solve } from '../solve.ts';

const side = (x0, x1, half) => `max(${x0} - x, x - ${x1}, abs(y) - ${half}, abs(Z) - ${half})`;
const AWKWARD = {
  'a boundary along grid lines': side(-0.5, 0.5, 0.5),
  'a domain equal to the box': side(-1, 1, 1),
  'two rectangles that share an edge': `min(${side(-0.5, 0, 0.5)}, ${side(0, 0.5, 0.5)})`,
  'a sliver of 1e-14 h': 'x - 0.25e-14',
  'a sliver of 1e-11 h': 'x - 0.25e-11',
  'a cell that lacks 1e-11 h': 'x + 0.25e-11',
  'a ring': 'abs(hypot(x, y, Z) - 0.6) - 0.2',
};

function linearCase(dimension, levelSet, type, method = {}) {
  const rule = { type, ...(type === 'robin' && { coefficient: 2 }) };
  return {
    define: { Z: dimension === 3 ? 'z' : 0 },
    mesh: { box: { min: Array(dimension).fill(-1), max: Array(dimension).fill(1) }, size: 0.25 },
    geometry: { levelSet },
    fields: { u: { diffusivity: 0.7, exact: '1 + 2*x - 3*y + Z + t', boundary: rule, walls: rule } },
    time: { end: 0.1, steps: 2 },
    method: { solver: 'direct', ...method },
  };
}

const largestError = (document) => solve(document).u.errors.linfl2;

describe('a linear field is reproduced to round-off', () => {
  test.each(Object.keys(AWKWARD))('on %s', (name) => {
    for (const type of ['flux', 'dirichlet', 'robin'])
      expect(largestError(linearCase(2, AWKWARD[name], type))).toBeLessThan(1e-12);
    expect(largestError(linearCase(3, AWKWARD[name], 'dirichlet'))).toBeLessThan(1e-12);
  });

  test('on random cuts, in every form and with every penalty and order', () => {
    const coordinate = fc.oneof(
      fc.constantFrom(0, 0.25, -0.5),
      fc.integer({ min: -600, max: 600 }).map((n) => n / 1000),
    );
    const size = fc.oneof(
      fc.constantFrom(0.25, 0.5, 0.5 + 1e-13, 0.5 - 1e-9),
      fc.integer({ min: 220, max: 900 }).map((n) => n / 1000),
    );
    const shape = fc
      .tuple(
        fc.constantFrom('hypot(X, Y)', 'max(abs(X), abs(Y))', 'abs(X) + abs(Y)/2'),
        coordinate,
        coordinate,
        size,
      )
      .map(
        ([norm, x, y, radius]) => `${norm.replace('X', `x - (${x})`).replace('Y', `y - (${y})`)} - ${radius}`,
      );
    const method = fc.record({
      form: fc.constantFrom('convective', 'skew', 'conservative'),
      ghostPenalty: fc.constantFrom('direct', 'lps', 'jump'),
      order: fc.constantFrom(1, 1, 2, 3),
      geometryOrder: fc.constant(1),
      streamline: fc.boolean(),
      massConstraint: fc.boolean(),
    });
    const property = fc.property(
      shape,
      shape,
      fc.constantFrom('flux', 'dirichlet', 'robin'),
      method,
      (a, b, type, settings) => {
        const document = { ...linearCase(2, `min(${a}, ${b})`, type, settings), velocity: [0.4, -0.9] };
        // Flux rules in the paper's forms take it that the boundary moves with the flow, and this one does not.
        const balanced = settings.form === 'conservative' || type === 'dirichlet';
        if (!balanced) document.method.massConstraint = false;
        expect(largestError(document)).toBeLessThan(settings.order === 1 ? 1e-11 : 1e-8);
      },
    );
    fc.assert(property, { seed: 2, numRuns: 60 });
  });

  test('in a domain that moves', () => {
    const document = { ...linearCase(2, 'hypot(x - t, y + 2*t) - 0.5', 'flux'), velocity: [1, -2] };
    expect(largestError(document)).toBeLessThan(1e-12);
  });
});

test.each([2, 3])('a polynomial of degree %i is reproduced in 3D, with streamline diffusion', (order) => {
  const document = changed(
    linearCase(3, 'x + 0.3*y - 0.2*z - 0.1', 'dirichlet', { order, streamline: true }),
    {
      mesh: { size: 1 },
      velocity: [0.3, 0.2, -0.5],
      fields: { u: { diffusivity: '1 + x/3', exact: `(1 + t)*(x - y/2 + z)^${order}` } },
    },
  );
  expect(largestError(document)).toBeLessThan(1e-9);
});

test.each(['direct', 'lps', 'jump'])(
  'with the %s penalty the condition number stays bounded as a cut shrinks',
  (ghostPenalty) => {
    const numbers = [1 - 1e-9, 0.5, 1e-3, 1e-6, 1e-12].map((part) => {
      const method = { ghostPenalty, conditionNumber: true };
      return solve(linearCase(2, `x - 0.25*${part}`, 'flux', method)).conditionNumber;
    });
    expect(numbers[4] / numbers[2]).toBeCloseTo(1, 1);
    expect(Math.max(...numbers)).toBeLessThan(1e4);
  },
);

test('without the ghost penalty the condition number grows as the cut shrinks', () => {
  const [wide, thin] = [0.5, 1e-4].map(
    (part) =>
      solve(linearCase(2, `x - 0.25*${part}`, 'flux', { ghostFactor: 0, conditionNumber: true }))
        .conditionNumber,
  );
  expect(thin).toBeGreaterThan(1e3 * wide);
});

test('ghostFactor 0 gives a result on a still domain, and a diagnosis on a moving one', () => {
  expect(largestError(linearCase(2, 'hypot(x, y) - 0.6', 'flux', { ghostFactor: 0 }))).toBeLessThan(1e-10);
  const moving = {
    ...linearCase(2, 'hypot(x - 3*t, y) - 0.6', 'flux', { ghostFactor: 0 }),
    velocity: [3, 0],
  };
  expect(() => solve(moving)).toThrow(
    /method.ghostFactor, step 1 .*Without the ghost penalty.*positive value/,
  );
});

test('the sphere in SI units has the same relative errors', () => {
  const [L, U] = [1e-5, 1e-9];
  const plain = solve(changed(travellingSphere, { time: { steps: 4 } }));
  const scaled = solve({
    define: { r: `hypot(x - ${L}*sin(2*pi*t)/pi, y, z)/${L}` },
    mesh: { box: { min: [-0.7 * L, -0.7 * L, -0.7 * L], max: [0.9 * L, 0.7 * L, 0.7 * L] }, size: 0.2 * L },
    geometry: { levelSet: `${L}*(r - 0.5)` },
    velocity: [`${2 * L}*cos(2*pi*t)`, 0, 0],
    fields: { u: { diffusivity: L * L, exact: `${U}*cos(pi*r)^2` } },
    time: { end: 0.2, steps: 4 },
  });
  expect(scaled.u.errors.l2l2 / (U * L ** 1.5) / plain.u.errors.l2l2).toBeCloseTo(1, 6);
  expect(scaled.warnings).toEqual(plain.warnings);
});
