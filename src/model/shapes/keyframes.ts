import {
  add,
  call,
  constant,
  divide,
  type Expression,
  multiply,
  subtract,
  variable,
} from '../formula/expression.ts';
import type { Interpolation, Keyframe, Pose } from './shape.ts';
import { choose } from './vectors.ts';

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

/** The pose as formulas of t, held before the first keyframe and after the last. Their times must rise. */
export function interpolate(keyframes: Keyframe[], interpolation: Interpolation): Pose<Expression> {
  const times = keyframes.map(({ t }) => t);
  // A step that ends on a keyframe, but for round-off, takes the velocity with which it got there.
  const isPast = times.map((time) => call('less', constant(time + 1e-14 * Math.abs(time)), TIME));
  // Only constants are chosen by piece, so that the derivatives do not grow with the number of keyframes.
  const byPiece = ([first, ...rest]: number[]): Expression =>
    rest.reduce((earlier, value, i) => choose(isPast[i], constant(value), earlier), constant(first));
  const durations = times.slice(1).map((end, i) => end - times[i]);
  const fraction = divide(subtract(TIME, byPiece([times[0], ...times])), byPiece([1, ...durations, 1]));

  function channel(valueOf: (keyframe: Keyframe) => number): Expression {
    const pieces = cubics(times, keyframes.map(valueOf), interpolation);
    return [3, 2, 1, 0]
      .map((power) => byPiece(pieces.map((piece) => piece[power])))
      .reduce((value, coefficient) => add(multiply(value, fraction), coefficient));
  }

  return {
    translate: keyframes[0].translate.map((_, k) => channel(({ translate }) => translate[k])),
    rotate: channel(({ rotate }) => rotate),
    scale: channel(({ scale }) => scale),
  };
}
