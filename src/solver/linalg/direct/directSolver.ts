import { largestMagnitude } from '../../arrays.ts';
import { measureResidual, type ResidualSize } from '../residual.ts';
import { singular, type System } from '../system.ts';
import type { SolveReport } from '../types.ts';
import { probeVector } from '../vectors.ts';
import type { Floats } from '../../wasm/generated.ts';
import type { Placement } from './fronts.ts';
import { invert, type Inverse } from './sparseLu.ts';

const MOST_REFINEMENTS = 10;
/** Refinement ends at this backward error, or when it stops gaining. */
const ROUNDING_LEVEL = 1e-15;
const ACCEPTED_BACKWARD_ERROR = 1e-12;
/** A smaller pivot or a larger relative residual has the factors tested for a null vector. */
const SUSPECT_PIVOT = 1e-6;
const SUSPECT_RESIDUAL = 1e-8;
/** If the scaled inverse magnifies a vector this much, rounding decides the solution. */
const SINGULAR_GROWTH = 1e15;

/** Sparse LU with iterative refinement. */
export class DirectSolver {
  readonly inverse: Inverse;
  private readonly system: System;
  private provenRegular = false;

  constructor(system: System, placement: Placement) {
    this.inverse = invert(system, placement);
    this.system = { ...system, rowScales: this.inverse.scaling.rowScales };
    if (this.inverse.smallestPivot < SUSPECT_PIVOT) this.refuseIfSingular();
  }

  solve(load: Floats, x: Floats): SolveReport {
    const { iterations, relative, backward } = this.refine(load, x);
    if (!(backward <= ACCEPTED_BACKWARD_ERROR)) throw singular();
    if (relative > SUSPECT_RESIDUAL) this.refuseIfSingular();
    return { iterations, residual: relative };
  }

  /** A small residual proves nothing here: a singular system has one too. Inverse iteration finds the null vector. */
  private refuseIfSingular(): void {
    if (this.provenRegular) return;
    const { arena, matrix } = this.system;
    const { rowScales, columnScales } = this.inverse.scaling;
    arena.borrow(() => {
      const probe = arena.copyOf(probeVector(matrix.size));
      const image = arena.floats(matrix.size);
      for (let pass = 0; pass < 2; pass++) {
        for (let i = 0; i < probe.length; i++) probe[i] /= rowScales[i];
        if (!(this.refine(probe, image).backward <= ACCEPTED_BACKWARD_ERROR)) throw singular();
        for (let i = 0; i < probe.length; i++) image[i] /= columnScales[i];
        const growth = largestMagnitude(image);
        if (!(growth < SINGULAR_GROWTH)) throw singular();
        for (let i = 0; i < probe.length; i++) probe[i] = image[i] / growth;
      }
    });
    this.provenRegular = true;
  }

  private refine(load: Floats, x: Floats): ResidualSize & { iterations: number } {
    const { system, inverse } = this;
    const { arena } = system;
    inverse.apply(arena.copy(load, x));
    return arena.borrow(() => {
      const residual = arena.floats(x.length);
      for (let iterations = 1, previous = Infinity; ; iterations++) {
        const size = measureResidual(system, load, x, residual);
        const gaining = size.backward > ROUNDING_LEVEL && size.backward < previous / 2;
        if (!gaining || iterations > MOST_REFINEMENTS) return { ...size, iterations };
        previous = size.backward;
        inverse.apply(residual);
        arena.kernels.addScaled(x.length, x, 1, residual);
      }
    });
  }
}
