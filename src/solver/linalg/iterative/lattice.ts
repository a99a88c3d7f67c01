import type { SparseMatrix, UnknownLayout } from '../types.ts';

/** The nodes of one level, in coordinates whose whole numbers are the points of the next coarser lattice. */
export interface LatticeNodes {
  dimension: number;
  coordinates: Float64Array;
}

/** A node this close to a lattice plane, in spacings, lies on it. */
const SNAP = 1e-6;

/**
 * Lays the first lattice over the mesh: as fine as the cells for high orders, and half as fine for order 1.
 * On a box mesh it falls on the mesh's own lines, which nests the spaces and keeps the coarse matrices sparse.
 */
export function placeOnLattice(matrix: SparseMatrix, layout: UnknownLayout): LatticeNodes {
  const { dimension, components, order, cellSize, points } = layout;
  const { rowStart, columns } = matrix;
  // No node has more neighbours than the best-connected vertex.
  let row = 0;
  for (let i = 1; i < matrix.size; i++) {
    if (rowStart[i + 1] - rowStart[i] > rowStart[row + 1] - rowStart[row]) row = i;
  }
  const coordinates = new Float64Array(points.length);
  for (let axis = 0; axis < dimension; axis++) {
    const origin = points[Math.floor(row / components) * dimension + axis];
    let step = Infinity;
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      const offset = Math.abs(points[Math.floor(columns[k] / components) * dimension + axis] - origin);
      if (offset > SNAP * cellSize) step = Math.min(step, offset);
    }
    let aligned = step < Infinity;
    for (let i = axis; i < points.length && aligned; i += dimension) {
      const steps = (points[i] - origin) / step;
      coordinates[i] = Math.floor(steps + 0.5);
      aligned = Math.abs(steps - coordinates[i]) < SNAP;
    }
    const nodesPerSpacing = Math.max(order, 2);
    for (let i = axis; i < points.length; i += dimension) {
      coordinates[i] =
        (aligned ? coordinates[i] : ((points[i] - origin) * order) / cellSize) / nodesPerSpacing;
    }
  }
  return { dimension, coordinates };
}
