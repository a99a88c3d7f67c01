import type { System } from '../system.ts';
import type { UnknownLayout } from '../types.ts';
import type { Floats } from '../../wasm/generated.ts';

/** The nodes of one level, in coordinates whose whole numbers are the points of the next coarser lattice. */
export interface LatticeNodes {
  dimension: number;
  coordinates: Floats;
  /** How far apart in their numbers two nodes are that lie one spacing apart on a line, if the mesh is a box. */
  stride: 1 | 2;
}

/** A node this close to a lattice plane, in spacings, lies on it. */
const SNAP = 1e-6;

/**
 * Lays the first lattice over the mesh: as fine as the cells for high orders, and half as fine for order 1.
 * On a box mesh it falls on the mesh's own lines, which nests the spaces and keeps the coarse matrices sparse.
 */
export function placeOnLattice({ arena, matrix }: System, layout: UnknownLayout): LatticeNodes {
  const { dimension, components, order, cellSize, points } = layout;
  const { rowStart, columns } = matrix;
  // No node has more neighbours than the best-connected vertex.
  const row = arena.kernels.longestRow(matrix);
  const coordinates = arena.floats(points.length);
  const { top } = arena;
  const source = arena.resident(points);
  for (let axis = 0; axis < dimension; axis++) {
    const origin = points[Math.floor(row / components) * dimension + axis];
    let step = Infinity;
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      const offset = Math.abs(points[Math.floor(columns[k] / components) * dimension + axis] - origin);
      if (offset > SNAP * cellSize) step = Math.min(step, offset);
    }
    const along = coordinates.subarray(axis);
    const place = (unit: number, snap: number): number =>
      arena.kernels.placeAlongAxis(
        along.length,
        dimension,
        source.subarray(axis),
        origin,
        unit,
        snap,
        Math.max(order, 2),
        along,
      );
    if (step === Infinity || !place(step, SNAP)) place(cellSize / order, 0);
  }
  arena.top = top;
  return { dimension, coordinates, stride: order === 1 ? 2 : 1 };
}
