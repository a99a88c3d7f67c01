import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../src/model/errors.ts';
import { differentiate } from '../../../src/model/formula/derivative.ts';
import { sin } from '../../../src/model/formula/elementary.ts';
import { constant, constantValue, substitute } from '../../../src/model/formula/expression.ts';
import { numberValues } from '../../../src/model/formula/numbering.ts';
import { parseFormula } from '../../../src/model/formula/parse.ts';
import { evaluatorOf, valueAt } from './support.ts';

test('evaluates any number of points, call after call', () => {
  const evaluator = evaluatorOf(['x*sin(t) - y', 'x', '2*t', '7', 'max(x, t)'], ['x', 'y']);
  for (const count of [3, 0, 256, 257, 1000, 1]) {
    const t = count / 100;
    const x = Float64Array.from({ length: count }, (_, i) => i / 50);
    const y = x.map(Math.cos);
    const expected = [
      x.map((value, i) => value * sin(t) - y[i]),
      x,
      x.map(() => 2 * t),
      x.map(() => 7),
      x.map((value) => Math.max(value, t)),
    ];
    expect(evaluator.evaluate(t, [x, y], count).map((values) => values.slice(0, count))).toEqual(expected);
  }
});

test('formulas that share registers have the values that each has alone', () => {
  const { formula } = fc.letrec<{ formula: string }>((tie) => ({
    formula: fc.oneof(
      { maxDepth: 5, depthSize: 'large' },
      fc.constantFrom('x', 'y', 't', '2', '0.7'),
      fc
        .tuple(
          fc.constantFrom(
            '(A + B)',
            '(A - B)',
            '(A*B)',
            '(A/(2 + sin(B)))',
            'atan(A)^3',
            '-A',
            'min(A, B)',
            'if(A, B, x)',
          ),
          tie('formula'),
          tie('formula'),
        )
        .map(([pattern, a, b]) => pattern.replace('A', a).replace('B', b)),
    ),
  }));
  const point = new Map(Object.entries({ x: constant(0.37), y: constant(-1.21), t: constant(0.53) }));
  const agree = (texts: string[]) => {
    const values = evaluatorOf(texts, ['x', 'y']).evaluate(
      0.53,
      [Float64Array.of(9, 0.37), Float64Array.of(9, -1.21)],
      2,
    );
    texts.forEach((text, i) =>
      expect(values[i][1]).toBeCloseTo(constantValue(substitute(parseFormula(text), point))!, 9),
    );
  };
  fc.assert(fc.property(fc.array(formula, { minLength: 1, maxLength: 5 }), agree), { seed: 2, numRuns: 500 });
});

test('computes equal parts once, and parts of time alone as scalars', () => {
  const { values } = numberValues(['sin(x*y)*cos(2*t)', 'cos(2*t)*sin(y*x)'].map(parseFormula), ['x', 'y']);
  expect(values.filter(({ varies, operands }) => varies && operands.length > 0)).toHaveLength(3);
});

test('a branch that is not taken does no harm', () => {
  expect(valueAt('if(x > 0, sqrt(x), 5)', { x: -1 })).toBe(5);
});

test.each([
  'if(N, 1, 2)',
  'if(N, 1, 1)',
  'N < 1',
  'N >= 1',
  'N == 1',
  'N != 1',
  'min(N, 1)',
  'max(1, N)',
  'not N',
  'N and 0',
  '1 or N',
  'sign(N)',
])('%s keeps a NaN', (pattern) => {
  for (const nan of ['sqrt(x)', 'sqrt(-1)'])
    expect(() => valueAt(pattern.replace('N', nan), { x: -1 })).toThrow('has no value');
});

test('a failure names the formula, the time and the point', () => {
  const evaluator = evaluatorOf(['x', 'ln(u)'], ['x', 'y', 'u', 'v']);
  const inputs = [
    [0, 0.5],
    [0, 0.25],
    [1, -2],
    [1, 1],
  ].map((values) => Float64Array.from(values));
  expect(() => evaluator.evaluate(0.3, inputs, 2)).toThrow(
    /^formula\[1\], t = 0.3: .* at x = 0.5, y = 0.25, u = -2\./,
  );
  expect(evaluator.evaluateRaw(0.3, inputs, 2)[1][1]).toBeNaN();
});

describe.each([
  [1, 0.2],
  [1, 0.025],
  [1, 0.002],
  [1e-5, 0.2],
  [1e-5, 0.01],
])('at a length of %d with cells of %d of it', (unit, cell) => {
  const amplitude = unit === 1 ? 1 : 1e-9;
  const inUnits = (text: string, r = 'hypot(X, Y)') =>
    parseFormula(
      `${amplitude}*(${text
        .replace(/\br\b/g, r)
        .replace(/X/g, `((x - ${0.3 * unit})/${unit})`)
        .replace(/Y/g, `(y/${unit})`)})`,
    );
  const atCentre = (formula: ReturnType<typeof inUnits>) =>
    valueAt(formula, { x: 0.3 * unit, y: 0 }, cell * unit) / amplitude;

  test.each([
    ['sin(r)/r', 1],
    ['(1 - cos(r))/r^2', 0.5],
    ['X + (1 - cos(r))/r^2', 0.5],
    ['sin(X)/X', 1],
    ['(exp(r) - 1)/r', 1],
    ['X/r', 0],
    ['X^2/r^2', 0.5],
    ['r^2*ln(r)', 0],
  ])('%s has the limit %d', (text, limit) => {
    expect(atCentre(inUnits(text))).toBeCloseTo(limit, 6);
  });

  test.each([
    ['cos(pi*r)^2', -2 * Math.PI ** 2],
    ['sin(r)/r', -1 / 3],
  ])('%s has its derivatives', (text, curvature) => {
    const slope = differentiate(inUnits(text), 'x');
    expect(atCentre(slope) * unit).toBeCloseTo(0, 7);
    expect(atCentre(differentiate(slope, 'x')) * unit ** 2).toBeCloseTo(curvature, 6);
    expect(atCentre(differentiate(slope, 'y')) * unit ** 2).toBeCloseTo(0, 6);
  });

  test('limits are taken in 3D', () => {
    const slope = differentiate(inUnits('cos(pi*r)^2', `hypot(X, Y, z/${unit})`), 'z');
    const value = valueAt(differentiate(slope, 'z'), { x: 0.3 * unit, y: 0, z: 0 }, cell * unit);
    expect((value * unit ** 2) / amplitude).toBeCloseTo(-2 * Math.PI ** 2, 6);
  });

  test.each([
    '1/r',
    '1/X',
    'ln(r)',
    '1e6 + ln(r)',
    'ln(r) + 100*X',
    '1 + 1e-6/r',
    'r^-0.1',
    'X/r^2',
    'sqrt(-1)',
    'sqrt(r - 1)',
    '1/t',
    'ln(t)',
  ])('%s is an error', (text) => {
    expect(() => atCentre(inUnits(text))).toThrow(InputError);
  });
});

test('takes the limit from later times where space does not help', () => {
  expect(valueAt('sin(3*t)/t')).toBeCloseTo(3, 9);
  const x = Float64Array.from({ length: 600 }, (_, i) => i / 600);
  const [values] = evaluatorOf(['(exp(x*t) - 1)/t'], ['x']).evaluate(0, [x], 600);
  x.forEach((value, i) => expect(values[i]).toBeCloseTo(value, 6));
});
