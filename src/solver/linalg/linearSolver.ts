import type { SolverChoice } from '../../model/problem.ts';
import { DirectSolver } from './direct/directSolver.ts';
import { prepareIteration } from './iterative/iterativeSolver.ts';
import { methodsFor, type Method } from './methods.ts';
import { checkedSystem, residentMatrix, type Solve, type System } from './system.ts';
import { LinearSolveFailure, type PreparedSystem, type SparseMatrix, type UnknownLayout } from './types.ts';
import { Arena } from '../wasm/arena.ts';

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

  /** Any failure is thrown in the solves; leave the matrix alone until the last one. */
  prepare(matrix: SparseMatrix, layout: UnknownLayout): PreparedSystem {
    const arena = (this.arena ??= Arena.ofThisThread());
    const candidates = methodsFor(this.choice, matrix.size, layout);
    const rank = ({ name }: Method): number => Number(this.experience.demoted.includes(name));
    const ranked = (): Method[] => candidates.toSorted((a, b) => rank(a) - rank(b));
    const resident = new Resident(arena, matrix, layout);
    let plan: { methods: Method[]; tolerance: number } | undefined;
    let current = 0;

    const setUp = (): void => {
      try {
        resident.solverBy(ranked()[0]);
      } catch (error) {
        if (!(error instanceof LinearSolveFailure)) throw error;
      }
    };
    const solve: PreparedSystem['solve'] = (rightHandSide, solution) => {
      const { methods, tolerance } = (plan ??= { methods: ranked(), tolerance: this.nextTolerance(layout) });
      resident.moveIn();
      if (isZero(rightHandSide)) {
        solution.fill(0);
        return { iterations: 0, residual: 0 };
      }
      const failures: LinearSolveFailure[] = [];
      for (; current < methods.length; current++) {
        try {
          const solveBy = resident.solverBy(methods[current]);
          const report = arena.borrow(() => {
            const x = arena.copyOf(solution);
            const report = solveBy(arena.copyOf(rightHandSide), x, tolerance);
            solution.set(x);
            return report;
          });
          for (const method of methods.slice(0, current))
            if (!rank(method)) this.experience.demoted.push(method.name);
          return report;
        } catch (error) {
          if (!(error instanceof LinearSolveFailure)) throw error;
          // Only the direct solver can prove that no other method is worth trying.
          if (methods[current].name === 'direct' && error.reason === 'singular') throw error;
          failures.push(error);
        }
      }
      current = 0;
      throw failures.find(({ reason }) => reason === 'stalled') ?? failures[0];
    };
    return { setUp, solve };
  }

  private nextTolerance({ order }: UnknownLayout): number {
    return (
      (order === 1 ? 1e-10 : 1e-12) * Math.min(1, SYSTEMS_AT_FULL_TOLERANCE / ++this.experience.systemCount)
    );
  }
}

/** A system in the arena, with the data of one method above it. */
class Resident {
  private readonly arena: Arena;
  private readonly matrix: SparseMatrix;
  private readonly layout: UnknownLayout;
  private home?: { system: System; generation: number; top: number };
  private ready?: { method: Method; solve: Solve };

  constructor(arena: Arena, matrix: SparseMatrix, layout: UnknownLayout) {
    this.arena = arena;
    this.matrix = matrix;
    this.layout = layout;
  }

  moveIn(): NonNullable<Resident['home']> {
    const { arena } = this;
    // Another solver may have had its turn in the arena since the last solve.
    if (this.home?.generation === arena.generation) return this.home;
    arena.reset();
    this.ready = undefined;
    const system = checkedSystem(arena, residentMatrix(arena, this.matrix), this.layout.components);
    return (this.home = { system, generation: arena.generation, top: arena.top });
  }

  solverBy(method: Method): Solve {
    const { system, top } = this.moveIn();
    if (this.ready?.method === method) return this.ready.solve;
    this.ready = undefined;
    this.arena.top = top;
    const direct = (solver: DirectSolver): Solve => solver.solve.bind(solver);
    const solve =
      method.name === 'direct'
        ? direct(new DirectSolver(system, this.layout))
        : prepareIteration(system, this.layout, method);
    this.ready = { method, solve };
    return solve;
  }
}

function isZero(vector: Float64Array): boolean {
  for (let i = 0; i < vector.length; i++) {
    if (vector[i] !== 0) return false;
  }
  return true;
}
