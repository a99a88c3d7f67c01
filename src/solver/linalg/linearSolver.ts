import type { SolverChoice } from '../../model/problem.ts';
import { DirectSolver } from './direct/directSolver.ts';
import { prepareIteration } from './iterative/iterativeSolver.ts';
import { methodsFor, type Method } from './methods.ts';
import { checkedSystem, copyMatrix, type Solve, type System } from './system.ts';
import { LinearSolveFailure, type PreparedSystem, type SparseMatrix, type UnknownLayout } from './types.ts';
import { Arena } from './wasm/arena.ts';

/** After this many systems the tolerance falls as 1 / count, so that a long run's errors cannot pile up. */
const SYSTEMS_AT_FULL_TOLERANCE = 100;

/** What a solver has learnt from the systems so far. */
export interface SolverExperience {
  systemCount: number;
  /** Methods that failed where a later one succeeded; the following steps try them last. */
  demoted: Method['name'][];
}

/** Solves the systems of one run, step after step. */
export class LinearSolver {
  experience: SolverExperience = { systemCount: 0, demoted: [] };
  private readonly choice: SolverChoice;
  private arena?: Arena;

  constructor(choice: SolverChoice) {
    this.choice = choice;
  }

  /** The work is done, and any failure thrown, in the solves; leave the matrix alone until the last one. */
  prepare(matrix: SparseMatrix, layout: UnknownLayout): PreparedSystem {
    const { experience } = this;
    const rank = ({ name }: Method): number => Number(experience.demoted.includes(name));
    const methods = methodsFor(this.choice, matrix.size, layout).toSorted((a, b) => rank(a) - rank(b));
    const tolerance =
      (layout.order === 1 ? 1e-10 : 1e-12) *
      Math.min(1, SYSTEMS_AT_FULL_TOLERANCE / ++experience.systemCount);
    const setUp = (system: System, method: Method): Solve => {
      if (method.name !== 'direct') return prepareIteration(system, layout, { ...method, tolerance });
      const direct = new DirectSolver(system, layout);
      return (load, x) => direct.solve(load, x);
    };
    let current = 0;
    let resident: Resident | undefined;

    const solve: PreparedSystem['solve'] = (rightHandSide, solution) => {
      const arena = (this.arena ??= Arena.ofThisThread());
      // Another solver may have had its turn in the arena since the last solve.
      if (resident?.generation !== arena.generation) resident = moveIn(arena, matrix, layout);
      if (isZero(rightHandSide)) {
        solution.fill(0);
        return { iterations: 0, residual: 0 };
      }
      const failures: LinearSolveFailure[] = [];
      for (; current < methods.length; current++) {
        try {
          const prepared = (resident.prepared ??= setUp(resident.system, methods[current]));
          const report = arena.borrow(() => {
            const x = arena.copyOf(solution);
            const report = prepared(arena.copyOf(rightHandSide), x);
            solution.set(x);
            return report;
          });
          for (const method of methods.slice(0, current))
            if (!rank(method)) experience.demoted.push(method.name);
          return report;
        } catch (error) {
          if (!(error instanceof LinearSolveFailure)) throw error;
          resident.prepared = undefined;
          arena.top = resident.top;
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

/** A system in the arena, with the method's data above `top`. */
interface Resident {
  system: System;
  generation: number;
  top: number;
  prepared?: Solve;
}

function moveIn(arena: Arena, matrix: SparseMatrix, { components }: UnknownLayout): Resident {
  arena.reset();
  const system = checkedSystem(arena, copyMatrix(arena, matrix), components);
  return { system, generation: arena.generation, top: arena.top };
}

function isZero(vector: Float64Array): boolean {
  for (let i = 0; i < vector.length; i++) {
    if (vector[i] !== 0) return false;
  }
  return true;
}
