/** Parts of a grid that has the one field `shown`, and their form in a view. */
import { CUT, INSIDE, LOCATION_BITS } from '../../model/frame.ts';
import type { ColouredPiece, Piece, Plane, Range } from '../../model/view.ts';
import { listOf } from '../../solver/arrays.ts';
import { GridBuilder } from '../../solver/grid/gridBuilder.ts';
import type { Grid } from '../../solver/grid/index.ts';
import { pointsOfNodes, renumber } from '../../solver/mesh/nodes.ts';

export function cellsWhere(grid: Grid, keeps: (cell: number) => boolean): Grid {
  const builder = new GridBuilder(grid, grid.cornersPerCell);
  for (let cell = 0; cell < grid.cellToParent.length; cell++) if (keeps(cell)) builder.addWhole(cell);
  return builder.finish();
}

/** Without the cells that touch a point where the quantity has no value. */
export function definedPart(grid: Grid): Grid {
  const { cornersPerCell, cellToPoints, fields } = grid;
  if (!fields.shown.includes(NaN)) return grid;
  return cellsWhere(grid, (cell) => {
    for (let i = cell * cornersPerCell; i < (cell + 1) * cornersPerCell; i++)
      if (Number.isNaN(fields.shown[cellToPoints[i]])) return false;
    return true;
  });
}

/** Adds the cells of `grid` whose parents are inside to `part`. They are most of a frame, and need no cutting. */
function withInnerCells(part: Grid, grid: Grid, classes: Uint8Array): Grid {
  const { cornersPerCell, cellToParent: parents, cellToPoints: corners } = grid;
  const inner = cellsAt(INSIDE, parents, classes);
  const cellCount = part.cellToParent.length + inner.length;
  const cellToParent = new Int32Array(cellCount);
  const cellToPoints = new Int32Array(cornersPerCell * cellCount);
  pick(parents, inner, cellToParent);
  cellToParent.set(part.cellToParent, inner.length);

  const all = { perCell: cornersPerCell, cellToNodes: corners };
  const numbers = new Int32Array(grid.levelSet.length).fill(-1);
  const kept = listOf(numbers.length, (room) => renumber(all, inner, numbers, cellToPoints, room));
  const rest = cellToPoints.subarray(cornersPerCell * inner.length);
  rest.set(part.cellToPoints);
  shift(rest, kept.length);
  const appended = (last: Float64Array, source: Float64Array, width: number): Float64Array => {
    const values = pointsOfNodes(source, width, kept, new Float64Array(width * kept.length + last.length));
    values.set(last, width * kept.length);
    return values;
  };
  return {
    points: appended(part.points, grid.points, 3),
    cornersPerCell,
    cellToPoints,
    cellToParent,
    levelSet: appended(part.levelSet, grid.levelSet, 1),
    fields: { shown: appended(part.fields.shown, grid.fields.shown, 1) },
  };
}

/** The cells whose parents have this location. */
export function cellsAt(location: number, parents: Int32Array, classes: Uint8Array): Int32Array {
  return listOf(parents.length, (cells) => {
    const bits = LOCATION_BITS;
    let count = 0;
    for (let cell = 0; cell < parents.length; cell++)
      if ((classes[parents[cell]] & bits) === location) cells[count++] = cell;
    return count;
  });
}

function pick(source: Int32Array, positions: Int32Array, target: Int32Array): void {
  for (let i = 0; i < positions.length; i++) target[i] = source[positions[i]];
}

function shift(numbers: Int32Array, by: number): void {
  for (let i = 0; i < numbers.length; i++) numbers[i] += by;
}

/** The part within the domain. `classes` are those of the cells' parents. */
export function insidePart(grid: Grid, classes: Uint8Array): Grid {
  const { cellToParent, levelSet } = grid;
  const cut = cellsAt(CUT, cellToParent, classes);
  const builder = new GridBuilder(grid, grid.cornersPerCell, 2 * cut.length);
  for (let i = 0; i < cut.length; i++) builder.addPieces(cut[i], 'volume', levelSet);
  return withInnerCells(builder.finish(), grid, classes);
}

/** The signed distance of each point from a plane. */
export function heightsAbove({ axis, position }: Plane, points: Float64Array, width = 3): Float64Array {
  const heights = new Float64Array(points.length / width);
  for (let point = 0; point < heights.length; point++)
    heights[point] = points[width * point + axis] - position;
  return heights;
}

export function negated(values: Float64Array): Float64Array {
  const result = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) result[i] = -values[i];
  return result;
}

export function withoutSide(grid: Grid, plane: Plane, side: 'below' | 'above'): Grid {
  const heights = heightsAbove(plane, grid.points);
  const values = side === 'above' ? heights : negated(heights);
  const builder = new GridBuilder(grid, grid.cornersPerCell);
  for (let cell = 0; cell < grid.cellToParent.length; cell++) builder.addPieces(cell, 'volume', values);
  return builder.finish();
}

export function joined(grids: Grid[], cornersPerCell: number): Grid {
  function concatenate<List extends Float64Array | Int32Array>(
    Type: new (length: number) => List,
    read: (grid: Grid) => List,
  ): List {
    const whole = new Type(grids.reduce((length, grid) => length + read(grid).length, 0));
    grids.reduce((start, grid) => (whole.set(read(grid), start), start + read(grid).length), 0);
    return whole;
  }
  const cellToPoints = concatenate(Int32Array, (grid) => grid.cellToPoints);
  let [corner, firstPoint] = [0, 0];
  for (const grid of grids) {
    shift(cellToPoints.subarray(corner, (corner += grid.cellToPoints.length)), firstPoint);
    firstPoint += grid.levelSet.length;
  }
  return {
    points: concatenate(Float64Array, (grid) => grid.points),
    cornersPerCell,
    cellToPoints,
    cellToParent: concatenate(Int32Array, (grid) => grid.cellToParent),
    levelSet: concatenate(Float64Array, (grid) => grid.levelSet),
    fields: { shown: concatenate(Float64Array, (grid) => grid.fields.shown) },
  };
}

/** Passes over NaN. */
export function rangeOf(lists: Float64Array[]): Range | null {
  let min = Infinity;
  let max = -Infinity;
  for (const values of lists) {
    for (let i = 0; i < values.length; i++) {
      if (values[i] < min) min = values[i];
      if (values[i] > max) max = values[i];
    }
  }
  return min <= max ? { min, max } : null;
}

/** `grid` holds segments or triangles. */
export function pieceOf({ points, cornersPerCell, cellToPoints }: Grid): Piece {
  return { points, cornersPerCell: cornersPerCell === 2 ? 2 : 3, cellToPoints };
}

export function colouredPieceOf(grid: Grid): ColouredPiece {
  return { ...pieceOf(grid), values: grid.fields.shown };
}
