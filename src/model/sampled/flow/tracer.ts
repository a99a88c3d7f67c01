import type { Evaluator } from '../../formula/evaluator.ts';

// Dormand and Prince's pair of orders 5 and 4. The last stage lies at the result.
const NODES = [0, 1 / 5, 3 / 10, 4 / 5, 8 / 9, 1, 1];
const STAGES = [
  [],
  [1 / 5],
  [3 / 40, 9 / 40],
  [44 / 45, -56 / 15, 32 / 9],
  [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
  [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
  [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
];
const ERROR = [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40];

const MOST_HALVINGS = 10;
export const MOST_POINTS = 256;

/**
 * Carries points along a velocity. Each point halves its steps as its own error asks, so that its path does not
 * depend on the points that travel with it.
 */
export class Tracer {
  /** By axis. */
  readonly positions: Float64Array[];
  /** For each point, the time at which it met a place without a velocity and stopped; NaN for the others. */
  readonly lostAt = new Float64Array(MOST_POINTS);
  private readonly velocity: Evaluator;
  private readonly tolerance: number;
  private readonly starts: Float64Array[];
  private readonly trial: Float64Array[];
  /** By stage and axis. */
  private readonly slopes: Float64Array[][];
  private readonly errors = new Float64Array(MOST_POINTS);

  /** `tolerance` is the error that one step may make. */
  constructor(velocity: Evaluator, dimension: number, tolerance: number) {
    const vectors = (): Float64Array[] =>
      Array.from({ length: dimension }, () => new Float64Array(MOST_POINTS));
    this.velocity = velocity;
    this.tolerance = tolerance;
    this.positions = vectors();
    this.starts = vectors();
    this.trial = vectors();
    this.slopes = NODES.map(vectors);
  }

  /** Moves the first `count` positions from the first of the times through the others, which may fall or rise. */
  trace(count: number, times: number[]): void {
    this.lostAt.fill(NaN);
    const points = Array.from({ length: count }, (_, i) => i);
    for (let i = 1; i < times.length; i++) this.advance(points, times[i - 1], times[i], 0);
  }

  private advance(candidates: number[], from: number, to: number, halvings: number): void {
    const { positions, trial, errors, lostAt, tolerance } = this;
    const points = candidates.filter((point) => Number.isNaN(lostAt[point]));
    if (points.length === 0) return;
    this.step(points, from, to);
    const isLast = halvings === MOST_HALVINGS;
    const rejected: number[] = [];
    for (let i = 0; i < points.length; i++) {
      if (errors[i] <= tolerance || (isLast && Number.isFinite(errors[i]))) {
        for (let k = 0; k < positions.length; k++) positions[k][points[i]] = trial[k][i];
      } else if (isLast) lostAt[points[i]] = from;
      else rejected.push(points[i]);
    }
    if (rejected.length === 0) return;
    this.advance(rejected, from, (from + to) / 2, halvings + 1);
    this.advance(rejected, (from + to) / 2, to, halvings + 1);
  }

  /** Leaves the results in `trial` and `errors`. */
  private step(points: number[], from: number, to: number): void {
    const { positions, starts, trial, errors } = this;
    const count = points.length;
    for (let k = 0; k < positions.length; k++) {
      const [start, position] = [starts[k], positions[k]];
      for (let i = 0; i < count; i++) start[i] = position[points[i]];
    }
    for (let stage = 0; stage < NODES.length; stage++) {
      for (let k = 0; k < trial.length; k++)
        this.combine(trial[k], starts[k], STAGES[stage], k, to - from, count);
      this.sample(NODES[stage] === 1 ? to : from + NODES[stage] * (to - from), this.slopes[stage], count);
    }
    errors.fill(0);
    for (let k = 0; k < trial.length; k++) {
      const error = starts[k].fill(0);
      this.combine(error, error, ERROR, k, to - from, count);
      for (let i = 0; i < count; i++) errors[i] += Math.abs(error[i]);
    }
  }

  private combine(
    out: Float64Array,
    base: Float64Array,
    weights: number[],
    axis: number,
    span: number,
    count: number,
  ): void {
    if (weights.length === 0) out.set(base);
    // Two stages at a time halve the passes over the points.
    for (let stage = 0, sum = base; stage < weights.length; stage += 2, sum = out) {
      const isPair = stage + 1 < weights.length;
      const a = this.slopes[stage][axis],
        b = isPair ? this.slopes[stage + 1][axis] : a;
      const first = span * weights[stage],
        second = isPair ? span * weights[stage + 1] : 0;
      for (let i = 0; i < count; i++) out[i] = sum[i] + first * a[i] + second * b[i];
    }
  }

  private sample(time: number, slopes: Float64Array[], count: number): void {
    const { trial, velocity } = this;
    let sum = 0;
    velocity.evaluateRaw(time, trial, count).forEach((values, k) => {
      const slope = slopes[k];
      for (let i = 0; i < count; i++) sum += slope[i] = values[i];
    });
    if (Number.isFinite(sum)) return;
    // At a removable singularity, such as the axis of a vortex, a place right beside it will do.
    const beside = trial.map((axis, k) => axis.slice(0, count).map((x) => x + this.tolerance / (k + 2)));
    velocity.evaluateRaw(time, beside, count).forEach((values, k) => {
      for (let i = 0; i < count; i++) if (!Number.isFinite(slopes[k][i])) slopes[k][i] = values[i];
    });
  }
}
