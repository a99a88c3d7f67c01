import {
  add,
  call,
  constant,
  divide,
  type Expression,
  multiply,
  negate,
  substitute,
  subtract,
  variable,
  variablesOf,
} from '../../../model/formula/expression.ts';
import { range } from '../../arrays.ts';
import { SLOTS } from '../../element/lagrange.ts';
import type { Rule } from '../../quadrature/rule.ts';

/** An uncut cell with linear basis functions, whose geometry and integrals are expressions of its corners. */
export class SymbolicCell {
  /** The names of the corners' coordinates, corner by corner. No user can write them. */
  readonly inputs: string[];
  readonly corners: number[];
  readonly volume: Expression;
  /** Of each basis function. */
  readonly gradients: Expression[][];
  private readonly axes: string[];
  private readonly weights: Expression[];
  /** For each quadrature point, the basis functions there, and its coordinates by name. */
  private readonly basis: number[][];
  private readonly places: Map<string, Expression>[];

  constructor(axes: string[], rule: Rule) {
    const dimension = axes.length;
    this.axes = axes;
    this.corners = range(dimension + 1);
    this.inputs = this.corners.flatMap((corner) => axes.map((axis) => `corner${corner}.${axis}`));
    const [origin, ...others] = this.corners.map((i) =>
      this.inputs.slice(i * dimension, (i + 1) * dimension).map(variable),
    );
    const edges = others.map((corner) => corner.map((coordinate, k) => subtract(coordinate, origin[k])));

    const normals =
      dimension === 2
        ? planeNormals(edges)
        : range(3).map((i) => cross(edges[(i + 1) % 3], edges[(i + 2) % 3]));
    const determinant = inner(edges[0], normals[0]);
    const inverse = divide(constant(1), determinant);
    const gradients = normals.map((normal) => normal.map((entry) => multiply(entry, inverse)));
    this.gradients = [
      axes.map((_, k) => negate(add(...gradients.map((gradient) => gradient[k])))),
      ...gradients,
    ];
    this.volume = multiply(constant(dimension === 2 ? 1 / 2 : 1 / 6), call('abs', determinant));

    this.weights = range(rule.count).map((p) => multiply(constant(rule.weights[p]), this.volume));
    this.basis = range(rule.count).map((p) => this.corners.map((i) => rule.barycentric[SLOTS * p + i]));
    const coordinate = (basis: number[], k: number): Expression =>
      add(
        origin[k],
        combine(
          basis.slice(1),
          edges.map((edge) => edge[k]),
        ),
      );
    this.places = this.basis.map((basis) => new Map(axes.map((axis, k) => [axis, coordinate(basis, k)])));
  }

  /** A formula of space at each quadrature point; a single value if it is the same everywhere. */
  sample(formula: Expression): Expression[] {
    const varies = this.axes.some((axis) => variablesOf(formula).has(axis));
    return varies ? this.places.map((place) => substitute(formula, place)) : [formula];
  }

  /** The linear function with the given values at the corners, at each quadrature point. */
  interpolate(nodal: Expression[]): Expression[] {
    return this.basis.map((basis) => combine(basis, nodal));
  }

  integral(samples: Expression[]): Expression {
    return samples.length === 1 ? multiply(samples[0], this.volume) : inner(this.weights, samples);
  }

  /** The integrals against each basis function. */
  moments(samples: Expression[]): Expression[] {
    if (samples.length === 1)
      return this.corners.map(() => multiply(constant(1 / this.corners.length), samples[0], this.volume));
    return this.corners.map((i) => this.weighted(samples, (basis) => basis[i]));
  }

  /** The integral against the product of two basis functions. */
  massEntry(samples: Expression[], i: number, j: number): Expression {
    const { length } = this.corners;
    if (samples.length > 1) return this.weighted(samples, (basis) => basis[i] * basis[j]);
    return multiply(constant((i === j ? 2 : 1) / (length * (length + 1))), samples[0], this.volume);
  }

  private weighted(samples: Expression[], factorAt: (basis: number[]) => number): Expression {
    return combine(
      this.basis.map(factorAt),
      samples.map((sample, p) => multiply(this.weights[p], sample)),
    );
  }
}

export function inner(a: Expression[], b: Expression[]): Expression {
  return add(...a.map((entry, k) => multiply(entry, b[k])));
}

/** Applies an operation point by point, to samples of which any may be a single value. */
export function pointwise(
  samples: Expression[][],
  operation: (...values: Expression[]) => Expression,
): Expression[] {
  const count = Math.max(...samples.map(({ length }) => length));
  return range(count).map((p) => operation(...samples.map((values) => values[p] ?? values[0])));
}

function combine(factors: number[], values: Expression[]): Expression {
  return inner(factors.map(constant), values);
}

function planeNormals([a, b]: Expression[][]): Expression[][] {
  return [
    [b[1], negate(b[0])],
    [negate(a[1]), a[0]],
  ];
}

function cross(a: Expression[], b: Expression[]): Expression[] {
  return range(3).map((k) =>
    subtract(multiply(a[(k + 1) % 3], b[(k + 2) % 3]), multiply(a[(k + 2) % 3], b[(k + 1) % 3])),
  );
}
