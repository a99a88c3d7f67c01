/** The vector forms of ../elementary.ts, to the bit. They flag the arguments that those leave to Math. */
import type { Operand, Vector, VectorLoop } from '../../wasm/vectorLoop.ts';
import {
  COSINE_SERIES,
  EXP_SERIES,
  GREATEST_EXPONENT,
  HALF_PI,
  LARGEST_ANGLE,
  LEAST_EXPONENT,
  LEAST_NORMAL,
  LN_2,
  LN_SERIES,
  ROUNDER,
  SINE_SERIES,
} from '../elementary.ts';

/** Doubles that serve as bit patterns. */
export const SIGN_BIT = -0;
const EXPONENT_BITS = Infinity;
const LOWEST_BIT = Number.MIN_VALUE;

/** The polynomial, times a factor. */
function polynomial(loop: VectorLoop, coefficients: number[], x: Vector, factor: Vector): Vector {
  const square = loop.apply('multiply', x, x);
  const [even, odd] = [0, 1].map((parity) =>
    (coefficients as Operand[])
      .filter((_, power) => power % 2 === parity)
      .reduceRight((sum, next) => loop.apply('add', loop.apply('multiply', sum, square), next)),
  );
  return loop.apply('multiply', factor, loop.apply('add', even, loop.apply('multiply', x, odd)));
}

/** x = k*period + r. `rounded` has k in its lowest bits. */
function reduce(
  loop: VectorLoop,
  x: Vector,
  inversePeriod: number,
  period: number[],
): { rounded: Vector; k: Vector; r: Vector } {
  const rounded = loop.apply('add', loop.apply('multiply', x, inversePeriod), ROUNDER);
  const k = loop.apply('subtract', rounded, ROUNDER);
  const r = period.reduce((rest, piece) => loop.apply('subtract', rest, loop.apply('multiply', k, piece)), x);
  return { rounded, k, r };
}

export function sinAndCos(loop: VectorLoop, x: Vector): { sin: Vector; cos: Vector } {
  const angle = loop.apply('andNot', x, SIGN_BIT);
  loop.flag(loop.apply('less', LARGEST_ANGLE, angle));
  const { rounded, r } = reduce(loop, angle, 2 / Math.PI, HALF_PI);
  const square = loop.apply('multiply', r, r);
  const sine = loop.apply('add', r, polynomial(loop, SINE_SERIES, square, loop.apply('multiply', r, square)));
  const cosine = loop.apply('add', 1, polynomial(loop, COSINE_SERIES, square, square));

  // The two change places in odd quadrants. The sine is negative in quadrants 2 and 3, the cosine in 1 and 2.
  const odd = loop.apply('negateInteger', loop.apply('and', rounded, LOWEST_BIT));
  const swap = loop.apply('and', loop.apply('xor', sine, cosine), odd);
  const lowerHalf = loop.shift('left', rounded, 62);
  const signed = (value: Vector, flip: Vector): Vector =>
    loop.apply(
      'xor',
      loop.apply('xor', value, swap),
      loop.apply('and', loop.apply('xor', lowerHalf, flip), SIGN_BIT),
    );
  return { sin: signed(sine, x), cos: signed(cosine, odd) };
}

function timesPowerOfTwo(loop: VectorLoop, x: Vector, exponent: Vector): Vector {
  return loop.apply('multiply', x, loop.shift('left', loop.apply('add', exponent, ROUNDER + 1023), 52));
}

export function exp(loop: VectorLoop, x: Vector): Vector {
  const capped = loop.apply('capAbove', loop.apply('capBelow', x, LEAST_EXPONENT), GREATEST_EXPONENT);
  const { k, r } = reduce(loop, capped, Math.LOG2E, LN_2);
  const linear = loop.apply('add', 1, r);
  const roundedAway = loop.apply('subtract', r, loop.apply('subtract', linear, 1));
  const tail = loop.apply('add', roundedAway, polynomial(loop, EXP_SERIES, r, loop.apply('multiply', r, r)));
  const half = loop.apply('floor', loop.apply('multiply', k, 0.5));
  const halfway = timesPowerOfTwo(loop, loop.apply('add', linear, tail), half);
  return timesPowerOfTwo(loop, halfway, loop.apply('subtract', k, half));
}

export function ln(loop: VectorLoop, x: Vector): Vector {
  const positive = loop.apply('less', 0, x);
  loop.flag(loop.apply('and', positive, loop.apply('less', x, LEAST_NORMAL)));
  const mantissa = loop.apply('or', loop.apply('andNot', x, EXPONENT_BITS), 1);
  const halved = loop.apply('less', Math.SQRT2, mantissa);
  const exponent = loop.apply('or', loop.shift('right', x, 52), ROUNDER);
  const k = loop.apply('add', loop.apply('subtract', exponent, ROUNDER + 1023), loop.apply('and', halved, 1));
  const f = loop.apply(
    'subtract',
    loop.apply('select', loop.apply('multiply', mantissa, 0.5), mantissa, halved),
    1,
  );
  const s = loop.apply('divide', f, loop.apply('add', f, 2));
  const square = loop.apply('multiply', s, s);
  const correction = loop.apply(
    'multiply',
    s,
    loop.apply('subtract', f, polynomial(loop, LN_SERIES, square, square)),
  );
  const [large, small] = LN_2.map((piece) => loop.apply('multiply', k, piece));
  const regular = loop.apply(
    'add',
    large,
    loop.apply('subtract', f, loop.apply('subtract', correction, small)),
  );

  const nanIfNegative = loop.apply('or', x, loop.apply('less', x, 0));
  const special = loop.apply('select', -Infinity, nanIfNegative, loop.apply('equal', x, 0));
  return loop.apply('select', regular, special, loop.apply('and', positive, loop.apply('less', x, Infinity)));
}
