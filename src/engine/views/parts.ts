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

/** The part within the domain. `classes` are those of the cells' parents. */
export function insidePart(grid: Grid, classes: Uint8Array): Grid {
  const { cellToParent, levelSet } = grid;
  const builder = new GridBuilder(grid, grid.cornersPerCell);
  for (let cell = 0; cell < cellToParent.length; cell++) {
    const location = classes[cellToParent[cell]] & LOCATION_BITS;
    if (location === INSIDE) builder.addWhole(cell);
    else if (location === CUT) builder.addPieces(cell, 'volume', levelSet);
  }
  return builder.finish();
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
