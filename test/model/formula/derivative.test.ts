import { expect, test } from 'vitest';
import { differentiate } from '../../../src/model/formula/derivative.ts';
import {
  add,
  call,
  constantValue,
  countOperations,
  FUNCTIONS,
  variable,
  variablesOf,
} from '../../../src/model/formula/expression.ts';
import { parseFormula } from '../../../src/model/formula/parse.ts';
import { valueAt } from './support.ts';

const ARGUMENTS = ['0.2 + x^2*y', 'sin(x) - 0.3*y', 'x^3'];
const calls = [...FUNCTIONS].map(([name, { least }]) => `${name}(${ARGUMENTS.slice(0, least).join(', ')})`);

test.each([
  ...calls,
  'x^x',
  '2^x',
  'x^y',
  '(-x)^3',
  'x^-1.5',
  'y/x',
  '-x/(1 + x^2)',
  'abs(-x^3)',
  'if(x > 0.5, x^2, -x^3)',
  'x*(x < 0.5 or not y > 1)',
])('two derivatives of %s agree with difference quotients', (text) => {
  const formula = parseFormula(text);
  for (const f of [formula, differentiate(formula, 'x')]) {
    for (const [x, y] of [
      [0.3, 0.7],
      [0.8, 0.1],
    ]) {
      const quotient = (valueAt(f, { x: x + 1e-6, y }) - valueAt(f, { x: x - 1e-6, y })) / 2e-6;
      const error = Math.abs(valueAt(differentiate(f, 'x'), { x, y }) - quotient);
      expect(error).toBeLessThan(1e-7 * (1 + Math.abs(quotient)));
    }
  }
});

test.each(['3*u - v*u + x', 'u/(1 + x^2)', '-(u + 1)*sin(t)', 'if(x > 0, u, 2*u)', 'u^1'])(
  'the slope of %s has no u',
  (text) => {
    expect(variablesOf(differentiate(parseFormula(text), 'u')).has('u')).toBe(false);
  },
);

test.each(['1/0', 'sqrt(y)*ln(t)', 'if(x > 0, 1, 2)', 'floor(x)', 'min(y, t)'])(
  'the slope of %s in x is exactly 0',
  (text) => {
    expect(constantValue(differentiate(parseFormula(text), 'x'))).toBe(0);
  },
);

test.each(['max(0, 1 - x^2)^1.5', 'sqrt(2*max(1 - x^2, 0))'])('%s is flat where it is clipped', (text) => {
  const slope = differentiate(parseFormula(text), 'x');
  expect(valueAt(slope, { x: 2 })).toBeCloseTo(0, 15);
  expect(valueAt(differentiate(slope, 'x'), { x: 2 })).toBeCloseTo(0, 15);
});

test('a deep graph with shared operands costs in proportion to its nodes', () => {
  let f = variable('x');
  for (let i = 0; i < 10_000; i++) f = add(f, call('sin', f));
  expect(countOperations(differentiate(f, 'x'))).toBeLessThan(3 * countOperations(f));
});
