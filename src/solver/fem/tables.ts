import { range } from '../arrays.ts';
import { SLOTS } from '../element/lagrange.ts';
import { latticePoints } from '../element/lattice.ts';
import type { Batch, Cell, Tables } from '../wasm/generated.ts';
import { type ActiveSpace, MOST_KINDS } from './activeSpace.ts';

/** Room in the arena for the kernels that work at any order. */
export function tablesFor(
  space: ActiveSpace,
  batch: Batch,
  needsLaplacians: boolean,
): { tables: Tables; cell: Cell } {
  const { arena, dimension, perCell: size, nodes } = space;
  const { stride } = batch;
  const [table, block] = [size * stride, size * size + 1];
  const hasCurvatures = Number(needsLaplacians && nodes.order > 1);
  const tables = {
    dimension,
    order: nodes.order,
    size,
    lattice: arena.integersOf(
      latticePoints(dimension, nodes.order).flatMap((point) => range(SLOTS).map((slot) => point[slot] ?? 0)),
    ),
    values: arena.floats(table),
    derivatives: arena.floats(dimension * table),
    curvatures: arena.floats(hasCurvatures * dimension ** 2 * table),
    hasCurvatures,
    means: arena.floats((1 + dimension + dimension ** 2) * block),
    factors: arena.floats(96),
  };
  const cell = {
    ...{ start: 0, length: 0, offset: 0, stride, unknowns: space.unknowns, shape: batch.shapes },
    blocks: arena.floats(4 * block * MOST_KINDS),
    factors: arena.floats(stride),
    components: arena.floats(3 * stride),
    along: arena.floats(table),
    residuals: arena.floats(table),
  };
  return { tables, cell };
}
