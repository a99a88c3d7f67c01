import { differentiate } from '../../model/formula/derivative.ts';
import { checkDerivedSize } from '../../model/formula/derivedSize.ts';
import { Evaluator } from '../../model/formula/evaluator.ts';
import {
  add,
  call,
  constant,
  divide,
  type Expression,
  multiply,
  negate,
  subtract,
  variablesOf,
} from '../../model/formula/expression.ts';
import type { Field, Formula, Problem } from '../../model/problem.ts';

/** Vector calculus on the formulas of one problem, and evaluators on its scales. */
export class Calculus {
  readonly problem: Problem;
  readonly axes: string[];
  readonly velocity: Expression[];
  private readonly scale: { length: number; time: number };

  constructor(problem: Problem, cellSize: number) {
    const { start, end, steps } = problem.time;
    this.problem = problem;
    this.axes = ['x', 'y', 'z'].slice(0, problem.dimension);
    this.velocity = problem.velocity.map(({ expression }) => expression);
    this.scale = { length: cellSize, time: (end - start) / steps };
  }

  /** Its inputs are the coordinates, then the given ones. */
  evaluator(formulas: Formula[], furtherInputs: string[] = []): Evaluator {
    checkDerivedSize(formulas);
    return this.evaluatorOf([...this.axes, ...furtherInputs], formulas);
  }

  evaluatorOf(inputs: string[], formulas: Formula[]): Evaluator {
    return new Evaluator(formulas, inputs, this.scale);
  }

  gradient(scalar: Expression): Expression[] {
    return this.axes.map((axis) => differentiate(scalar, axis));
  }

  gradientOf({ expression, place }: Formula): Formula[] {
    return this.gradient(expression).map((derivative) => ({ expression: derivative, place }));
  }

  divergence(vector: Expression[]): Expression {
    return add(...vector.map((component, i) => differentiate(component, this.axes[i])));
  }

  dot(a: Expression[], b: Expression[]): Expression {
    return add(...a.map((component, i) => multiply(component, b[i])));
  }

  diffusiveFlux({ diffusivity }: Field, solution: Expression): Expression[] {
    return this.gradient(solution).map((slope) => multiply(diffusivity.expression, slope));
  }

  /** Whether the field's source names any field. */
  reacts({ source }: Field): boolean {
    return !!source && this.problem.fields.some(({ name }) => variablesOf(source.expression).has(name));
  }

  /** The field's own source, or else the one that makes `exact` the solution. */
  sourceOf(field: Field): Formula {
    if (field.source) return field.source;
    if (!field.exact) return { expression: constant(0), place: field.place };
    const { expression: u, place } = field.exact;
    const transport = add(differentiate(u, 't'), this.divergence(this.velocity.map((w) => multiply(u, w))));
    return { expression: subtract(transport, this.divergence(this.diffusiveFlux(field, u))), place };
  }

  /** A velocity of the zero set, of which only the normal part has a meaning. */
  boundaryVelocity(): Expression[] {
    if (this.problem.boundaryMotion === 'carried') return this.velocity;
    const { expression } = this.problem.levelSet;
    const gradient = this.gradient(expression);
    const squared = this.dot(gradient, gradient);
    const factor = negate(divide(differentiate(expression, 't'), squared));
    return gradient.map((slope) => call('if', squared, multiply(factor, slope), constant(0)));
  }
}

export function describePoint(coordinates: Float64Array[], point: number): string {
  return `(${coordinates.map((axis) => Number(axis[point].toPrecision(4))).join(', ')})`;
}
