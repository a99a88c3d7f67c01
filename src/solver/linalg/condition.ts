import { DirectSolver } from './direct/directSolver.ts';
import { checkedSystem, residentMatrix, mirror, withRepeats } from './system.ts';
import { LinearSolveFailure, type SparseMatrix, type UnknownLayout } from './types.ts';
import { norm, probeVector, scale } from './vectors.ts';
import { Arena } from '../wasm/arena.ts';
import type { Floats, Rows } from '../wasm/generated.ts';

type Operator = (x: Floats, image: Floats) => unknown;

const MOST_ITERATIONS = 60;
const SETTLED = 1e-3;

/** The spectral condition number of the matrix as given, estimated from below; Infinity if it is singular. */
export function estimateCondition(matrix: SparseMatrix, layout: UnknownLayout): number {
  if (matrix.size === 0) return 1;
  const arena = Arena.ofThisThread();
  arena.reset();
  const original = residentMatrix(arena, matrix);
  const both = [original, mirror(arena, original)];
  const product = (rows: Rows): Operator => {
    const repeating = withRepeats(arena, rows);
    return (x, image) => arena.kernels.multiplyRepeating(repeating, x, image);
  };
  const inverse = (rows: Rows): Operator => {
    const direct = new DirectSolver(checkedSystem(arena, rows, layout.components), layout);
    return (x, image) => direct.solve(x, image);
  };
  try {
    return (
      spectralNorm(arena, matrix.size, both.map(product)) *
      spectralNorm(arena, matrix.size, both.map(inverse))
    );
  } catch (error) {
    if (error instanceof LinearSolveFailure && error.reason === 'singular') return Infinity;
    throw error;
  }
}

/** Power iteration on AᵀA. */
function spectralNorm(arena: Arena, size: number, [apply, applyTransposed]: Operator[]): number {
  const x = arena.copyOf(probeVector(size));
  const image = arena.floats(size);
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
