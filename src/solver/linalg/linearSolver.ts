import type { SolverChoice } from '../../model/problem.ts';
import { DirectSolver } from './direct/directSolver.ts';
import { IterativeSolver } from './iterative/iterativeSolver.ts';
import { methodsFor, type Method } from './methods.ts';
import { LinearSolveFailure, type PreparedSystem, type SparseMatrix, type UnknownLayout } from './types.ts';

/** After this many systems the tolerance falls as 1 / count, so that a long run's errors cannot pile up. */
const SYSTEMS_AT_FULL_TOLERANCE = 100;

/** Solves the systems of one run, step after step. */
export class LinearSolver {
  private readonly choice: SolverChoice;
  private readonly direct = new DirectSolver();
  private readonly iterative = new IterativeSolver();
  /** Methods that failed where a later one succeeded; the following steps try them last. */
  private readonly demoted = new Set<Method['name']>();
  private systemCount = 0;

  constructor(choice: SolverChoice) {
    this.choice = choice;
  }

  /** The result is valid until the next call. The work is done, and any failure thrown, in its first solve. */
  prepare(matrix: SparseMatrix, layout: UnknownLayout): PreparedSystem {
    const rank = ({ name }: Method): number => Number(this.demoted.has(name));
    const methods = methodsFor(this.choice, matrix.size, layout).toSorted((a, b) => rank(a) - rank(b));
    const tolerance =
      (layout.order === 1 ? 1e-10 : 1e-12) * Math.min(1, SYSTEMS_AT_FULL_TOLERANCE / ++this.systemCount);
    const setUp = (method: Method): PreparedSystem =>
      method.name === 'direct'
        ? this.direct.prepare(matrix, layout)
        : this.iterative.prepare(matrix, layout, { ...method, tolerance });
    let current = 0;
    let prepared: PreparedSystem | undefined;

    const solve: PreparedSystem['solve'] = (rightHandSide, solution) => {
      if (isZero(rightHandSide)) {
        solution.fill(0);
        return { iterations: 0, residual: 0 };
      }
      const guess = solution.slice();
      const failures: LinearSolveFailure[] = [];
      for (; current < methods.length; current++) {
        try {
          prepared ??= setUp(methods[current]);
          const report = prepared.solve(rightHandSide, solution);
          for (const { name } of methods.slice(0, current)) this.demoted.add(name);
          return report;
        } catch (error) {
          if (!(error instanceof LinearSolveFailure)) throw error;
          prepared = undefined;
          solution.set(guess);
          // Only the direct solver can prove that no other method is worth trying.
          if (methods[current].name === 'direct' && error.reason === 'singular') throw error;
          failures.push(error);
        }
      }
      current = 0;
      throw failures.find(({ reason }) => reason === 'stalled') ?? failures[0];
    };
    return { solve };
  }
}

function isZero(vector: Float64Array): boolean {
  for (let i = 0; i < vector.length; i++) {
    if (vector[i] !== 0) return false;
  }
  return true;
}
