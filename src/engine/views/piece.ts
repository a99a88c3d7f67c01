import type { ColouredPiece, Piece } from '../../model/view.ts';
import type { Grid } from '../../solver/grid/grid.ts';

/** Keeps only the points that a cell uses: the others would widen the range of values and the message. */
function compact(grid: Grid): { piece: Piece; used: number[] } {
  const renumbered = new Int32Array(grid.points.length / 3).fill(-1);
  const used: number[] = [];
  const cellToPoints = new Uint32Array(grid.cellToPoints.length);
  for (let corner = 0; corner < cellToPoints.length; corner++) {
    const point = grid.cellToPoints[corner];
    if (renumbered[point] < 0) renumbered[point] = used.push(point) - 1;
    cellToPoints[corner] = renumbered[point];
  }
  const points = new Float64Array(3 * used.length);
  for (let point = 0; point < used.length; point++) {
    for (let axis = 0; axis < 3; axis++) points[3 * point + axis] = grid.points[3 * used[point] + axis];
  }
  return { piece: { points, cornersPerCell: grid.cornersPerCell === 2 ? 2 : 3, cellToPoints }, used };
}

/** `grid` holds segments or triangles. */
export function pieceOf(grid: Grid): Piece {
  return compact(grid).piece;
}

export function colouredPieceOf(grid: Grid, pointValues: Float64Array): ColouredPiece {
  const { piece, used } = compact(grid);
  const values = new Float64Array(used.length);
  for (let point = 0; point < used.length; point++) values[point] = pointValues[used[point]];
  return { ...piece, values };
}
