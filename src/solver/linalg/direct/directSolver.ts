import { addScaled, largestMagnitude } from '../../arrays.ts';
import { ResidualMeter, type ResidualSize } from '../residual.ts';
import { LinearSolveFailure, type PreparedSystem, type SolveReport, type SparseMatrix } from '../types.ts';
import { probeVector } from '../vectors.ts';
import type { Placement } from './dissection.ts';
import { SparseLu, type Inverse } from './sparseLu.ts';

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
  private readonly lu = new SparseLu();
  private readonly meter = new ResidualMeter();

  prepare(matrix: SparseMatrix, placement: Placement): FactoredSystem {
    const inverse = this.lu.invert(matrix, placement);
    const system = new FactoredSystem(matrix, placement.components, inverse, this.meter);
    if (inverse.factors.smallestPivot < SUSPECT_PIVOT) system.refuseIfSingular();
    return system;
  }
}

function singular(): LinearSolveFailure {
  return new LinearSolveFailure('singular', 'The matrix is singular to working precision.');
}

class FactoredSystem implements PreparedSystem {
  private readonly matrix: SparseMatrix;
  private readonly components: number;
  readonly inverse: Inverse;
  private readonly meter: ResidualMeter;
  private provenRegular = false;

  constructor(matrix: SparseMatrix, components: number, inverse: Inverse, meter: ResidualMeter) {
    this.matrix = matrix;
    this.components = components;
    this.inverse = inverse;
    this.meter = meter;
  }

  solve(rightHandSide: Float64Array, solution: Float64Array): SolveReport {
    const { iterations, relative, backward } = this.refine(rightHandSide, solution);
    if (!(backward <= ACCEPTED_BACKWARD_ERROR)) throw singular();
    if (relative > SUSPECT_RESIDUAL) this.refuseIfSingular();
    return { iterations, residual: relative };
  }

  /** A small residual proves nothing here: a singular system has one too. Inverse iteration finds the null vector. */
  refuseIfSingular(): void {
    if (this.provenRegular) return;
    const { scaling } = this.inverse.factors;
    const probe = probeVector(this.matrix.size);
    const image = new Float64Array(probe.length);
    for (let pass = 0; pass < 2; pass++) {
      for (let i = 0; i < probe.length; i++) probe[i] /= scaling.rows[i];
      if (!(this.refine(probe, image).backward <= ACCEPTED_BACKWARD_ERROR)) throw singular();
      for (let i = 0; i < probe.length; i++) image[i] /= scaling.columns[i];
      const growth = largestMagnitude(image);
      if (!(growth < SINGULAR_GROWTH)) throw singular();
      for (let i = 0; i < probe.length; i++) probe[i] = image[i] / growth;
    }
    this.provenRegular = true;
  }

  private refine(rightHandSide: Float64Array, solution: Float64Array): ResidualSize & { iterations: number } {
    const { matrix, components, inverse, meter } = this;
    solution.set(rightHandSide);
    inverse.apply(solution);
    let previous = Infinity;
    for (let iterations = 1; ; iterations++) {
      const size = meter.measure(matrix, components, inverse.factors.scaling.rows, rightHandSide, solution);
      const gaining = size.backward > ROUNDING_LEVEL && size.backward < previous / 2;

      if (!gaining || iterations > MOST_REFINEMENTS) return { ...size, iterations };
      previous = size.backward;
      inverse.apply(meter.vector);
      addScaled(solution, 1, meter.vector);
    }
  }
}
