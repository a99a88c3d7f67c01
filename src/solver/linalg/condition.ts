import { DirectSolver } from './direct/directSolver.ts';
import { multiply, transposeValues } from './sparse.ts';
import { LinearSolveFailure, type SparseMatrix, type UnknownLayout } from './types.ts';
import { norm, probeVector, scale } from './vectors.ts';

type Operator = (x: Float64Array, image: Float64Array) => unknown;

const MOST_ITERATIONS = 60;
const SETTLED = 1e-3;

/** The spectral condition number of the matrix as given, estimated from below; Infinity if it is singular. */
export function estimateCondition(matrix: SparseMatrix, layout: UnknownLayout): number {
  if (matrix.size === 0) return 1;
  const transposed = { ...matrix, values: transposeValues(matrix, new Float64Array(matrix.values.length)) };
  try {
    const inverse = new DirectSolver().prepare(matrix, layout);
    const inverseTransposed = new DirectSolver().prepare(transposed, layout);
    const largest = spectralNorm(
      matrix.size,
      (x, image) => multiply(matrix, x, image),
      (x, image) => multiply(transposed, x, image),
    );
    const inverseOfSmallest = spectralNorm(
      matrix.size,
      (x, image) => inverse.solve(x, image),
      (x, image) => inverseTransposed.solve(x, image),
    );
    return largest * inverseOfSmallest;
  } catch (error) {
    if (error instanceof LinearSolveFailure && error.reason === 'singular') return Infinity;
    throw error;
  }
}

/** Power iteration on AᵀA. */
function spectralNorm(size: number, apply: Operator, applyTransposed: Operator): number {
  const x = probeVector(size);
  const image = new Float64Array(size);
  let estimate = 0;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    scale(x, 1 / norm(x));
    apply(x, image);
    scale(image, 1 / norm(image));
    applyTransposed(image, x);
    const previous = estimate;
    estimate = norm(x);
    if (estimate - previous < SETTLED * estimate) break;
  }
  return estimate;
}
