import { grown } from '../arrays.ts';
import { cutPattern } from '../quadrature/cutPatterns.ts';
import type { Grid } from './grid.ts';

/** Builds a grid from points of another grid and points on its edges, each made once. */
export class GridBuilder {
  private readonly source: Grid;
  private readonly cornersPerCell: number;
  private cellCount = 0;
  private cellToPoints: Int32Array;
  private cellToParent: Int32Array;
  /** A new point lies `shares` of the way from one source point to another. */
  private pointCount = 0;
  private from: Int32Array;
  private to: Int32Array;
  private shares: Float64Array;
  /** For each source point, one more than the number of its copy, so that 0 is none. */
  private readonly copies: Int32Array;
  /** Likewise, the points on the edges from each source point, as a linked list. */
  private readonly firstOnEdge: Int32Array;
  private nextOnEdge: Int32Array;
  /** Of the cell that is being cut: its points, their values, their signs, and the points of a piece. */
  private readonly corners = new Int32Array(4);
  private readonly values = new Float64Array(4);
  private readonly signs = new Float64Array(4);
  private readonly piece = new Int32Array(4);

  /** `expectedCells` only saves growing. By default a part is as large as the whole, and a contour far smaller. */
  constructor(source: Grid, cornersPerCell: number, expectedCells?: number) {
    const pointCount = source.levelSet.length;
    const share = cornersPerCell === source.cornersPerCell ? 1.05 : 0.05;
    const cells = expectedCells ?? Math.ceil(share * source.cellToParent.length);
    const points = expectedCells ?? Math.ceil(share * Math.min(pointCount, source.cellToPoints.length));
    this.source = source;
    this.cornersPerCell = cornersPerCell;
    this.cellToPoints = new Int32Array(cells * cornersPerCell);
    this.cellToParent = new Int32Array(cells);
    this.from = new Int32Array(points);
    this.to = new Int32Array(points);
    this.shares = new Float64Array(points);
    this.nextOnEdge = new Int32Array(points);
    this.copies = new Int32Array(pointCount);
    this.firstOnEdge = new Int32Array(pointCount);
  }

  keep(point: number): number {
    return (this.copies[point] ||= this.addPoint(point, point, 0) + 1) - 1;
  }

  addCell(points: ArrayLike<number>, sourceCell: number): void {
    const start = this.startCell(sourceCell);
    for (let i = 0; i < this.cornersPerCell; i++) this.cellToPoints[start + i] = points[i];
  }

  addWhole(cell: number): void {
    const start = this.startCell(cell);
    const { cornersPerCell, cellToPoints } = this;
    const corners = this.source.cellToPoints;
    for (let i = 0; i < cornersPerCell; i++)
      cellToPoints[start + i] = this.keep(corners[cell * cornersPerCell + i]);
  }

  /** Adds the pieces of a source cell where `pointValues` are below `level`, or where they pass through it. */
  addPieces(cell: number, part: 'volume' | 'surface', pointValues: Float64Array, level = 0): void {
    const { cornersPerCell, cellToPoints } = this.source;
    const { corners, values, signs, piece } = this;
    let below = 0;
    for (let i = 0; i < cornersPerCell; i++)
      if (pointValues[cellToPoints[cell * cornersPerCell + i]] < level) below++;
    if (below === cornersPerCell && part === 'volume') this.addWhole(cell);
    if (below === cornersPerCell || below === 0) return;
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
    const { source, cornersPerCell, cellCount } = this;
    return {
      points: this.interpolate(source.points, 3),
      cornersPerCell,
      cellToPoints: this.cellToPoints.slice(0, cellCount * cornersPerCell),
      cellToParent: this.cellToParent.slice(0, cellCount),
      levelSet: this.interpolate(source.levelSet, 1),
      fields: Object.fromEntries(
        Object.entries(source.fields).map(([name, values]) => [name, this.interpolate(values, 1)]),
      ),
    };
  }

  private interpolate(values: Float64Array, width: number): Float64Array {
    const { pointCount, from, to, shares } = this;
    const result = new Float64Array(pointCount * width);
    for (let point = 0; point < pointCount; point++) {
      for (let k = 0; k < width; k++) {
        const start = values[from[point] * width + k];
        result[point * width + k] = start + shares[point] * (values[to[point] * width + k] - start);
      }
    }
    return result;
  }

  /** The point where a linear function with these values at the two ends is zero. */
  private zeroBetween(from: number, to: number, fromValue: number, toValue: number): number {
    if (from === to || toValue === 0) return this.keep(to);
    for (let link = this.firstOnEdge[from]; link > 0; link = this.nextOnEdge[link - 1])
      if (this.to[link - 1] === to) return link - 1;
    const point = this.addPoint(from, to, fromValue / (fromValue - toValue));
    this.nextOnEdge[point] = this.firstOnEdge[from];
    this.firstOnEdge[from] = point + 1;
    return point;
  }

  /** Gives the place of the new cell's corners. */
  private startCell(sourceCell: number): number {
    const cell = this.cellCount++;
    if (cell === this.cellToParent.length) {
      this.cellToParent = grown(this.cellToParent, cell + 1);
      this.cellToPoints = grown(this.cellToPoints, this.cellToParent.length * this.cornersPerCell);
    }
    this.cellToParent[cell] = this.source.cellToParent[sourceCell];
    return cell * this.cornersPerCell;
  }

  private addPoint(from: number, to: number, share: number): number {
    const point = this.pointCount++;
    if (point === this.from.length) {
      this.from = grown(this.from, point + 1);
      this.to = grown(this.to, point + 1);
      this.shares = grown(this.shares, point + 1);
      this.nextOnEdge = grown(this.nextOnEdge, point + 1);
    }
    this.from[point] = from;
    this.to[point] = to;
    this.shares[point] = share;
    return point;
  }
}
