import type { Problem } from '../../model/problem.ts';

/** A time at which the solution is computed. The time derivative there is `leading u + sum of weight * u(level)`. */
export interface TimeLevel {
  time: number;
  /** Absent for the extra levels that start BDF3. */
  step?: number;
  leading: number;
  /** The latest first. */
  history: { level: number; weight: number }[];
  /** The later levels that have this one in their history. */
  readers: number[];
}

export const SCHEME_ORDER = { euler: 1, bdf2: 2, bdf3: 3 };

const BDF_COEFFICIENTS = [
  [1, -1],
  [3 / 2, -2, 1 / 2],
  [11 / 6, -3, 3 / 2, -1 / 3],
];

export function timeOfStep({ start, end, steps }: Problem['time'], step: number): number {
  return step === steps ? end : start + ((end - start) * step) / steps;
}

/**
 * BDF2 starts with one Euler step. For BDF3 that step's error of dt^2 would be too much, so Euler goes only
 * about 1 / steps of the way, and BDF2 steps of doubling length, each reaching back to the start, go the rest.
 */
export function timeLevels(span: Problem['time']): TimeLevel[] {
  const { start, end, steps, scheme } = span;
  const timeStep = (end - start) / steps;
  const levels: TimeLevel[] = [{ time: start, step: 0, leading: 0, history: [], readers: [] }];
  const append = (time: number, step: number | undefined, spacing: number, earlier: number[]): number => {
    const [leading, ...weights] = BDF_COEFFICIENTS[earlier.length - 1].map((value) => value / spacing);
    for (const level of earlier) levels[level].readers.push(levels.length);
    const history = earlier.map((level, k) => ({ level, weight: weights[k] }));
    return levels.push({ time, step, leading, history, readers: [] }) - 1;
  };

  const halvings = scheme === 'bdf3' ? Math.ceil(Math.log2(steps)) + 1 : 0;
  let latest = 0;
  for (let part = 2 ** -halvings; part <= 1; part *= 2) {
    const [time, step] = part === 1 ? [timeOfStep(span, 1), 1] : [start + part * timeStep, undefined];
    latest =
      latest === 0
        ? append(time, step, part * timeStep, [0])
        : append(time, step, (part * timeStep) / 2, [latest, 0]);
  }
  for (let step = 2, earlier = [latest, 0]; step <= steps; step++) {
    earlier = earlier.slice(0, SCHEME_ORDER[scheme]);
    earlier = [append(timeOfStep(span, step), step, timeStep, earlier), ...earlier];
  }
  return levels;
}
