import { RunError } from '../../model/errors.ts';
import { variablesOf } from '../../model/formula/expression.ts';
import type { Field, Form, Problem } from '../../model/problem.ts';
import { largestMagnitude } from '../arrays.ts';

import type { Calculus } from '../fem/calculus.ts';
import { ReactionTerms } from '../fem/reactionTerms.ts';
import type { FieldSystem, StepSetting } from '../fem/stepSystem.ts';

import {
  estimateCondition,
  LinearSolveFailure,
  LinearSolver,
  type PreparedSystem,
  type UnknownLayout,
} from '../linalg/index.ts';
import type { RepeatingRows } from '../wasm/generated.ts';
import { CoupledSystem, interleave, separate } from './coupledSystem.ts';
import type { Past } from './history.ts';
import { solveByNewton } from './newton.ts';
import type { PreparedLevel } from './preparer.ts';

export interface GroupSolution {
  solutions: Float64Array[];
  iterations: number;
  residual: number;
  conditionNumber?: number;
  /** For each field. */
  peclets: number[];
  /** For each field, how fast its reaction can multiply it. */
  growths: number[];
  /** For each field, the rate at which it gains mass from nowhere. */
  imbalances: number[];
}

/** Closing the balance only removes the linear solver's error. A shift beyond this would hide something else. */
const LARGEST_SHIFT = 1e-5;

/** Splits the fields into those that must be solved together because their sources name each other. */
export function coupledFields(fields: Field[]): Field[][] {
  const names = (a: Field, b: Field): boolean => !!a.source && variablesOf(a.source.expression).has(b.name);
  let groups: Field[][] = [];
  for (const field of fields) {
    const linked = groups.filter((group) =>
      group.some((other) => names(field, other) || names(other, field)),
    );
    groups = [...groups.filter((group) => !linked.includes(group)), [...linked.flat(), field]];
  }
  return groups;
}

/** Solves one time step for fields that react with each other, or for a single one. */
export class FieldGroup {
  readonly fields: Field[];
  readonly solver: LinearSolver;
  private readonly problem: Problem;
  private readonly form: Form;
  private readonly reactions: (ReactionTerms | undefined)[];
  private anticipated?: PreparedSystem;

  constructor(calculus: Calculus, fields: Field[], form: Form) {
    this.fields = fields;
    this.problem = calculus.problem;
    this.form = form;
    this.solver = new LinearSolver(this.problem.method.solver);
    this.reactions = fields.map((field) =>
      calculus.reacts(field) ? new ReactionTerms(calculus, field, fields) : undefined,
    );
  }

  /** Sets up the linear solver before the past is known, if the matrix does not depend on that. */
  anticipate(prepared: PreparedLevel, systems: FieldSystem[]): void {
    if (this.reactions.some(Boolean)) return;
    const matrix = prepared.sparsity.matrixOf([[systems[0].matrix]]);
    this.anticipated = this.solver.prepare(matrix, layoutOf(prepared, systems));
    this.anticipated.setUp();
  }

  /** Uses up the systems, which are those of its fields. */
  solve(setting: PreparedLevel, systems: FieldSystem[], pastOf: (field: Field) => Past): GroupSolution {
    const { basis, space, sparsity } = setting;
    const count = this.fields.length;
    const isLinear = this.reactions.every((reaction) => reaction?.isLinear ?? true);
    const { arena } = space;
    const { guess, massRates } = arena.borrow(() => {
      const pasts = this.fields.map(pastOf);
      systems.forEach((system, f) => this.addPast(system, pasts[f], setting, setting.mass));
      // Extrapolation overshoots a stiff reaction, and could lead Newton's method to another root.
      const guesses = pasts.map((past) => (isLinear ? past.extrapolated : past.latest));
      const [open, means] = [arena.integers(space.size), arena.floats(space.size)];
      for (const guess of guesses) arena.kernels.fillGaps(sparsity.pattern, guess, open, means);
      return { guess: interleave(guesses).slice(), massRates: pasts.map(({ massRate }) => massRate) };
    });
    const peclets = systems.map(({ largest }) => largest.peclet);
    const layout = layoutOf(setting, systems);
    const result: GroupSolution = {
      solutions: [],
      iterations: 0,
      residual: 0,
      peclets,
      growths: [],
      imbalances: [],
    };

    const linearise = (at: Float64Array): CoupledSystem => {
      const solutions = separate(at, count);
      const tangents = this.reactions.map((reaction) => reaction?.tangentAt(setting, solutions));
      result.growths = tangents.map((tangent) => tangent?.growth ?? 0);
      return new CoupledSystem(setting, basis.masses, systems, tangents);
    };
    const solve = (system: CoupledSystem, guess: Float64Array): Float64Array =>
      this.solveLinear(system, layout, guess, massRates, result);
    const residualNorm = (system: CoupledSystem, at: Float64Array): number => system.residualNorm(at);

    const solution = isLinear
      ? solve(linearise(guess), guess)
      : solveByNewton(
          { fields: count, linearise, residualNorm, solve: (system, at) => solve(system, at.slice()) },
          guess,
        );
    if (!solution) throw this.reactionFailure();
    if (this.problem.method.conditionNumber)
      result.conditionNumber = estimateCondition(linearise(solution).matrix, layout);
    return { ...result, solutions: separate(solution, count) };
  }

  private addPast(
    system: FieldSystem,
    { rate, integratedRate }: Past,
    { sparsity, space: { arena, size } }: StepSetting,
    mass: RepeatingRows,
  ): void {
    if (integratedRate) arena.kernels.addScaled(size, system.load, -1, integratedRate);
    for (const matrix of [integratedRate ? undefined : mass, system.streamlineMass]) {
      if (matrix && rate) arena.kernels.addScaled(size, system.load, -1, sparsity.times(matrix, rate));
    }
  }

  /** Overwrites the guess. */
  private solveLinear(
    system: CoupledSystem,
    layout: UnknownLayout,
    guess: Float64Array,
    massRates: number[],
    result: GroupSolution,
  ): Float64Array {
    const prepared = this.anticipated ?? this.solver.prepare(system.matrix, layout);
    this.anticipated = undefined;
    const solveFor = (load: Float64Array, solution: Float64Array): Float64Array => {
      const { iterations, residual } = prepared.solve(load, solution);
      result.iterations += iterations;
      result.residual = Math.max(result.residual, residual);
      return solution;
    };
    const guessSize = this.form === 'conservative' ? largestMagnitude(guess) : 0;
    const solution = solveFor(system.load, guess);

    if (this.form === 'conservative') {
      const size = Math.max(largestMagnitude(solution), guessSize);
      const constants = massRates.map((_, f) =>
        system.inField(f, new Float64Array(layout.inStrip.length).fill(1)),
      );
      if (
        !system
          .balance(solution, constants, massRates)
          .every((shift) => Math.abs(shift) <= LARGEST_SHIFT * size)
      ) {
        throw new LinearSolveFailure('singular', 'The solution does not satisfy the balance of mass.');
      }
    } else if (this.problem.method.massConstraint) {
      // The Lagrange multiplier acts as a uniform source; these are the responses to it.
      const responses = massRates.map((_, f) =>
        solveFor(system.inField(f, system.masses), new Float64Array(guess.length)),
      );
      system.balance(solution, responses, massRates);
    }
    result.imbalances = system.imbalances(solution, massRates);
    return solution;
  }

  private reactionFailure(): RunError {
    const reacting = this.fields.filter((_, f) => this.reactions[f]);
    return new RunError({
      place: reacting[0].source?.place ?? {},
      cause: `Newton's method found no solution for the reactions of ${reacting.map(({ name }) => name).join(', ')}.`,
      fix: 'Raise time.steps. If it then fails at the same time, the solution itself blows up there.',
    });
  }
}

function layoutOf({ space, inStrip }: PreparedLevel, systems: FieldSystem[]): UnknownLayout {
  const { dimension, nodes, mesh, points } = space;
  const peclet = Math.max(...systems.map(({ largest }) => largest.peclet));
  return {
    dimension,
    order: nodes.order,
    cellSize: mesh.cellSize,
    points,
    inStrip,
    components: systems.length,
    peclet,
  };
}
