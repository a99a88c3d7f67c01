import { invert } from '../direct/sparseLu.ts';
import { checkedSystem, repeatsOf, type System } from '../system.ts';
import type { UnknownLayout } from '../types.ts';
import type { Integers, Rows } from '../../wasm/generated.ts';
import { galerkinProduct } from './galerkin.ts';
import type { Operator } from './gmres.ts';
import { coarsen } from './interpolation.ts';
import { placeOnLattice, type LatticeNodes } from './lattice.ts';
import { smootherFor, type Smoother } from './smoother.ts';
import { twice } from './twice.ts';

const COARSEST_NODES = 100;
/** A level whose row sums reach this share of its diagonal is ruled by mass, and needs no coarser one. */
const RULED_BY_MASS = 0.15;
/** Beyond this share of the finer level's size, the cost of two visits would grow from level to level. */
const MOST_KEPT_TO_GO_TWICE = 0.4;
const SAMPLED_ROWS = 500;
/** Lattice points that the domain barely touches can be linearly dependent; this keeps the matrix regular. */
const COARSEST_SHIFT = 1e-11;

/**
 * A cycle on Galerkin levels, which are lattices laid over the nodes and so need no mesh hierarchy, and the product
 * with the matrix. Unless the strip is solved exactly beside the cycle, it needs the coarse levels whatever the mass.
 */
export function buildMultigrid(
  system: System,
  layout: UnknownLayout,
  exactStrip: boolean,
): { cycle: Operator; multiply: Operator } {
  const { arena, components } = system;
  const { kernels } = arena;

  function cycleOn(
    matrix: Rows,
    repeats: Integers,
    smoother: Smoother,
    massShare: number,
    nodes?: LatticeNodes,
  ): Operator {
    if (massShare >= RULED_BY_MASS) return smoother.approximate;
    const coarsening = coarsen(arena, nodes ?? placeOnLattice(system, layout), components);
    const { restriction, prolongation, coarseNodes } = coarsening;
    const coarse = galerkinProduct(arena, matrix, repeats, coarsening);
    const coarseCycle =
      coarse.size <= COARSEST_NODES * components
        ? solveExactly(coarse, coarseNodes)
        : solveRoughly(coarse, coarseNodes, 4 * massShare, coarse.size / matrix.size);
    const [coarseLoad, correction] = [arena.floats(coarse.size), arena.floats(coarse.size)];
    return (load, x) => {
      kernels.multiplyRepeating(restriction, load, coarseLoad);
      coarseCycle(coarseLoad, correction);
      kernels.multiplyRepeating(prolongation, correction, x);
      smoother.improve(load, x);
    };
  }

  function solveRoughly(matrix: Rows, nodes: LatticeNodes, massShare: number, keptShare: number): Operator {
    const repeats = repeatsOf(arena, matrix);
    const smoother = smootherFor(arena, matrix, repeats, layout);
    const cycle = cycleOn(matrix, repeats, smoother, massShare, nodes);
    // The scalar products would mix the units of several components.
    const goesTwice = !exactStrip && components === 1 && keptShare <= MOST_KEPT_TO_GO_TWICE;
    return goesTwice ? twice(arena, matrix.size, cycle, smoother.multiply) : cycle;
  }

  function solveExactly(matrix: Rows, { dimension, coordinates }: LatticeNodes): Operator {
    const diagonal = arena.integers(matrix.size);
    kernels.findDiagonal(matrix, diagonal);
    for (const k of diagonal) matrix.values[k] *= 1 + COARSEST_SHIFT;
    const inverse = invert(checkedSystem(arena, matrix, components), { dimension, points: coordinates });
    return (load, x) => inverse.apply(arena.copy(load, x));
  }

  // Fast exchange between components looks like mass in each row, but does not damp their sum.
  const massShare = exactStrip && components === 1 ? measureMassShare(system.matrix, layout.inStrip) : 0;
  const finest = smootherFor(arena, system.matrix, system.repeats, layout, layout.inStrip);
  return { cycle: cycleOn(system.matrix, system.repeats, finest, massShare), multiply: finest.multiply };
}

/** Row sum over diagonal away from the strip, about h² / (4 diffusivity dt); 0 if all is strip. */
function measureMassShare({ size, rowStart, columns, values }: Rows, inStrip: Uint8Array): number {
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
