/** Where a formula is sampled around a singular point, as fractions of the cell size or the time step. */
export const DISTANCES = Array.from({ length: 10 }, (_, level) => 8 / 4 ** level);
/** How many of them lie well within a cell. The longer ones serve where cancellation spoils these. */
const NEAR = 7;

/** Changes that fall by this factor from one distance to the next add up to a finite amount. */
const CONTRACTION = 0.75;
/** A relative change below this may be cancellation, which need not fall. */
const NOISE = 1e-4;
const ROUND_OFF = 1e-13;
/** How many of the shortest distances show whether values run away. */
const TAIL = 5;

/**
 * The limit of samples, given by distance and then by direction, or NaN if they do not stay bounded. Where the limit
 * depends on the direction, it is the mean. Two distances could not tell ln(r) from a bounded function, nor a pole
 * from the cancellation in (1 - cos(r)) / r^2, so the whole sequence is judged.
 */
export function limitOf(samples: number[][]): number {
  const levels = samples.slice(samples.findLastIndex((level) => !level.every(Number.isFinite)) + 1);
  if (levels.length < TAIL) return NaN;
  const tail = levels.slice(-TAIL);
  if (tail[0].some((_, direction) => runsAway(tail.map((level) => level[direction])))) return NaN;

  const changes = levels.slice(1).map((level, k) => largest(level.map((value, i) => value - levels[k][i])));
  const contracts = (k: number): boolean => changes[k + 1] <= CONTRACTION * changes[k];
  const settledLevels = [...changes.keys()].filter(
    (k) => changes[k] <= NOISE * largest(levels[k]) || (contracts(k) && contracts(k + 1)),
  );
  const settled = settledLevels.find((k) => k >= levels.length - NEAR) ?? settledLevels.at(-1);
  if (settled === undefined) return NaN;
  return extrapolate(levels.slice(settled).map((level) => level.reduce((a, b) => a + b) / level.length));
}

function largest(values: number[]): number {
  return Math.max(...values.map(Math.abs));
}

function differences(values: number[]): number[] {
  return values.slice(1).map((value, k) => value - values[k]);
}

/** Poles and logarithms change by a steady ratio of at least 1, whereas cancellation is erratic. */
function runsAway(values: number[]): boolean {
  const steps = differences(values);
  if (largest(steps) <= ROUND_OFF * largest(values)) return false;
  const ratios = steps.slice(1).map((step, k) => step / steps[k]);
  return Math.min(...ratios) > CONTRACTION && Math.max(...ratios) < 1.5 * Math.min(...ratios);
}

/** Follows the sequence for as long as it contracts, and sums the remaining steps as a geometric series. */
function extrapolate(values: number[]): number {
  const steps = differences(values);
  let limit = values[0];
  for (let k = 1; k < steps.length; k++) {
    const ratio = steps[k] / steps[k - 1];
    if (!(Math.abs(ratio) < CONTRACTION)) break;
    limit = values[k + 1] + (steps[k] * ratio) / (1 - ratio);
  }
  return limit;
}
