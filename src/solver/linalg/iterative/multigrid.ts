import { SparseLu, type Inverse } from '../direct/sparseLu.ts';
import { computeResidual, findDiagonal, multiply } from '../sparse.ts';
import type { SparseMatrix, UnknownLayout } from '../types.ts';
import { floats } from '../workspace.ts';
import { GalerkinProduct } from './galerkin.ts';
import { IncompleteLu } from './incompleteLu.ts';
import { Interpolator, type Coarsening } from './interpolation.ts';
import { placeOnLattice, type LatticeNodes } from './lattice.ts';

const COARSEST_NODES = 100;
/** A level whose row sums reach this share of its diagonal is ruled by mass, and needs no coarser one. */
const RULED_BY_MASS = 0.15;
const SAMPLED_ROWS = 500;
/** Lattice points that the domain barely touches can be linearly dependent; this keeps the matrix regular. */
const COARSEST_SHIFT = 1e-11;

class Level {
  readonly smoother = new IncompleteLu();
  readonly interpolator = new Interpolator();
  readonly product = new GalerkinProduct();
  private readonly vectors = floats();
  matrix!: SparseMatrix;
  coarsening?: Coarsening;
  inverse?: Inverse;
  load!: Float64Array;
  solution!: Float64Array;
  residual!: Float64Array;

  reset(matrix: SparseMatrix): void {
    const { size } = matrix;
    const vectors = this.vectors.take(3 * size);
    this.matrix = matrix;
    this.coarsening = this.inverse = undefined;
    this.load = vectors.subarray(0, size);
    this.solution = vectors.subarray(size, 2 * size);
    this.residual = vectors.subarray(2 * size);
  }
}

/** A V-cycle on Galerkin levels, which are lattices laid over the nodes and so need no mesh hierarchy. */
export class Multigrid {
  private readonly levels: Level[] = [];
  private readonly coarsest = new SparseLu();

  /** Unless the strip is solved exactly beside the cycle, it needs the coarse levels whatever the mass. */
  prepare(fine: SparseMatrix, layout: UnknownLayout, exactStrip: boolean): void {
    const { components, inStrip } = layout;
    let matrix = fine;
    let nodes: LatticeNodes | undefined;
    // Fast exchange between components looks like mass in each row, but does not damp their sum.
    let massShare = exactStrip && components === 1 ? measureMassShare(fine, inStrip) : 0;
    for (let depth = 0; ; depth++) {
      const level = (this.levels[depth] ??= new Level());
      level.reset(matrix);
      if (nodes && matrix.size <= COARSEST_NODES * components) {
        for (const k of findDiagonal(matrix, new Int32Array(matrix.size)))
          matrix.values[k] *= 1 + COARSEST_SHIFT;
        level.inverse = this.coarsest.invert(matrix, { ...layout, points: nodes.coordinates });
        return;
      }
      level.smoother.factor(matrix, layout, depth === 0 ? inStrip : undefined);
      if (massShare >= RULED_BY_MASS) return;
      level.coarsening = level.interpolator.coarsen(nodes ?? placeOnLattice(fine, layout), components);
      nodes = level.coarsening.coarseNodes;
      matrix = level.product.form(matrix, level.coarsening);
      massShare *= 4;
    }
  }

  /** Overwrites `x` with an approximation of A⁻¹ load. */
  cycle(load: Float64Array, x: Float64Array, depth = 0): void {
    const { matrix, smoother, coarsening, inverse, residual } = this.levels[depth];
    if (inverse) {
      x.set(load);
      return inverse.apply(x);
    }
    if (coarsening) {
      const coarse = this.levels[depth + 1];
      multiply(coarsening.restriction, load, coarse.load);
      this.cycle(coarse.load, coarse.solution, depth + 1);
      multiply(coarsening.prolongation, coarse.solution, x);
      computeResidual(matrix, load, x, residual);
    } else {
      x.fill(0);
      residual.set(load);
    }
    smoother.addCorrection(residual, x);
  }
}

/** Row sum over diagonal away from the strip, about h² / (4 diffusivity dt); 0 if all is strip. */
function measureMassShare({ size, rowStart, columns, values }: SparseMatrix, inStrip: Uint8Array): number {
  const shares: number[] = [];
  for (let row = 0; row < size; row += Math.ceil(size / SAMPLED_ROWS)) {
    if (inStrip[row]) continue;
    let sum = 0;
    let diagonal = 0;
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      sum += values[k];
      if (columns[k] === row) diagonal = values[k];
    }
    shares.push(sum / diagonal);
  }
  // The diffusivity may vary, so the most diffusive tenth decides.
  return Float64Array.from(shares).sort()[Math.floor(shares.length / 10)] ?? 0;
}
