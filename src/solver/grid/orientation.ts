import type { Grid } from './grid.ts';

/** Swaps corners in place, so that triangles in the plane and tetrahedra have a positive volume. */
export function orientPositively(grid: Grid): Grid {
  const { points, cellToPoints: corners, cornersPerCell } = grid;
  // A triangle is taken with a third edge that points up.
  const e = Float64Array.of(0, 0, 0, 0, 0, 0, 0, 0, 1);
  for (let start = 0; start < corners.length; start += cornersPerCell) {
    for (let i = 1; i < cornersPerCell; i++) {
      for (let k = 0; k < 3; k++)
        e[3 * i - 3 + k] = points[3 * corners[start + i] + k] - points[3 * corners[start] + k];
    }
    const volume =
      e[0] * (e[4] * e[8] - e[5] * e[7]) -
      e[1] * (e[3] * e[8] - e[5] * e[6]) +
      e[2] * (e[3] * e[7] - e[4] * e[6]);
    if (volume >= 0) continue;
    const first = corners[start];
    corners[start] = corners[start + 1];
    corners[start + 1] = first;
  }
  return grid;
}
