import { IntList } from '../arrays.ts';
import { cutPattern, type CutPoint } from '../quadrature/cutPatterns.ts';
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
  private readonly shares: number[] = [];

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
    const point = this.edgePoints.get(key) ?? this.addPoint(from, to, fromValue / (fromValue - toValue));
    this.edgePoints.set(key, point);
    return point;
  }

  addCell(points: ArrayLike<number>, sourceCell: number): void {
    for (let i = 0; i < this.cornersPerCell; i++) this.cellToPoints.push(points[i]);
    this.cellToParent.push(this.source.cellToParent[sourceCell]);
  }

  /** Adds the pieces of a source cell where `valueAt` is negative, or where it changes sign. */
  addPieces(cell: number, part: 'volume' | 'surface', valueAt: (point: number) => number): void {
    const { cornersPerCell, cellToPoints } = this.source;
    // In ascending order, neighbours split their common facet alike.
    const points = cellToPoints.slice(cell * cornersPerCell, (cell + 1) * cornersPerCell).sort();
    const values = Array.from(points, valueAt);
    // For a contour a zero counts as positive, so that one along a facet is found from exactly one side.
    const signs = part === 'surface' ? values.map((value) => (value < 0 ? -1 : 1)) : values;
    const pointAt = ([a, b]: CutPoint): number =>
      this.zeroBetween(points[a], points[b], values[a], values[b]);
    for (const piece of cutPattern(signs, cornersPerCell)[part]) {
      const corners = piece.map(pointAt);
      if (new Set(corners).size === corners.length) this.addCell(corners, cell);
    }
  }

  finish(): Grid {
    const { source, shares } = this;
    const [from, to] = [this.from.items, this.to.items];
    const interpolate = (values: Float64Array, width = 1): Float64Array => {
      const result = new Float64Array(shares.length * width);
      for (let point = 0; point < shares.length; point++) {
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
    this.from.push(from);
    this.to.push(to);
    return this.shares.push(share) - 1;
  }
}
