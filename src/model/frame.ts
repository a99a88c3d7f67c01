import type { Dimension } from './problem.ts';

/** A conforming mesh of triangles or tetrahedra. */
export interface SimplexMesh {
  dimension: Dimension;
  /** `dimension` coordinates for each vertex. */
  points: Float64Array;
  /** `dimension + 1` vertices for each cell, in either orientation. */
  cellToVertices: Int32Array;
}

/** The low bits of a cell's class say where it lies; `STRIP` is set besides if all its facets are penalised. */
export const INSIDE = 0;
export const CUT = 1;
export const OUTSIDE = 2;
export const LOCATION_BITS = 3;
export const STRIP = 4;

/**
 * The solution of one step on its active mesh. Together with the background mesh it is complete: nodal values are
 * listed in the order of `numberNodes` for these cells.
 */
export interface Frame {
  step: number;
  time: number;
  order: number;
  geometryOrder: number;
  /** The active cells of the background mesh, ascending. */
  cells: Int32Array;
  cellClasses: Uint8Array;
  /** At the nodes of `geometryOrder`. */
  levelSet: Float64Array;
  /** At the nodes of `order`. */
  fields: Record<string, Float64Array>;
}
