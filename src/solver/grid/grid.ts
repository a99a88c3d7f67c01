/** Simplices with data that is linear on each: what is drawn and exported. */
export interface Grid {
  /** Always three coordinates for each point; z is 0 in 2D. */
  points: Float64Array;
  /** 2 for segments, 3 for triangles, 4 for tetrahedra. */
  cornersPerCell: number;
  cellToPoints: Int32Array;
  /** For each cell, its parent's position in the frame's `cells`. */
  cellToParent: Int32Array;
  /** The level set, at the points. */
  levelSet: Float64Array;
  /** The fields by name, at the points. */
  fields: Record<string, Float64Array>;
}
