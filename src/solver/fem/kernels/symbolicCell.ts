import {
  add,
  call,
  constant,
  divide,
  type Expression,
  multiply,
  substitute,
  subtract,
  negate,
  variable,
  variablesOf,
} from '../../../model/formula/expression.ts';
import { range } from '../../arrays.ts';
import { LagrangeBasis, SLOTS } from '../../element/lagrange.ts';
import type { Rule } from '../../quadrature/rule.ts';

/** A function at each quadrature point, or a single value if it is the same at all of them. */
export type Samples = Expression[];
/** A number for each quadrature point. */
export type Table = number[];

/** An uncut cell, whose geometry and integrals are expressions of its corners. */
export class SymbolicCell {
  /** The names of the corners' coordinates, corner by corner. No user can write them. */
  readonly inputs: string[];
  /** Of the barycentric coordinates but the first, which are the cell's own axes. */
  readonly gradients: Expression[][];
  /** For each basis function. */
  readonly values: Table[];
  /** For each basis function, along each of the cell's own axes. */
  readonly derivatives: Table[][];
  private readonly axes: string[];
  private readonly volume: Expression;
  private readonly weights: Table;
  private readonly places: Map<string, Expression>[];

  constructor(axes: string[], order: number, rule: Rule) {
    const dimension = axes.length;
    const points = range(rule.count);
    const corners = range(dimension + 1).map((corner) => axes.map((axis) => `corner${corner}.${axis}`));
    const [origin, ...others] = corners.map((names) => names.map(variable));
    const edges = others.map((corner) => corner.map((coordinate, k) => subtract(coordinate, origin[k])));
    const normals =
      dimension === 2
        ? planeNormals(edges)
        : range(3).map((i) => cross(edges[(i + 1) % 3], edges[(i + 2) % 3]));
    const determinant = inner(edges[0], normals[0]);
    const inverse = divide(constant(1), determinant);
    this.axes = axes;
    this.inputs = corners.flat();
    this.gradients = normals.map((normal) => normal.map((entry) => multiply(entry, inverse)));
    this.volume = multiply(constant(dimension === 2 ? 1 / 2 : 1 / 6), call('abs', determinant));
    this.weights = points.map((p) => rule.weights[p]);
    this.places = points.map((p) => {
      const shares = range(dimension).map((a) => rule.barycentric[SLOTS * p + a + 1]);
      return new Map(
        axes.map((axis, k) => [
          axis,
          add(
            origin[k],
            combine(
              shares,
              edges.map((edge) => edge[k]),
            ),
          ),
        ]),
      );
    });

    const basis = new LagrangeBasis(dimension, order);
    const tabulate = (read: () => number): Table =>
      points.map((p) => {
        basis.evaluate(rule.barycentric, SLOTS * p);
        return read();
      });
    const { values, derivatives } = basis;
    this.values = range(basis.size).map((i) => tabulate(() => values[i]));
    this.derivatives = range(basis.size).map((i) =>
      range(dimension).map((a) => tabulate(() => derivatives[SLOTS * i + a + 1] - derivatives[SLOTS * i])),
    );
  }

  sample(formula: Expression): Samples {
    const varies = this.axes.some((axis) => variablesOf(formula).has(axis));
    return varies ? this.places.map((place) => substitute(formula, place)) : [formula];
  }

  /** The sum of the tables, each times its coefficient. */
  expand(coefficients: Expression[], tables: Table[]): Samples {
    const points = tables.every(isUniform) ? [0] : range(this.weights.length);
    return points.map((p) =>
      combine(
        tables.map((table) => table[p]),
        coefficients,
      ),
    );
  }

  /** Of the samples times the tables. Whatever is uniform is taken out of the sum over the points. */
  integral(samples: Samples, ...tables: Table[]): Expression {
    const varying = tables.filter((table) => !isUniform(table));
    const factor = tables.filter(isUniform).reduce((product, table) => product * table[0], 1);
    const weights = this.weights.map((weight, p) =>
      varying.reduce((product, table) => product * table[p], weight),
    );
    const mean =
      samples.length > 1
        ? combine(weights, samples)
        : multiply(constant(weights.reduce((a, b) => a + b)), samples[0]);
    return multiply(constant(factor), multiply(this.volume, mean));
  }
}

export function inner(a: Expression[], b: Expression[]): Expression {
  return add(...a.map((entry, k) => multiply(entry, b[k])));
}

export function pointwise(samples: Samples[], operation: (...values: Expression[]) => Expression): Samples {
  const count = Math.max(...samples.map(({ length }) => length));
  return range(count).map((p) => operation(...samples.map((values) => values[p] ?? values[0])));
}

function isUniform(table: Table): boolean {
  return table.every((value) => value === table[0]);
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
