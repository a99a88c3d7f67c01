import { LinearSolveFailure, type SparseMatrix, type SolveReport } from './types.ts';
import type { Arena } from '../wasm/arena.ts';
import type { Floats, Integers, RepeatingRows, Rows } from '../wasm/generated.ts';

/** A matrix in the arena that has passed the cheap tests for singularity. */
export interface System {
  arena: Arena;
  matrix: Rows;
  components: number;
  /** The reciprocal of each row's largest entry. */
  rowScales: Floats;
  repeats: Integers;
}

/** Overwrites the guess in `x`, or throws a `LinearSolveFailure`. The tolerance is for the relative residual. */
export type Solve = (load: Floats, x: Floats, tolerance: number) => SolveReport;

/** The matrix itself if it lies in the arena, or else a copy. */
export function residentMatrix(arena: Arena, source: SparseMatrix): Rows {
  const { size, rowStart, columns, values } = source;
  if ([rowStart, columns, values].every((array) => arena.holds(array))) return source as Rows;
  const entries = rowStart[size];
  const matrix = arena.rows(size, entries);
  matrix.rowStart.set(rowStart.subarray(0, size + 1));
  matrix.columns.set(columns.subarray(0, entries));
  matrix.values.set(values.subarray(0, entries));
  return matrix;
}

/** The transpose of a matrix with a symmetric pattern. */
export function mirror(arena: Arena, matrix: Rows): Rows {
  const values = arena.floats(matrix.rowStart[matrix.size]);
  arena.borrow(() => arena.kernels.transposeValues(matrix, values, arena.integers(matrix.size)));
  return { ...matrix, values };
}

/** For each row, how often it comes again, each time so many rows on and moved by so many columns. */
export function repeatsOf(arena: Arena, matrix: Rows, rowStep = 1, columnStep = 1): Integers {
  const repeats = arena.integers(matrix.size);
  arena.kernels.countRepeats(matrix, rowStep, columnStep, repeats);
  return repeats;
}

export function withRepeats(arena: Arena, matrix: Rows, rowStep = 1, columnStep = 1): RepeatingRows {
  return { matrix, rowStep, columnStep, repeats: repeatsOf(arena, matrix, rowStep, columnStep) };
}

/** An iteration would return one of a singular system's many solutions, so the usual causes are ruled out here. */
export function checkedSystem(arena: Arena, matrix: Rows, components: number): System {
  const rowScales = arena.floats(matrix.size);
  const repeats = repeatsOf(arena, matrix);
  arena.borrow(() => {
    const floating = arena.integers(matrix.size);
    const least = arena.kernels.scaleRows(matrix, components, repeats, rowScales, floating);
    if (Number.isNaN(least)) throw singular('The matrix has an entry that is not finite.');
    if (1 / least === Infinity) throw singular('The matrix has a row of zeros.');
    if (arena.kernels.hasFloatingPart(matrix, floating, arena.integers(matrix.size))) {
      throw singular(
        'The matrix is singular: on a part of the mesh, any constant can be added to the solution.',
      );
    }
  });
  return { arena, matrix, components, rowScales, repeats };
}

export function singular(message = 'The matrix is singular to working precision.'): LinearSolveFailure {
  return new LinearSolveFailure('singular', message);
}
