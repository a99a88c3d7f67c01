import type { SolverChoice } from '../../model/problem.ts';
import { DirectSolver } from './direct/directSolver.ts';
import type { PreparedSystem, SparseMatrix, UnknownLayout } from './types.ts';

/** Solves the systems of one run, step after step. */
export class LinearSolver {
  readonly choice: SolverChoice;
  private readonly direct = new DirectSolver();

  constructor(choice: SolverChoice) {
    this.choice = choice;
  }

  /** The result is valid until the next call. */
  prepare(matrix: SparseMatrix, layout: UnknownLayout): PreparedSystem {
    return this.direct.prepare(matrix, layout);
  }
}
