/** Parts of a grid that has the one field `shown`, and their form in a view. */
import { CUT, INSIDE, LOCATION_BITS } from '../../model/frame.ts';
import type { ColouredPiece, Piece, Plane, Range } from '../../model/view.ts';
import { GridBuilder } from '../../solver/grid/gridBuilder.ts';
import type { Grid } from '../../solver/grid/index.ts';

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
  const cellToParent = new Int32Array(part.cellToParent.length + parents.length);
  const cellToPoints = new Int32Array(cornersPerCell * cellToParent.length);
  cellToParent.set(part.cellToParent);
  cellToPoints.set(part.cellToPoints);
  // One more than each point's new number, so that 0 is none.
  const copies = new Int32Array(grid.levelSet.length);
  let cellCount = part.cellToParent.length;
  let pointCount = part.levelSet.length;
  for (let cell = 0, next = part.cellToPoints.length; cell < parents.length; cell++) {
    if ((classes[parents[cell]] & LOCATION_BITS) !== INSIDE) continue;
    cellToParent[cellCount++] = parents[cell];
    for (let i = cell * cornersPerCell; i < (cell + 1) * cornersPerCell; i++)
      cellToPoints[next++] = (copies[corners[i]] ||= ++pointCount) - 1;
  }

  function gather(first: Float64Array, source: Float64Array, width: number): Float64Array {
    const values = new Float64Array(width * pointCount);
    values.set(first);
    for (let point = 0; point < copies.length; point++) {
      const to = width * (copies[point] - 1);
      if (to >= 0) for (let k = 0; k < width; k++) values[to + k] = source[width * point + k];
    }
    return values;
  }
  return {
    points: gather(part.points, grid.points, 3),
    cornersPerCell,
    cellToPoints: cellToPoints.subarray(0, cornersPerCell * cellCount),
    cellToParent: cellToParent.subarray(0, cellCount),
    levelSet: gather(part.levelSet, grid.levelSet, 1),
    fields: { shown: gather(part.fields.shown, grid.fields.shown, 1) },
  };
}

/** The part within the domain. `classes` are those of the cells' parents. */
export function insidePart(grid: Grid, classes: Uint8Array): Grid {
  const { cellToParent, levelSet } = grid;
  const builder = new GridBuilder(grid, grid.cornersPerCell);
  for (let cell = 0; cell < cellToParent.length; cell++)
    if ((classes[cellToParent[cell]] & LOCATION_BITS) === CUT) builder.addPieces(cell, 'volume', levelSet);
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
    for (let i = 0; i < grid.cellToPoints.length; i++) cellToPoints[corner++] += firstPoint;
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
