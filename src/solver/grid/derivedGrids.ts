import { CUT, type Frame, INSIDE, LOCATION_BITS, type SimplexMesh } from '../../model/frame.ts';
import { findNeighbours, WALL } from '../mesh/neighbours.ts';
import { activeGrid } from './activeGrid.ts';
import type { Grid } from './grid.ts';
import { GridBuilder } from './gridBuilder.ts';
import { orientPositively } from './orientation.ts';

/** The physical domain, cut sharply at its boundary. Pass the frame's `activeGrid` if it is at hand. */
export function domainGrid(mesh: SimplexMesh, frame: Frame, active: Grid = activeGrid(mesh, frame)): Grid {
  const { cornersPerCell, cellToParent, levelSet } = active;
  const builder = new GridBuilder(active, cornersPerCell);
  for (let cell = 0; cell < cellToParent.length; cell++) {
    const location = frame.cellClasses[cellToParent[cell]] & LOCATION_BITS;
    if (location === CUT) builder.addPieces(cell, 'volume', levelSet);
    else if (location === INSIDE) builder.addWhole(cell);
  }
  return orientPositively(builder.finish());
}

/** For each corner of a positively oriented simplex, the opposite facet as it is seen from outside. */
const OUTWARD_FACETS: Record<number, number[]> = {
  3: [1, 2, 2, 0, 0, 1],
  4: [1, 2, 3, 0, 3, 2, 0, 1, 3, 0, 2, 1],
};

/** The facets that belong to one cell only. */
export function boundaryGrid(grid: Grid): Grid {
  const { cornersPerCell, cellToPoints } = grid;
  const size = cornersPerCell - 1;
  const builder = new GridBuilder(grid, size);
  findNeighbours(cellToPoints, cornersPerCell, grid.levelSet.length).forEach((neighbour, facet) => {
    if (neighbour !== WALL) return;
    const corner = facet % cornersPerCell;
    const corners = OUTWARD_FACETS[cornersPerCell].slice(corner * size, (corner + 1) * size);
    const points = corners.map((i) => builder.keep(cellToPoints[facet - corner + i]));
    builder.addCell(points, Math.floor(facet / cornersPerCell));
  });
  return builder.finish();
}

/** Where `values`, given at the grid's points, pass through `level`: a grid of one dimension less. */
export function contourGrid(grid: Grid, values: Float64Array, level: number): Grid {
  const { cornersPerCell, cellToPoints } = grid;
  const builder = new GridBuilder(grid, cornersPerCell - 1);
  const below = new Uint8Array(values.length);
  for (let point = 0; point < values.length; point++) below[point] = values[point] < level ? 1 : 0;
  const last = cornersPerCell - 1;
  const third = Math.min(2, last);
  for (let cell = 0, i = 0; i < cellToPoints.length; cell++, i += cornersPerCell) {
    // Unrolled, with corners that repeat in cells of fewer than four, since nearly all cells are only passed over.
    const count =
      below[cellToPoints[i]] +
      below[cellToPoints[i + 1]] +
      below[cellToPoints[i + third]] +
      below[cellToPoints[i + last]];
    if (count & 3) builder.addPieces(cell, 'surface', values, level);
  }
  return builder.finish();
}
