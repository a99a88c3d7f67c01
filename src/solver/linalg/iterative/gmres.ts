import { addScaled, dot } from '../../arrays.ts';
import { multiply } from '../sparse.ts';
import type { SparseMatrix } from '../types.ts';
import { norm, scale } from '../vectors.ts';
import { floats, type Workspace } from '../workspace.ts';

/** Overwrites `x` with an approximation of A⁻¹ load. */
export type Preconditioner = (load: Float64Array, x: Float64Array) => void;

/** One cycle of flexible GMRES, which minimises the residual with its rows weighted. */
export class Gmres {
  private readonly basisSpaces: Workspace<Float64Array>[] = [];
  private readonly directionSpaces: Workspace<Float64Array>[] = [];
  private readonly unweighted = floats();

  /** Improves `x`, whose residual is given, until the weighted residual's norm is 1. Returns the iterations. */
  improve(
    matrix: SparseMatrix,
    preconditioner: Preconditioner,
    weights: Float64Array,
    residual: Float64Array,
    x: Float64Array,
    mostIterations: number,
  ): number {
    const { size } = matrix;
    const unweighted = this.unweighted.take(size);
    const basis = [(this.basisSpaces[0] ??= floats()).take(size)];
    const directions: Float64Array[] = [];
    weigh(residual, weights, basis[0]);
    let length = norm(basis[0]);
    const leastSquares = new HessenbergLeastSquares(length);

    for (let j = 0; j < mostIterations && leastSquares.residual > 1; j++) {
      scale(basis[j], 1 / length);
      unweigh(basis[j], weights, unweighted);
      directions.push((this.directionSpaces[j] ??= floats()).take(size));
      preconditioner(unweighted, directions[j]);
      const next = (this.basisSpaces[j + 1] ??= floats()).take(size);
      multiply(matrix, directions[j], next);
      weigh(next, weights, next);
      const column = [dot(next, basis[0])];
      for (let i = 0; i <= j; i++)
        column.push(subtractAndDot(next, column[i], basis[i], basis[i + 1] ?? next));
      length = column[j + 1] = Math.sqrt(column[j + 1]);
      basis.push(next);
      leastSquares.addColumn(column);
    }
    leastSquares.solve().forEach((coefficient, j) => addScaled(x, coefficient, directions[j]));
    return directions.length;
  }
}

function weigh(source: Float64Array, weights: Float64Array, target: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] = source[i] * weights[i];
}

function unweigh(source: Float64Array, weights: Float64Array, target: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] = source[i] / weights[i];
}

/** One pass for two steps of Gram-Schmidt: target -= factor * source, and then target · other. */
function subtractAndDot(
  target: Float64Array,
  factor: number,
  source: Float64Array,
  other: Float64Array,
): number {
  let sum = 0;
  for (let i = 0; i < target.length; i++) {
    const value = (target[i] -= factor * source[i]);
    sum += value * other[i];
  }
  return sum;
}

/** min |length e₁ - H y|, kept triangular by Givens rotations as H gains columns. */
class HessenbergLeastSquares {
  private readonly columns: number[][] = [];
  private readonly rotations: { cosine: number; sine: number }[] = [];
  private readonly target: number[];

  constructor(length: number) {
    this.target = [length];
  }

  get residual(): number {
    return Math.abs(this.target[this.columns.length]);
  }

  addColumn(column: number[]): void {
    const j = this.columns.length;
    this.rotations.forEach(({ cosine, sine }, i) => {
      const upper = cosine * column[i] + sine * column[i + 1];
      column[i + 1] = cosine * column[i + 1] - sine * column[i];
      column[i] = upper;
    });
    const length = Math.hypot(column[j], column[j + 1]);
    const rotation = { cosine: column[j] / length, sine: column[j + 1] / length };
    column[j] = length;
    this.target.push(-rotation.sine * this.target[j]);
    this.target[j] *= rotation.cosine;
    this.rotations.push(rotation);
    this.columns.push(column);
  }

  solve(): number[] {
    const y = this.target.slice(0, this.columns.length);
    for (let j = y.length - 1; j >= 0; j--) {
      y[j] /= this.columns[j][j];
      for (let i = 0; i < j; i++) y[i] -= this.columns[j][i] * y[j];
    }
    return y;
  }
}
