import type { SimplexMesh } from '../../model/frame.ts';
import { SLOTS } from '../element/lagrange.ts';
import { Simplex } from '../element/simplex.ts';

/** How far outside a cell, in barycentric coordinates, a point still counts as in it. */
const SLACK = 1e-10;
const MOST_ENTRIES_PER_CELL = 64;

/** Finds the cells that hold a point, through a grid of buckets. */
export class CellLocator {
  /** The point's coordinates in the cell that `find` is offering or has returned. */
  readonly barycentric = new Float64Array(SLOTS);
  private readonly simplex: Simplex;
  private readonly low = [0, 0, 0];
  private readonly counts = [1, 1, 1];
  private width: number;
  private readonly bucketStart: Int32Array;
  private readonly bucketCells: Int32Array;

  constructor(mesh: SimplexMesh) {
    const { dimension, points } = mesh;
    const cellCount = mesh.cellToVertices.length / (dimension + 1);
    this.simplex = new Simplex(mesh);
    const extents = Array.from({ length: dimension }, (_, axis) => {
      let [low, high] = [Infinity, -Infinity];
      for (let i = axis; i < points.length; i += dimension) {
        low = Math.min(low, points[i]);
        high = Math.max(high, points[i]);
      }
      this.low[axis] = low;
      return high - low;
    });
    const cellsPerBucket = dimension === 2 ? 4 : 24;
    const even = ((cellsPerBucket * extents.reduce((a, b) => a * b)) / cellCount) ** (1 / dimension);
    this.width = Math.max(even, Math.max(...extents) / cellCount, Number.MIN_VALUE);
    let start: Int32Array | undefined;
    while (!(start = this.countOverlaps(extents, cellCount))) this.width *= 2;
    for (let i = 1; i < start.length; i++) start[i] += start[i - 1];
    const cells = new Int32Array(start[start.length - 1]);
    this.forEachOverlap(cellCount, (bucket, cell) => (cells[--start[bucket]] = cell));
    this.bucketStart = start;
    this.bucketCells = cells;
  }

  /** The first cell that holds the point and is accepted, or -1. A point on a facet lies in several. */
  find(x: number, y: number, z: number, accepts: (cell: number) => boolean): number {
    const { barycentric: b, counts } = this;
    const bucket = this.index(0, x) + counts[0] * (this.index(1, y) + counts[1] * this.index(2, z));
    for (let i = this.bucketStart[bucket]; i < this.bucketStart[bucket + 1]; i++) {
      const cell = this.bucketCells[i];
      this.simplex.load(cell).locate(x, y, z, b);
      if (Math.min(b[0], b[1], b[2], b[3]) >= -SLACK && accepts(cell)) return cell;
    }
    return -1;
  }

  /** The cells in each bucket, unless a flat mesh or long, slanted cells would need memory out of proportion. */
  private countOverlaps(extents: number[], cellCount: number): Int32Array | undefined {
    extents.forEach((extent, axis) => (this.counts[axis] = Math.ceil(extent / this.width) || 1));
    const buckets = this.counts.reduce((a, b) => a * b);
    let room = MOST_ENTRIES_PER_CELL * (cellCount + 1) - buckets;
    if (room < 0) return undefined;
    const counts = new Int32Array(buckets + 1);
    this.forEachOverlap(
      cellCount,
      (bucket) => (counts[bucket]++, room--),
      () => room < 0,
    );
    return room < 0 ? undefined : counts;
  }

  private index(axis: number, coordinate: number): number {
    return Math.max(
      0,
      Math.min(this.counts[axis] - 1, Math.floor((coordinate - this.low[axis]) / this.width)),
    );
  }

  private forEachOverlap(
    cellCount: number,
    visit: (bucket: number, cell: number) => unknown,
    stop = (): boolean => false,
  ): void {
    const { dimension, points, cellToVertices } = this.simplex.mesh;
    const first = [0, 0, 0];
    const last = [0, 0, 0];
    for (let cell = 0; cell < cellCount && !stop(); cell++) {
      for (let axis = 0; axis < dimension; axis++) {
        let [low, high] = [Infinity, -Infinity];
        for (let i = 0; i <= dimension; i++) {
          const coordinate = points[cellToVertices[cell * (dimension + 1) + i] * dimension + axis];
          low = Math.min(low, coordinate);
          high = Math.max(high, coordinate);
        }
        first[axis] = this.index(axis, low - SLACK * this.width);
        last[axis] = this.index(axis, high + SLACK * this.width);
      }
      for (let k = first[2]; k <= last[2]; k++) {
        for (let j = first[1]; j <= last[1]; j++) {
          for (let i = first[0]; i <= last[0]; i++)
            visit(i + this.counts[0] * (j + this.counts[1] * k), cell);
        }
      }
    }
  }
}
