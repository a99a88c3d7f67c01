import type { Arena } from '../../wasm/arena.ts';
import type { Floats } from '../../wasm/generated.ts';

export type Operator = (x: Floats, image: Floats) => void;

export interface KrylovProblem {
  multiply: Operator;
  /** An approximate inverse. */
  precondition: Operator;
  /** For the residual's rows, and their reciprocals. */
  weights: Floats;
  inverseWeights: Floats;
}

/**
 * One cycle of flexible GMRES. Improves `x` until the weighted residual's norm is 1, and uses up the given residual.
 * Returns the iterations.
 */
export function improveByGmres(
  arena: Arena,
  { multiply, precondition, weights, inverseWeights }: KrylovProblem,
  residual: Floats,
  x: Floats,
  mostIterations: number,
): number {
  const { kernels } = arena;
  const size = x.length;
  const unweighted = arena.floats(size);
  const basis = [residual];
  const directions: Floats[] = [];
  let length = Math.sqrt(kernels.weighAndDot(size, residual, weights, residual));
  const leastSquares = new HessenbergLeastSquares(length);

  for (let j = 0; j < mostIterations && leastSquares.residual > 1; j++) {
    kernels.scaleAndWeigh(size, basis[j], 1 / length, inverseWeights, unweighted);
    directions.push(arena.floats(size));
    precondition(unweighted, directions[j]);
    const next = arena.floats(size);
    multiply(directions[j], next);
    basis.push(next);
    const column = [kernels.weighAndDot(size, next, weights, basis[0])];
    for (let i = 0; i <= j; i++)
      column.push(kernels.subtractAndDot(size, next, column[i], basis[i], basis[i + 1]));
    length = column[j + 1] = Math.sqrt(column[j + 1]);
    leastSquares.addColumn(column);
  }
  leastSquares.solve().forEach((coefficient, j) => kernels.addScaled(size, x, coefficient, directions[j]));
  return directions.length;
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
