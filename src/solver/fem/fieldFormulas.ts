import { InputError } from '../../model/errors.ts';
import type { Evaluator } from '../../model/formula/evaluator.ts';
import { constant, constantValue, variablesOf } from '../../model/formula/expression.ts';
import type { Field, Formula } from '../../model/problem.ts';
import { type Calculus, describePoint } from './calculus.ts';
import type { Extremes } from './stepSystem.ts';

const ZERO: Formula = { expression: constant(0), place: {} };

/** Pads a vector to the three entries that the kernels take. */
export function inSpace(vector: Formula[]): Formula[] {
  return vector.length === 3 ? vector : [...vector, ZERO];
}

/** Where each formula's values go. Vectors take three rows, and the exact solution is followed by its gradient. */
export const ROWS = {
  diffusivity: 0,
  velocity: 1,
  divergence: 4,
  source: 5,
  exact: 6,
  diffusivityGradient: 10,
  count: 13,
};

export interface Points {
  coordinates: Float64Array[];
  count: number;
}

/** A field's formulas within the domain. They are evaluated together, as a derived source shares much with `exact`. */
export class FieldFormulas {
  /** Whether these are the same at all points. */
  readonly hasUniformDiffusivity: boolean;
  readonly hasUniformVelocity: boolean;
  readonly hasDivergence: boolean;
  private readonly field: Field;
  private readonly all: Evaluator;
  private readonly exactAlone: Evaluator;

  constructor(calculus: Calculus, field: Field) {
    const { method, velocity, placeOf } = calculus.problem;
    const { diffusivity, exact } = field;
    const divergence = { expression: calculus.divergence(calculus.velocity), place: placeOf('velocity') };
    const source = calculus.reacts(field) ? ZERO : calculus.sourceOf(field);
    const ofExact = exact ? [exact, ...inSpace(calculus.gradientOf(exact))] : [ZERO, ZERO, ZERO, ZERO];
    const rise = method.streamline ? inSpace(calculus.gradientOf(diffusivity)) : [];
    const isUniform = ({ expression }: Formula): boolean =>
      !calculus.axes.some((axis) => variablesOf(expression).has(axis));
    this.field = field;
    // What the user wrote comes before what is derived from it, so that an error names the origin.
    this.all = calculus.evaluator([
      diffusivity,
      ...inSpace(velocity),
      divergence,
      source,
      ...ofExact,
      ...rise,
    ]);
    this.exactAlone = calculus.evaluator(ofExact);
    this.hasUniformDiffusivity = isUniform(diffusivity);
    this.hasUniformVelocity = velocity.every(isUniform);
    this.hasDivergence = constantValue(divergence.expression) !== 0;
  }

  /** Writes the `ROWS`, and raises `largest` to what it finds. */
  evaluate(time: number, points: Points, largest: Extremes, cellSize: number, rows?: Float64Array[]): void {
    const [diffusivity, wx, wy, wz] = this.all.evaluate(time, points.coordinates, points.count, rows);
    const count =
      this.hasUniformDiffusivity && this.hasUniformVelocity ? Math.min(1, points.count) : points.count;
    let [mostDiffusivity, speedSquared, ratioSquared] = [0, 0, 0];
    for (let p = 0; p < count; p++) {
      const alpha = diffusivity[p];
      if (alpha < 0) throw this.negativeDiffusivity(time, alpha, describePoint(points.coordinates, p));
      const squared = wx[p] * wx[p] + wy[p] * wy[p] + wz[p] * wz[p];
      if (alpha > mostDiffusivity) mostDiffusivity = alpha;
      if (squared > speedSquared) speedSquared = squared;
      if (squared > ratioSquared * alpha * alpha) ratioSquared = squared / (alpha * alpha);
    }
    largest.diffusivity = Math.max(largest.diffusivity, mostDiffusivity);
    largest.speed = Math.max(largest.speed, Math.sqrt(speedSquared));
    largest.peclet = Math.max(largest.peclet, (Math.sqrt(ratioSquared) * cellSize) / 2);
  }

  /** For the initial state, where the other formulas need have no value. */
  evaluateExact(time: number, { coordinates, count }: Points, rows: Float64Array[]): void {
    this.exactAlone.evaluate(time, coordinates, count, rows.slice(ROWS.exact));
  }

  private negativeDiffusivity(time: number, value: number, point: string): InputError {
    return new InputError({
      place: { ...this.field.diffusivity.place, time },
      cause: `The diffusivity is ${Number(value.toPrecision(3))} at ${point}, inside the domain.`,
      fix: 'Change the formula so that it is nowhere negative.',
    });
  }
}
