import { InputError } from '../../model/errors.ts';
import { largestMagnitude } from '../arrays.ts';
import { separate } from './coupledSystem.ts';

export interface NewtonProblem<Linearisation> {
  fields: number;
  linearise(at: Float64Array): Linearisation;
  residualNorm(linearisation: Linearisation, at: Float64Array): number;
  /** The zero of the linearisation, as a new vector. */
  solve(linearisation: Linearisation, guess: Float64Array): Float64Array;
}

const MAX_ITERATIONS = 50;
const MAX_HALVINGS = 12;
/** After a change this small, quadratic convergence leaves only round-off. */
const TOLERANCE = 1e-7;

/** Newton's method, damped. Returns nothing if it does not converge. */
export function solveByNewton<L>(problem: NewtonProblem<L>, start: Float64Array): Float64Array | undefined {
  let current = start;
  let linearisation = problem.linearise(current);
  let residual = problem.residualNorm(linearisation, current);
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    let trial = problem.solve(linearisation, current);
    if (hasSettled(current, trial, problem.fields, iteration)) return trial;
    // Full steps may raise the residual for a while and still be the quickest way; later, only descent is safe.
    const allowed = (iteration < 10 ? 2 : 1) * residual;
    for (let halvings = 0; ; halvings++) {
      try {
        linearisation = problem.linearise(trial);
        residual = problem.residualNorm(linearisation, trial);
        if (residual <= allowed || halvings === MAX_HALVINGS) break;
      } catch (error) {
        // The step may have left the values for which the reaction is defined.
        if (!(error instanceof InputError) || halvings === MAX_HALVINGS) throw error;
      }
      const from = current;
      trial = trial.map((value, i) => (value + from[i]) / 2);
    }
    current = trial;
  }
  return undefined;
}

function hasSettled(before: Float64Array, after: Float64Array, fields: number, iteration: number): boolean {
  const change = after.map((value, i) => value - before[i]);
  const sizes = separate(after, fields).map(largestMagnitude);
  // A field that should be zero holds only the others' round-off, and never settles on its own scale.
  const noise = iteration < 8 ? 0 : 1e-12 * Math.max(...sizes);
  return separate(change, fields).every(
    (values, f) => largestMagnitude(values) <= TOLERANCE * sizes[f] + noise,
  );
}
