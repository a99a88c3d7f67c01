import { addScaled } from '../../arrays.ts';
import { ResidualMeter, type ResidualSize } from '../residual.ts';
import { rowScales } from '../scaling.ts';
import { LinearSolveFailure, type PreparedSystem, type SparseMatrix, type UnknownLayout } from '../types.ts';
import { floats } from '../workspace.ts';
import { Gmres, type Preconditioner } from './gmres.ts';
import { Multigrid } from './multigrid.ts';
import { StripSolver } from './strip.ts';

export interface IterationSettings {
  exactStrip: boolean;
  /** For the residual, relative to the right-hand side. */
  tolerance: number;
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
export class IterativeSolver {
  private readonly multigrid = new Multigrid();
  private readonly strip = new StripSolver();
  private readonly gmres = new Gmres();
  private readonly meter = new ResidualMeter();
  private readonly work = floats();

  prepare(matrix: SparseMatrix, layout: UnknownLayout, settings: IterationSettings): PreparedSystem {
    const { multigrid, gmres, meter } = this;
    const { components } = layout;
    const scales = rowScales(matrix, components);
    const strip = settings.exactStrip ? this.strip : undefined;
    strip?.prepare(matrix, layout);
    multigrid.prepare(matrix, layout, settings.exactStrip);
    const precondition: Preconditioner = (load, x) => {
      multigrid.cycle(load, x);
      strip?.correct(load, x);
    };

    const solve: PreparedSystem['solve'] = (load, x) => {
      const measure = (): ResidualSize => meter.measure(matrix, components, scales, load, x);
      const work = this.work.take(matrix.size);
      // From here on the strip's residual stays zero, so one strip solve in each cycle does the work of two.
      strip?.correct(load, x);
      let iterations = 0;
      if (components > 1) {
        // A component that only the others drive has no size to be measured by until they have one.
        measure();
        precondition(meter.vector, work);
        addScaled(x, 1, work);
        iterations++;
      }
      for (let previous = Infinity; ;) {
        const size = measure();
        const targets = targetsFor(size, settings.tolerance);
        const excess = Math.max(...size.norms.map((norm, c) => norm / targets[c]));
        if (excess <= 1) return { iterations, residual: size.relative };
        const allowed = Math.min(RESTART, settings.mostIterations - iterations);
        if (allowed <= 0 || !(excess < STALLED * previous)) throw stalled(iterations);
        // The margin saves a restart when the true residual is a little above the one that GMRES tracks.
        for (let c = 0; c < components; c++) {
          const weight = 1.1 / targets[c];
          for (let i = c; i < work.length; i += components) work[i] = scales[i] * weight;
        }
        const taken = gmres.improve(matrix, precondition, work, meter.vector, x, allowed);
        iterations += Math.max(taken, 1);
        previous = taken === RESTART ? excess : Infinity;
      }
    };
    return { solve };
  }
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
