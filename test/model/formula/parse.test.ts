import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../src/model/errors.ts';
import { constantValue, substitute, constant, variablesOf } from '../../../src/model/formula/expression.ts';
import { parseFormula, parseWithNames } from '../../../src/model/formula/parse.ts';
import { valueAt } from './support.ts';

test.each([
  ['-x^2', -9],
  ['-2**2', -4],
  ['(-x)^2', 9],
  ['2^x^2', 512],
  ['-2^x^2', -512],
  ['2^-x', 0.125],
  ['2^-x*4', 0.5],
  ['2^-x^2', 2 ** -9],
  ['1 - -x', 4],
  ['- - x', 3],
  ['+x', 3],
  ['x - 2 - 1', 0],
  ['x/2/3', 0.5],
  ['2*-x + 1', -5],
  ['1e-5*x', 3e-5],
  ['.5 + 2. + 1E+1', 12.5],
  ['min(5, x, 4)', 3],
  ['max(1, 2, x)', 3],
  ['hypot(x, 4, 12)', 13],
  ['mod(-x, 2)', 1],
  ['mod(x, -2)', -1],
  ['log(x) - ln(x)', 0],
  ['atan2(x, 0)', Math.PI / 2],
  ['floor(-x/2)', -2],
  ['sign(-x)', -1],
  ['cos(pi*x)', -1],
  ['x^-2', 1 / 9],
  ['x^2.5', 3 ** 2.5],
  ['x^7', 2187],
  ['x^0.3', 3 ** 0.3],
  ['1 < x < 2', 0],
  ['2 < x <= 3 < 4', 1],
  ['5 > x > 2', 1],
  ['(1 < x) < 2', 1],
  ['x == 3', 1],
  ['x != 3', 0],
  ['x >= 3', 1],
  ['not x > 5', 1],
  ['not x^2 > 5', 0],
  ['not x > 5 and x > 4', 0],
  ['x > 1 and not(x > 5)', 1],
  ['x > 1 or x > 4 and x > 5', 1],
  ['not (not x)', 1],
  ['if(x > 2, 10, 20)', 10],
  ['if(x - 3, 10, 20)', 20],
  ['x\n  + 1', 4],
])('%s is %d at x = 3', (text, value) => {
  expect(valueAt(text, { x: 3 })).toBeCloseTo(value, 12);
  expect(constantValue(substitute(parseFormula(text), new Map([['x', constant(3)]])))).toBeCloseTo(value, 12);
});

test.each([
  ['2x', 'Write 2*x'],
  ['2exp(x)', 'Write 2*exp'],
  ['2 x', 'operator is missing'],
  ['max(2 x)', 'operator is missing'],
  ['2(x)', 'operator is missing'],
  ['(x)(y)', 'operator is missing'],
  ['x(1 + t)', 'x*(...)'],
  ['sqr(x)', 'Did you mean "sqrt"'],
  ['constructor(x)', 'no function'],
  ['pow(x, 2)', 'a^b'],
  ['sin(x, y)', 'takes 1 argument, not 2'],
  ['min(x)', '2 or more'],
  ['if(x, 1)', 'if(condition, a, b)'],
  ['0,5', 'comma'],
  ['x,', 'comma'],
  ['(1, 2)', 'comma'],
  ['x;', '";"'],
  ['x = 1', '=='],
  ['x && y', '"and"'],
  ['x % 2', 'mod'],
  ['"x"', 'no meaning'],
  ['Math.sin(x)', 'plain names'],
  ['x.y', '"."'],
  ['(x', 'not close'],
  ['x)', 'not opened'],
  ['x +', 'ends too early'],
  ['x and', 'cannot be read'],
  ['()', 'cannot be read'],
  ['x not y', '"not"'],
  ['2 * not x', '"not"'],
  [' ', 'empty'],
  ['1e999', 'finite'],
  ['1.2.3', 'cannot be read'],
])('refuses %s', (text, message) => {
  expect(() => parseFormula(text)).toThrow(InputError);
  expect(() => parseFormula(text)).toThrow(message);
});

test('reads long and deep formulas within the limits', () => {
  expect(valueAt('-'.repeat(9001) + 'x', { x: 1 })).toBe(-1);
  expect(valueAt('x+'.repeat(999) + 'x', { x: 1 })).toBe(1000);
  expect(valueAt('(0<'.repeat(90) + 'x' + '<2)'.repeat(90), { x: 1 })).toBe(1);
});

test('any word may be a name', () => {
  const names = ['this', 'true', 'null', '__proto__', 'note', 'order', 'α', 'e1'];
  expect([...variablesOf(parseFormula(names.join(' + ')))]).toEqual(names);
  expect([...parseWithNames('0*a + pi').names]).toEqual(['a']);
});

test('any text gives an expression or an InputError', () => {
  const token = fc.constantFrom(...'x 1 . e ( ) ( ) , - + * ^ ** < == not and sin max if'.split(' '), ' ');
  const parses = (tokens: string[]) => {
    try {
      return 'kind' in parseFormula(tokens.join(''));
    } catch (error) {
      return error instanceof InputError;
    }
  };
  fc.assert(fc.property(fc.array(token, { maxLength: 9 }), parses), { seed: 1, numRuns: 10_000 });
});
