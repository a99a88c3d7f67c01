import { measureResidual, type ResidualSize } from '../residual.ts';
import type { Solve, System } from '../system.ts';
import { LinearSolveFailure, type UnknownLayout } from '../types.ts';
import { improveByGmres, type Operator } from './gmres.ts';
import { buildMultigrid } from './multigrid.ts';
import { stripCorrection } from './strip.ts';

export interface IterationSettings {
  exactStrip: boolean;
  mostIterations: number;
}

const RESTART = 30;
/** A residual this small against the terms of the equations is rounding, whatever the tolerance asks. */
const ROUNDING_LEVEL = 5e-16;
/** The huge iterates of a singular system reach the rounding level too, but not this relative residual. */
const LOOSEST_TOLERANCE = 1e-6;
/** A full cycle of GMRES that leaves a greater share of the residual has stalled. */
const STALLED = 0.8;

/** GMRES from the guess, preconditioned by multigrid. */
export function prepareIteration(system: System, layout: UnknownLayout, settings: IterationSettings): Solve {
  const { arena, matrix, components, rowScales } = system;
  const correctStrip = settings.exactStrip ? stripCorrection(system, layout) : undefined;
  const { multiply, cycle } = buildMultigrid(system, layout, settings.exactStrip);
  const precondition: Operator = (load, x) => {
    cycle(load, x);
    correctStrip?.(load, x);
  };
  const [residual, weights, inverseWeights] = [0, 1, 2].map(() => arena.floats(matrix.size));
  const problem = { multiply, precondition, weights, inverseWeights };

  return (load, x, tolerance) => {
    // From here on the strip's residual stays zero, so one strip solve in each cycle does the work of two.
    correctStrip?.(load, x);
    let iterations = 0;
    if (components > 1) {
      // A component that only the others drive has no size to be measured by until they have one.
      measureResidual(system, load, x, residual);
      arena.borrow(() => {
        const change = arena.floats(matrix.size);
        precondition(residual, change);
        arena.kernels.addScaled(matrix.size, x, 1, change);
      });
      iterations++;
    }
    for (let previous = Infinity; ;) {
      const size = measureResidual(system, load, x, residual);
      const targets = targetsFor(size, tolerance);
      const excess = Math.max(...size.norms.map((norm, c) => norm / targets[c]));
      if (excess <= 1) return { iterations, residual: size.relative };
      const allowed = Math.min(RESTART, settings.mostIterations - iterations);
      if (allowed <= 0 || !(excess < STALLED * previous)) throw stalled(iterations);
      // The margin saves a restart when the true residual is a little above the one that GMRES tracks.
      targets.forEach((target, c) =>
        arena.kernels.weighComponent(
          matrix.size,
          c,
          components,
          rowScales,
          1.1 / target,
          weights,
          inverseWeights,
        ),
      );
      const taken = arena.borrow(() => improveByGmres(arena, problem, residual, x, allowed));
      iterations += Math.max(taken, 1);
      previous = taken === RESTART ? excess : Infinity;
    }
  };
}

/** The tolerance is not on the drive: the terms of a fast exchange cancel, and would hide the slow change. */
function targetsFor({ loads, drive, terms }: ResidualSize, tolerance: number): Float64Array {
  return loads.map((load, c) =>
    Math.max(tolerance * load, Math.min(ROUNDING_LEVEL * terms[c], LOOSEST_TOLERANCE * drive[c])),
  );
}

function stalled(iterations: number): LinearSolveFailure {
  return new LinearSolveFailure(
    'stalled',
    `The multigrid solver had not converged after ${iterations} iterations.`,
  );
}
