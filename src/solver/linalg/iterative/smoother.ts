import type { UnknownLayout } from '../types.ts';
import type { Arena } from '../../wasm/arena.ts';
import type { Floats, Integers, PairedPattern, Rows } from '../../wasm/generated.ts';
import type { Operator } from './gmres.ts';

/** Convection makes the sweeps unstable unless the diagonal is this share of the rest of the row, times the order. */
const LEAST_DOMINANCE = 0.3;
/** A mark of `factorIncompletely`, beside the 1 of a penalised unknown. */
const RELAXED = -1;

/** What one level does with its matrix A and an approximation M of it. */
export interface Smoother {
  multiply: Operator;
  /** x = M⁻¹ load */
  approximate: Operator;
  /** x += M⁻¹ (load - A x) */
  improve: Operator;
}

/**
 * Incomplete elimination, but symmetric Gauss-Seidel by nodes where the ghost penalty would make that unstable: at
 * the nodes marked in `penalised`, or at every node if that is absent.
 */
export function smootherFor(
  arena: Arena,
  matrix: Rows,
  repeats: Integers,
  { components, order, peclet }: UnknownLayout,
  penalised?: Uint8Array,
): Smoother {
  const { kernels } = arena;
  const { size } = matrix;
  const diagonal = arena.integers(size);
  kernels.findDiagonal(matrix, diagonal);
  const work = arena.floats(size);
  // Here ILU(0) would change next to nothing off the diagonal, and at order 2 plain Gauss-Seidel smooths best.
  const changesDiagonalOnly = components === 1 && peclet <= 1 && (order < 3 || !penalised);
  const relaxed =
    penalised && !(changesDiagonalOnly && order === 2)
      ? byUnknown(arena, components, penalised)
      : arena.filled(size, RELAXED);
  const { pattern, values, slots } = pairUp(
    arena,
    matrix,
    diagonal,
    changesDiagonalOnly ? repeats : undefined,
  );
  const multiply: Operator = (x, product) => kernels.multiplyPaired(pattern, values, x, product);

  if (changesDiagonalOnly) {
    const relaxation = {
      pattern,
      values,
      diagonal,
      inverses: arena.floats(size),
      changes: work,
      scratch: arena.floats(size),
    };
    kernels.findPivots(relaxation, relaxed);
    const improve: Operator = (load, x) => {
      kernels.relaxForward(relaxation, load, x);
      kernels.relaxBackward(relaxation, x);
    };
    const approximate: Operator = (load, x) => {
      kernels.clear(size, x);
      improve(load, x);
    };
    return { multiply, approximate, improve };
  }

  const factors = arena.zeros(values.length);
  const dominance = peclet > 1 ? LEAST_DOMINANCE * order : 0;
  kernels.factorIncompletely(matrix, diagonal, components, relaxed, dominance, slots, factors, work);
  return {
    multiply,
    approximate(load, x) {
      kernels.clear(size, x);
      kernels.sweepForward(pattern, factors, load, work);
      kernels.sweepBackward(pattern, factors, work, x);
    },
    improve(load, x) {
      kernels.sweepResidualForward(pattern, values, factors, load, x, work);
      kernels.sweepBackward(pattern, factors, work, x);
    },
  };
}

/** Given the repeats, runs are left out. Without them, the slots are kept. */
function pairUp(
  arena: Arena,
  matrix: Rows,
  diagonal: Integers,
  repeats?: Integers,
): { pattern: PairedPattern; values: Floats; slots: Integers } {
  const entries = matrix.rowStart[matrix.size];
  const breaks = repeats ? arena.integers(2 + (matrix.size >> 2)) : arena.integersOf([0, matrix.size]);
  const runs = repeats ? arena.kernels.findRuns(matrix, repeats, breaks) : 0;
  let size = 0;
  for (let gap = 0; gap <= runs; gap++) size += breaks[2 * gap + 1] - breaks[2 * gap];
  const pattern = { size, matrix, runs, breaks, bounds: arena.integers(2 * size + 1), columns: breaks };
  const [paired, placed] = arena.borrow(() => {
    // Room for all that is kept, so that the slots lie above it.
    const room = arena.integers(entries);
    arena.floats(3 * size + 2 * entries);
    const slots = arena.integers(entries);
    return [room.subarray(0, arena.kernels.pairUp({ ...pattern, columns: room }, diagonal, slots)), slots];
  });
  pattern.columns = arena.keepIntegers(paired);
  const values = arena.zeros(3 * size + 2 * paired.length);
  arena.kernels.fillPairs(pattern, placed, values);
  return { pattern, values, slots: arena.keepIntegers(placed.subarray(0, repeats ? 0 : entries)) };
}

function byUnknown(arena: Arena, components: number, nodes: Uint8Array): Integers {
  if (components === 1) return arena.integersOf(nodes);
  const marks = arena.integers(nodes.length * components);
  for (let i = 0; i < marks.length; i++) marks[i] = nodes[(i / components) | 0];
  return marks;
}
