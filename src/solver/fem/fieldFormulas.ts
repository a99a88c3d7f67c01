import { InputError } from '../../model/errors.ts';
import type { Evaluator } from '../../model/formula/evaluator.ts';
import { constant, type Expression, variablesOf } from '../../model/formula/expression.ts';
import type { Field, Formula } from '../../model/problem.ts';
import type { PointBatch } from '../geometry/pointBatch.ts';
import { type Calculus, describePoint } from './calculus.ts';
import type { Coefficients, ExactTask } from './kernels/kernel.ts';
import type { Extremes } from './stepSystem.ts';

const ZERO: Formula = { expression: constant(0), place: {} };

/** Pads a vector to the three entries that the kernels take. */
export function inSpace(vector: Formula[]): Formula[] {
  return vector.length === 3 ? vector : [...vector, ZERO];
}

export interface FieldExpressions {
  diffusivity: Expression;
  velocity: Expression[];
  divergence: Expression;
  source: Expression;
  /** The exact solution, then its gradient. */
  exact?: Expression[];
}

type ExactValues = Omit<ExactTask, 'integrals'>;

/** A field's formulas within the domain. They are evaluated together, as a derived source shares much with `exact`. */
export class FieldFormulas {
  readonly expressions: FieldExpressions;
  private readonly field: Field;
  private readonly all: Evaluator;
  private readonly exactAlone: Evaluator;
  private readonly exactCount: number;
  private readonly hasUniformDiffusivity: boolean;
  private readonly hasUniformVelocity: boolean;

  constructor(calculus: Calculus, field: Field) {
    const { method, velocity, placeOf } = calculus.problem;
    const { diffusivity, exact } = field;
    const divergence = { expression: calculus.divergence(calculus.velocity), place: placeOf('velocity') };
    const source = calculus.reacts(field) ? ZERO : calculus.sourceOf(field);
    const ofExact = exact ? [exact, ...inSpace(calculus.gradientOf(exact))] : [];
    const rise = method.streamline ? inSpace(calculus.gradientOf(diffusivity)) : [];
    const isUniform = ({ expression }: Formula): boolean =>
      !calculus.axes.some((axis) => variablesOf(expression).has(axis));
    this.field = field;
    this.expressions = {
      diffusivity: diffusivity.expression,
      velocity: calculus.velocity,
      divergence: divergence.expression,
      source: source.expression,
      exact: exact && [exact.expression, ...calculus.gradient(exact.expression)],
    };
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
    this.exactCount = ofExact.length;
    this.hasUniformDiffusivity = isUniform(diffusivity);
    this.hasUniformVelocity = velocity.every(isUniform);
  }

  /** Also raises `largest` to what it finds. */
  evaluate(
    time: number,
    batch: PointBatch,
    largest: Extremes,
    cellSize: number,
  ): { coefficients: Coefficients; exact: ExactValues } {
    const [diffusivity, wx, wy, wz, divergence, source, ...rest] = this.all.evaluate(
      time,
      batch.coordinates,
      batch.count,
    );
    const { hasUniformDiffusivity, hasUniformVelocity } = this;
    const count = hasUniformDiffusivity && hasUniformVelocity ? Math.min(1, batch.count) : batch.count;
    let [mostDiffusivity, speedSquared, ratioSquared] = [0, 0, 0];
    for (let p = 0; p < count; p++) {
      const alpha = diffusivity[p];
      if (alpha < 0) throw this.negativeDiffusivity(time, alpha, describePoint(batch.coordinates, p));
      const squared = wx[p] * wx[p] + wy[p] * wy[p] + wz[p] * wz[p];
      if (alpha > mostDiffusivity) mostDiffusivity = alpha;
      if (squared > speedSquared) speedSquared = squared;
      if (squared > ratioSquared * alpha * alpha) ratioSquared = squared / (alpha * alpha);
    }
    largest.diffusivity = Math.max(largest.diffusivity, mostDiffusivity);
    largest.speed = Math.max(largest.speed, Math.sqrt(speedSquared));
    largest.peclet = Math.max(largest.peclet, (Math.sqrt(ratioSquared) * cellSize) / 2);

    const [velocity, diffusivityGradient] = [[wx, wy, wz], rest.slice(this.exactCount)];
    return {
      coefficients: {
        diffusivity,
        velocity,
        divergence,
        source,
        diffusivityGradient,
        hasUniformDiffusivity,
        hasUniformVelocity,
      },
      exact: { values: rest[0], gradient: rest.slice(1, 4) },
    };
  }

  /** For the initial state, where the other formulas need have no value. */
  evaluateExact(time: number, { coordinates, count }: PointBatch): ExactValues {
    const [values, ...gradient] = this.exactAlone.evaluate(time, coordinates, count);
    return { values, gradient };
  }

  private negativeDiffusivity(time: number, value: number, point: string): InputError {
    return new InputError({
      place: { ...this.field.diffusivity.place, time },
      cause: `The diffusivity is ${Number(value.toPrecision(3))} at ${point}, inside the domain.`,
      fix: 'Change the formula so that it is nowhere negative.',
    });
  }
}
