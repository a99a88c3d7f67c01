/**
 * Sine, cosine, exponential and logarithm to about 2 ulp. compiled/elementary.ts does the same operations in the same
 * order, so a function has the same bits in a constant, in the interpreter and in compiled code. With those of Math
 * in some places, ln(x) - ln(3) might not vanish at x = 3.
 */
import { economised, polynomialAt } from './polynomial.ts';

function inverseFactorial(n: number): number {
  return 1 / Array.from({ length: n }, (_, i) => i + 1).reduce((product, factor) => product * factor);
}

function series(terms: number, coefficient: (power: number) => number): number[] {
  return Array.from({ length: terms }, (_, power) => coefficient(power));
}

/** (sin(r) - r)/r^3 and (cos(r) - 1)/r^2 in powers of r^2, up to (pi/4)^2. */
export const SINE_SERIES = economised(
  series(9, (i) => (i % 2 ? 1 : -1) * inverseFactorial(2 * i + 3)),
  6,
  0.617,
);
export const COSINE_SERIES = economised(
  series(9, (i) => (i % 2 ? 1 : -1) * inverseFactorial(2 * i + 2)),
  7,
  0.617,
);
/** (exp(r) - 1 - r)/r^2, for |r| <= ln(2)/2. */
export const EXP_SERIES = series(12, (i) => inverseFactorial(i + 2));
/** (ln((1 + s)/(1 - s)) - 2s)/s^3 in powers of s^2, for |s| <= 3 - sqrt(8). */
export const LN_SERIES = economised(
  series(12, (i) => 2 / (2 * i + 3)),
  7,
  0.0295,
);

/** The hexadecimal digits in pieces. All pieces but the last are so short that the multiples we take are exact. */
export const HALF_PI = [0x1921fb5444 / 2 ** 36, 0x2d1846989 / 2 ** 72, 0x8cc51701b839a / 2 ** 124];
export const LN_2 = [0xb17217f7d1 / 2 ** 40, 0xcf79abc9e3b3a / 2 ** 92];

/** Beyond it, the pieces of pi/2 are too few, and Math serves. */
export const LARGEST_ANGLE = 2 ** 16;
/** Beyond these, the exponential is 0 or infinite. */
export const [LEAST_EXPONENT, GREATEST_EXPONENT] = [-746, 710];
export const LEAST_NORMAL = 2 ** -1022;
/** Adding it rounds to an integer, and leaves that in the lowest bits. */
export const ROUNDER = 1.5 * 2 ** 52;

const HALF_RANGE = 540;
const POWERS_OF_TWO = Float64Array.from({ length: 2 * HALF_RANGE }, (_, i) => 2 ** (i - HALF_RANGE));
const bits = new DataView(new ArrayBuffer(8));

function shiftedSine(angle: number, quarterTurns: number): number {
  const k = angle * (2 / Math.PI) + ROUNDER - ROUNDER;
  const r = angle - k * HALF_PI[0] - k * HALF_PI[1] - k * HALF_PI[2];
  const square = r * r;
  const quadrant = k + quarterTurns;
  const value =
    quadrant & 1
      ? 1 + square * polynomialAt(COSINE_SERIES, square)
      : r + r * square * polynomialAt(SINE_SERIES, square);
  return quadrant & 2 ? -value : value;
}

export function sin(x: number): number {
  const angle = Math.abs(x);
  return angle > 0 && angle <= LARGEST_ANGLE ? shiftedSine(angle, x < 0 ? 2 : 0) : Math.sin(x);
}

export function cos(x: number): number {
  const angle = Math.abs(x);
  return angle <= LARGEST_ANGLE ? shiftedSine(angle, 1) : Math.cos(x);
}

export function exp(x: number): number {
  if (!(x >= LEAST_EXPONENT && x <= GREATEST_EXPONENT)) return Math.exp(x);
  const k = x * Math.LOG2E + ROUNDER - ROUNDER;
  const r = x - k * LN_2[0] - k * LN_2[1];
  const linear = 1 + r;
  const roundedAway = r - (linear - 1);
  const reduced = linear + (roundedAway + r * r * polynomialAt(EXP_SERIES, r));
  // 2^k itself may be out of range where the result is not.
  const half = k >> 1;
  return reduced * POWERS_OF_TWO[HALF_RANGE + half] * POWERS_OF_TWO[HALF_RANGE + k - half];
}

export function ln(x: number): number {
  if (!(x >= LEAST_NORMAL && x < Infinity)) return Math.log(x);
  bits.setFloat64(0, x);
  const high = bits.getUint32(0);
  bits.setUint32(0, (high & 0xfffff) | 0x3ff00000);
  const mantissa = bits.getFloat64(0);
  const halved = mantissa > Math.SQRT2;
  const k = (high >>> 20) - (halved ? 1022 : 1023);
  const f = (halved ? mantissa * 0.5 : mantissa) - 1;
  const s = f / (f + 2);
  const square = s * s;
  // 2s = f - sf, which leaves the leading term free of rounding.
  const correction = s * (f - square * polynomialAt(LN_SERIES, square));
  return k * LN_2[0] + (f - (correction - k * LN_2[1]));
}
