import { grown, IntList } from '../arrays.ts';
import { cutPattern } from '../quadrature/cutPatterns.ts';
import type { Grid } from './grid.ts';

/** Builds a grid from points of another grid and points on its edges, each made once. */
export class GridBuilder {
  private readonly source: Grid;
  private readonly cornersPerCell: number;
  private readonly cellToPoints = new IntList();
  private readonly cellToParent = new IntList();
  private readonly keptPoints: Int32Array;
  private readonly edgePoints = new Map<number, number>();
  private readonly from = new IntList();
  private readonly to = new IntList();
  private shares: Float64Array = new Float64Array(64);
  /** Of the cell that is being cut: its points, their values, their signs, and the points of a piece. */
  private readonly corners = new Int32Array(4);
  private readonly values = new Float64Array(4);
  private readonly signs = new Float64Array(4);
  private readonly piece = new Int32Array(4);

  constructor(source: Grid, cornersPerCell: number) {
    this.source = source;
    this.cornersPerCell = cornersPerCell;
    this.keptPoints = new Int32Array(source.levelSet.length).fill(-1);
  }

  keep(point: number): number {
    if (this.keptPoints[point] < 0) this.keptPoints[point] = this.addPoint(point, point, 0);
    return this.keptPoints[point];
  }

  /** The point where a linear function with these values at the two ends is zero. */
  zeroBetween(from: number, to: number, fromValue: number, toValue: number): number {
    if (from === to || toValue === 0) return this.keep(to);
    const key = from * this.keptPoints.length + to;
    let point = this.edgePoints.get(key);
    if (point === undefined) {
      point = this.addPoint(from, to, fromValue / (fromValue - toValue));
      this.edgePoints.set(key, point);
    }
    return point;
  }

  addCell(points: ArrayLike<number>, sourceCell: number): void {
    for (let i = 0; i < this.cornersPerCell; i++) this.cellToPoints.push(points[i]);
    this.cellToParent.push(this.source.cellToParent[sourceCell]);
  }

  addWhole(cell: number): void {
    const { cornersPerCell, cellToPoints, cellToParent } = this.source;
    for (let i = cell * cornersPerCell; i < (cell + 1) * cornersPerCell; i++)
      this.cellToPoints.push(this.keep(cellToPoints[i]));
    this.cellToParent.push(cellToParent[cell]);
  }

  /** Adds the pieces of a source cell where `pointValues` are below `level`, or where they pass through it. */
  addPieces(cell: number, part: 'volume' | 'surface', pointValues: Float64Array, level = 0): void {
    const { cornersPerCell, cellToPoints } = this.source;
    const { corners, values, signs, piece } = this;
    // In ascending order, neighbours split their common facet alike.
    for (let i = 0; i < cornersPerCell; i++) {
      const point = cellToPoints[cell * cornersPerCell + i];
      let slot = i;
      for (; slot > 0 && corners[slot - 1] > point; slot--) corners[slot] = corners[slot - 1];
      corners[slot] = point;
    }
    for (let i = 0; i < cornersPerCell; i++) {
      values[i] = pointValues[corners[i]] - level;
      // For a contour a zero counts as positive, so that one along a facet is found from exactly one side.
      signs[i] = part === 'surface' && values[i] === 0 ? 1 : values[i];
    }
    for (const cutPoints of cutPattern(signs, cornersPerCell)[part]) {
      let collapsed = false;
      for (let i = 0; i < cutPoints.length; i++) {
        const a = cutPoints[i][0];
        const b = cutPoints[i][1];
        piece[i] = this.zeroBetween(corners[a], corners[b], values[a], values[b]);
        for (let j = 0; j < i; j++) collapsed ||= piece[j] === piece[i];
      }
      if (!collapsed) this.addCell(piece, cell);
    }
  }

  finish(): Grid {
    const { source, shares } = this;
    const { items: from, length: count } = this.from;
    const to = this.to.items;
    const interpolate = (values: Float64Array, width = 1): Float64Array => {
      const result = new Float64Array(count * width);
      for (let point = 0; point < count; point++) {
        for (let k = 0; k < width; k++) {
          const start = values[from[point] * width + k];
          result[point * width + k] = start + shares[point] * (values[to[point] * width + k] - start);
        }
      }
      return result;
    };
    return {
      points: interpolate(source.points, 3),
      cornersPerCell: this.cornersPerCell,
      cellToPoints: this.cellToPoints.toArray(),
      cellToParent: this.cellToParent.toArray(),
      levelSet: interpolate(source.levelSet),
      fields: Object.fromEntries(
        Object.entries(source.fields).map(([name, values]) => [name, interpolate(values)]),
      ),
    };
  }

  private addPoint(from: number, to: number, share: number): number {
    const point = this.from.length;
    this.from.push(from);
    this.to.push(to);
    this.shares = grown(this.shares, point + 1);
    this.shares[point] = share;
    return point;
  }
}
