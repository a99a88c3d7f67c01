import { expect, test } from 'vitest';
import { cos, exp, LARGEST_ANGLE, ln, sin } from '../../../src/model/formula/elementary.ts';
import { AWKWARD, quarterTurns, spread } from './arguments.ts';

const bits = new DataView(new ArrayBuffer(8));

function ulpOf(value: number) {
  bits.setFloat64(0, Math.abs(value));
  return 2 ** (Math.max(1, bits.getUint16(0) >> 4) - 1075);
}

const angles = [
  ...spread(50_000, -7, 7),
  ...spread(20_000, -2 * LARGEST_ANGLE, 2 * LARGEST_ANGLE),
  ...spread(5_000, -745, 709).map(Math.exp),
  ...quarterTurns(),
];
const nearZero = spread(5_000, -40, 0).flatMap((power) => [Math.exp(power), -Math.exp(power)]);

test.each([
  ['sin', sin, Math.sin, angles],
  ['cos', cos, Math.cos, angles],
  ['exp', exp, Math.exp, [...spread(50_000, -750, 715), ...spread(20_000, -2, 2), ...nearZero]],
  [
    'ln',
    ln,
    Math.log,
    [...spread(20_000, -745, 709).map(Math.exp), ...spread(50_000, 0, 4), ...nearZero.map((x) => 1 + x)],
  ],
])('%s is within 2 ulp of that of Math, near its zeros too', (_, ours, reference, points) => {
  const wrong = [...points, ...AWKWARD].filter((x) => {
    const [value, expected] = [ours(x), reference(x)];
    if (expected === 0 || !Number.isFinite(expected)) return !Object.is(value, expected);
    return !(Math.abs(value - expected) <= 2 * ulpOf(expected));
  });
  expect(wrong).toEqual([]);
});

test('the values that everyone knows are exact', () => {
  expect([cos(0), cos(Math.PI), sin(Math.PI / 2), sin(-Math.PI / 2)]).toEqual([1, -1, 1, -1]);
  expect([exp(0), exp(1), ln(1), ln(2), ln(Math.E)]).toEqual([1, Math.E, 0, Math.LN2, 1]);
});
