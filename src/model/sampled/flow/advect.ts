import { InputError } from '../../errors.ts';
import { Evaluator } from '../../formula/evaluator.ts';
import { constant, type Expression, substitute, variable } from '../../formula/expression.ts';
import type { Formula, Problem } from '../../problem.ts';
import { AXES } from '../../shapes/bodies.ts';
import { countBefore } from '../../shapes/keyframes.ts';
import { type Bounds, diameterOf, sampledField, type Stencil } from '../field.ts';
import { MOST_POINTS, Tracer } from './tracer.ts';

export interface FlowSetting {
  bounds: Bounds;
  cellSize: number;
  geometryOrder: number;
  time: Problem['time'];
}

const LEAST_STAGES = 4;
const MOST_SAMPLED_TIMES = 1024;
/** Irrational steps, which spread points evenly through a box. */
const SCATTER = [0.8191725134, 0.6710436067, 0.5497004779];

/** The level set at the start time, taken at the place from which the velocity has brought each point. */
export function advected(levelSet: Formula, velocity: Formula[], setting: FlowSetting): Expression {
  const { bounds, cellSize, geometryOrder, time } = setting;
  const axes = AXES.slice(0, velocity.length);
  const scale = { length: cellSize, time: (time.end - time.start) / time.steps };
  const expression = substitute(levelSet.expression, new Map([['t', constant(time.start)]]));
  const initial = new Evaluator([{ ...levelSet, expression }], axes, scale);
  const flow = new Evaluator(velocity, axes, scale);
  // Well below the error with which the mesh interpolates the boundary.
  const diameter = diameterOf(bounds);
  const tolerance =
    diameter * Math.min(2e-6, Math.max(1e-12, 0.02 * (cellSize / diameter) ** (geometryOrder + 1)));
  const tracer = new Tracer(flow, axes.length, tolerance);
  const stops = stopsOf(flow, setting);
  checkPaths(tracer, initial, stops, bounds, velocity[0]);

  function evaluate(count: number, out: Float64Array, [times, ...coordinates]: Float64Array[]): void {
    const { positions, lostAt } = tracer;
    for (let first = 0, n = 1; first < count; first += n, n = 1) {
      while (first + n < count && n < MOST_POINTS && times[first + n] === times[first]) n++;
      positions.forEach((axis, k) => axis.set(coordinates[k].subarray(first, first + n)));
      tracer.trace(n, [times[first], ...stops.slice(0, countBefore(stops, times[first])).reverse()]);
      const [values] = initial.evaluateRaw(time.start, positions, n);
      for (let i = 0; i < n; i++) {
        // What comes from where the velocity has no value, or the level set none beyond the mesh, is not the domain.
        const isForeign =
          !Number.isNaN(lostAt[i]) || (!Number.isFinite(values[i]) && isBeyond(bounds, positions, i));
        out[first + i] = isForeign
          ? Math.min(diameter, Math.max(cellSize, Math.abs(values[i]) || 0))
          : values[i];
      }
    }
  }
  const stencils = [0.01 * scale.time, ...axes.map(() => 0.05 * cellSize)].map((step): Stencil => [
    step,
    step,
  ]);
  return sampledField(evaluate, stencils, ['t', ...axes].map(variable));
}

function isBeyond({ min, max }: Bounds, positions: Float64Array[], point: number): boolean {
  return positions.some((axis, k) => axis[point] < min[k] || axis[point] > max[k]);
}

function scatter({ min, max }: Bounds, count: number): Float64Array[] {
  return min.map((low, k) =>
    new Float64Array(count).map((_, i) => low + (max[k] - low) * ((0.5 + i * SCATTER[k]) % 1)),
  );
}

/** The rising times at which every path stops. They close in on a brief change of the velocity, which a long step would miss. */
function stopsOf(flow: Evaluator, { bounds, time: { start, end, steps } }: FlowSetting): number[] {
  const count = Math.min(MOST_SAMPLED_TIMES, 2 ** Math.ceil(Math.log2(2 * Math.max(steps, LEAST_STAGES))));
  const timeAt = (i: number): number => start + ((end - start) * i) / count;
  const probes = scatter(bounds, 32);
  const samples = Array.from({ length: count + 1 }, (_, i) =>
    flow
      .evaluateRaw(timeAt(i), probes, probes[0].length)
      .flatMap((values) => [...values.subarray(0, probes[0].length)]),
  );
  const greatest = samples[0].map((_, p) =>
    samples.reduce((most, sample) => Math.max(most, Math.abs(sample[p]) || 0), 0),
  );

  function split(low: number, high: number): number[] {
    const bends = (sample: number[], i: number): boolean =>
      sample.some(
        (value, p) =>
          Math.abs(value - samples[low][p] - ((samples[high][p] - samples[low][p]) * i) / (high - low)) >
          0.1 * greatest[p],
      );
    const isShort = high - low <= count / LEAST_STAGES;
    if (high - low === 1 || (isShort && !samples.slice(low, high).some(bends))) return [timeAt(high)];
    return [...split(low, (low + high) / 2), ...split((low + high) / 2, high)];
  }
  return [start, ...split(0, count)];
}

/** Tracing back would silently drop the part of the domain that runs into a place without a velocity. */
function checkPaths(
  tracer: Tracer,
  initial: Evaluator,
  stops: number[],
  bounds: Bounds,
  { place }: Formula,
): void {
  const points = scatter(bounds, 8 * MOST_POINTS);
  const [values] = initial.evaluateRaw(stops[0], points, points[0].length);
  const inside = [...points[0].keys()].filter((i) => values[i] < 0).slice(0, MOST_POINTS);
  tracer.positions.forEach((axis, k) => axis.set(inside.map((i) => points[k][i])));
  tracer.trace(inside.length, stops);
  const time = Math.min(...tracer.lostAt.filter(Number.isFinite));
  if (time === Infinity) return;
  const where = tracer.positions.map((axis) => Number(axis[tracer.lostAt.indexOf(time)].toPrecision(4)));
  throw new InputError({
    place: { ...place, key: place.key?.replace(/\[\d\]$/, ''), time },
    cause: `The domain is carried to (${where.join(', ')}), where the velocity has no finite value.`,
    fix: 'Define the velocity wherever the domain goes, beyond the mesh too, with if() or max(); or lower time.end.',
  });
}
