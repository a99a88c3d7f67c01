import {
  add,
  callNative,
  constant,
  divide,
  type Expression,
  multiply,
  subtract,
  variable,
} from '../formula/expression.ts';
import type { Interpolation, Keyframe, Pose } from './shape.ts';
import { ZERO } from './vectors.ts';

const TIME = variable('t');

/** Fritsch and Butland's slopes, with which a cubic stays between its two values. Those at the ends are zero. */
function monotoneSlopes(times: number[], values: number[]): number[] {
  return times.map((time, i) => {
    if (i === 0 || i === times.length - 1) return 0;
    const [before, after] = [time - times[i - 1], times[i + 1] - time];
    const [left, right] = [(values[i] - values[i - 1]) / before, (values[i + 1] - values[i]) / after];
    if (Math.sign(left) * Math.sign(right) <= 0) return 0;
    return (3 * (before + after)) / ((before + 2 * after) / left + (2 * before + after) / right);
  });
}

/** For each piece, the coefficients of a cubic in the fraction of the piece that has passed. */
function cubics(times: number[], values: number[], interpolation: Interpolation): number[][] {
  const slopes = monotoneSlopes(times, values);
  const between = times.slice(1).map((end, i) => {
    const rise = values[i + 1] - values[i];
    if (interpolation === 'linear') return [values[i], rise, 0, 0];
    const [first, last] = [slopes[i], slopes[i + 1]].map((slope) => slope * (end - times[i]));
    return [values[i], first, 3 * rise - 2 * first - last, first + last - 2 * rise];
  });
  return [[values[0], 0, 0, 0], ...between, [values[values.length - 1], 0, 0, 0]];
}

/** How many of the rising `times` lie before `time`. */
export function countBefore(times: ArrayLike<number>, time: number): number {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (times[middle] < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

function stepFunction(valueAt: (operand: number) => number, operand: Expression): Expression {
  const evaluate = (count: number, out: Float64Array, [operands]: Float64Array[]): void => {
    for (let i = 0; i < count; i++) out[i] = valueAt(operands[i]);
  };
  return callNative({ evaluate, slope: () => ZERO }, [operand]);
}

/** Makes formulas of t from values at the rising `times`. They hold before the first time and after the last. */
export function interpolator(
  times: number[],
  interpolation: Interpolation,
): (values: number[]) => Expression {
  // A step that ends on a keyframe, but for round-off, takes the velocity with which it got there.
  const ends = times.map((time) => time + 1e-14 * Math.abs(time));
  const piece = stepFunction((time) => countBefore(ends, time), TIME);
  // Only constants are chosen by piece, so that the derivatives do not grow with the number of keyframes.
  const byPiece = (values: number[]): Expression =>
    values.every((value) => value === values[0])
      ? constant(values[0])
      : stepFunction((i) => values[i], piece);
  const durations = times.slice(1).map((end, i) => end - times[i]);
  const fraction = divide(subtract(TIME, byPiece([times[0], ...times])), byPiece([1, ...durations, 1]));

  return (values) => {
    const pieces = cubics(times, values, interpolation);
    return [3, 2, 1, 0]
      .map((power) => byPiece(pieces.map((cubic) => cubic[power])))
      .reduce((value, coefficient) => add(multiply(value, fraction), coefficient));
  };
}

/** The pose as formulas of t. The times of the keyframes must rise. */
export function interpolate(keyframes: Keyframe[], interpolation: Interpolation): Pose<Expression> {
  const through = interpolator(
    keyframes.map(({ t }) => t),
    interpolation,
  );
  return {
    translate: keyframes[0].translate.map((_, k) => through(keyframes.map(({ translate }) => translate[k]))),
    rotate: through(keyframes.map(({ rotate }) => rotate)),
    scale: through(keyframes.map(({ scale }) => scale)),
  };
}
