import { InputError } from '../errors.ts';
import type { Formula } from '../problem.ts';
import { variablesOf } from './expression.ts';
import { Runner } from './runner.ts';
import { DISTANCES, limitOf } from './singularity.ts';
import { CHUNK } from './tape.ts';

const AXES = ['x', 'y', 'z'];

/** By dimension, orthonormal directions that lie along no axis or diagonal, where formulas tend to be singular. */
const FRAMES = [
  [],
  [[1]],
  [
    [12 / 13, 5 / 13],
    [-5 / 13, 12 / 13],
  ],
  [
    [2 / 7, 3 / 7, 6 / 7],
    [3 / 7, -6 / 7, 2 / 7],
    [6 / 7, 2 / 7, -3 / 7],
  ],
];

/** A displacement of the time, and of each input. */
interface Direction {
  time: number;
  inputs: number[];
}

function firstNonFinite(values: Float64Array, start: number, end: number): number {
  let i = start;
  while (i < end && values[i] - values[i] === 0) i++;
  return i;
}

/** Evaluates formulas together at many points, computing what they have in common once. */
export class Evaluator {
  private readonly formulas: Formula[];
  private readonly inputNames: string[];
  private readonly runner: Runner;
  /** The ways to approach a singular point, in the order in which they are tried. */
  private readonly approaches: Direction[][];
  private outputs: Float64Array[];
  private capacity = 0;

  /** `scale` is the cell size and the time step. */
  constructor(formulas: Formula[], inputs: string[], scale: { length: number; time: number }) {
    this.formulas = formulas;
    this.inputNames = inputs;
    this.runner = new Runner(
      formulas.map(({ expression }) => expression),
      inputs,
    );
    this.outputs = formulas.map(() => new Float64Array(0));

    const axes = AXES.filter((axis) => inputs.includes(axis));
    const inSpace = FRAMES[axes.length].flatMap((unit) =>
      [scale.length, -scale.length].map((length) => ({
        time: 0,
        inputs: inputs.map((name) => length * (unit[axes.indexOf(name)] ?? 0)),
      })),
    );
    const inTime = [{ time: scale.time, inputs: inputs.map(() => 0) }];
    this.approaches = axes.length > 0 ? [inSpace, inTime] : [inTime];
  }

  /**
   * One array for each formula, to be read only, valid below `count` until the next call. A removable singularity gives its limit;
   * any other value that is not finite is an InputError. The caller may bring the arrays.
   */
  evaluate(
    time: number,
    inputs: Float64Array[],
    count: number,
    outputs = this.reserve(count),
  ): Float64Array[] {
    if (this.runner.run(time, inputs, count, outputs)) return outputs;
    for (let formula = 0; formula < this.formulas.length; formula++) {
      let point = firstNonFinite(outputs[formula], 0, count);
      while (point < count) {
        this.repair(formula, outputs[formula], time, inputs, point, count);
        point = firstNonFinite(outputs[formula], point, count);
      }
    }
    return outputs;
  }

  /** For a single formula, at all the points, in an array of the caller's own. */
  valuesAt(
    time: number,
    inputs: Float64Array[],
    values: Float64Array = new Float64Array(inputs[0].length),
  ): Float64Array {
    return this.evaluate(time, inputs, inputs[0].length, [values])[0];
  }

  /** Like `evaluate`, but leaves values that are not finite as they are. */
  evaluateRaw(time: number, inputs: Float64Array[], count: number): Float64Array[] {
    this.runner.run(time, inputs, count, this.reserve(count));
    return this.outputs;
  }

  private reserve(count: number): Float64Array[] {
    if (count > this.capacity) {
      this.capacity = Math.max(count, 2 * this.capacity);
      this.outputs = this.outputs.map(() => new Float64Array(this.capacity));
    }
    return this.outputs;
  }

  /** Takes the limit at the next chunk of points where the formula is not finite. */
  private repair(
    formula: number,
    values: Float64Array,
    time: number,
    inputs: Float64Array[],
    start: number,
    count: number,
  ): void {
    let points: number[] = [];
    for (let point = start; point < count && points.length < CHUNK; point++) {
      if (!Number.isFinite(values[point])) points.push(point);
    }
    for (const directions of this.approaches) {
      const samples = this.sample(formula, time, inputs, points, directions);
      points.forEach((point, i) => {
        const limit = limitOf(samples.map((level) => level.map((sampled) => sampled[i])));
        if (Number.isFinite(limit)) values[point] = limit;
      });
      points = points.filter((point) => !Number.isFinite(values[point]));
      if (points.length === 0) return;
    }
    throw this.failure(formula, values[points[0]], time, inputs, points[0]);
  }

  /** By distance, direction and point. */
  private sample(
    formula: number,
    time: number,
    inputs: Float64Array[],
    points: number[],
    directions: Direction[],
  ): number[][][] {
    const moved = this.inputNames.map(() => new Float64Array(points.length));
    const outputs = this.outputs.map(() => new Float64Array(points.length));
    return DISTANCES.map((distance) =>
      directions.map((direction) => {
        direction.inputs.forEach((offset, k) => {
          points.forEach((point, i) => (moved[k][i] = inputs[k][point] + distance * offset));
        });
        this.runner.run(time + distance * direction.time, moved, points.length, outputs);
        return Array.from(outputs[formula]);
      }),
    );
  }

  private failure(
    formula: number,
    value: number,
    time: number,
    inputs: Float64Array[],
    point: number,
  ): InputError {
    const { expression, place } = this.formulas[formula];
    const used = variablesOf(expression);
    const where = this.inputNames.flatMap((name, k) =>
      AXES.includes(name) || used.has(name) ? `${name} = ${Number(inputs[k][point].toPrecision(6))}` : [],
    );
    const fault = Number.isNaN(value) ? 'has no value' : 'is infinite';
    return new InputError({
      place: { ...place, time },
      cause: `The formula, or a derivative of it that the method needs, ${fault}${where.length > 0 ? ` at ${where.join(', ')}` : ''}.`,
      fix: 'Look for a division by zero, an overflow, or a root or logarithm of a negative number, and guard it with if() or max(). Formulas are evaluated a little outside the domain too.',
    });
  }
}
