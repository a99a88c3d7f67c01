import { grown } from '../../arrays.ts';
import { SLOTS } from '../../element/lagrange.ts';
import { ShapeFunctions } from '../../element/shapeFunctions.ts';
import type { PointBatch } from '../../geometry/pointBatch.ts';
import type { Mesh } from '../../mesh/mesh.ts';

/** The basis at all quadrature points of one cell. A table has a row of `count` entries for each function. */
export class CellTable {
  readonly shapes: ShapeFunctions;
  readonly size: number;
  count = 0;
  /** Where the cell's points start in their batch. */
  start = 0;
  values: Float64Array = new Float64Array(0);
  /** A table for each axis. */
  slopes: Float64Array[];
  /** By each barycentric coordinate but the first, which takes up the change. */
  private derivatives: Float64Array[];
  private holdsWholeCell = false;

  constructor(mesh: Mesh, order: number) {
    this.shapes = new ShapeFunctions(mesh, order);
    this.size = this.shapes.size;
    this.slopes = Array.from({ length: mesh.dimension }, () => this.values);
    this.derivatives = this.slopes;
  }

  load(batch: PointBatch, index: number): void {
    this.start = batch.start(index);
    // All whole cells have the same points.
    if (!(batch.hasWholeCells && this.holdsWholeCell)) this.tabulate(batch, batch.ends.items[index]);
    this.holdsWholeCell = batch.hasWholeCells;

    const g = this.shapes.simplex.load(batch.cells.items[index]).gradients;
    const entries = this.size * this.count;
    const [first, second, third = second] = this.derivatives;
    for (let axis = 0; axis < this.slopes.length; axis++) {
      const slopes = this.slopes[axis];
      const [a, b, c] = [g[3 + axis], g[6 + axis], g[9 + axis]];
      for (let i = 0; i < entries; i++) slopes[i] = a * first[i] + b * second[i] + c * third[i];
    }
  }

  private tabulate({ barycentric }: PointBatch, end: number): void {
    const { basis } = this.shapes;
    const count = (this.count = end - this.start);
    if (this.values.length < this.size * count) {
      const { length } = (this.values = grown(this.values, this.size * count));
      this.slopes = this.slopes.map(() => new Float64Array(length));
      this.derivatives = this.slopes.map(() => new Float64Array(length));
    }
    const { values, derivatives } = this;
    for (let p = 0; p < count; p++) {
      basis.evaluate(barycentric, SLOTS * (this.start + p));
      for (let i = 0; i < this.size; i++) {
        values[i * count + p] = basis.values[i];
        for (let k = 0; k < derivatives.length; k++) {
          derivatives[k][i * count + p] = basis.derivatives[SLOTS * i + k + 1] - basis.derivatives[SLOTS * i];
        }
      }
    }
  }

  /** Adds to each entry (i, j) of the block the sum over the points of factors * tests[i] * trials[j]. */
  addProducts(block: Float64Array, factors: Float64Array, tests: Float64Array, trials: Float64Array): void {
    const { size, count } = this;
    const isSymmetric = tests === trials;
    // Two rows and two columns at a time halve the loads; an odd last one is done twice and counted once.
    for (let i = 0; i < size; i += 2) {
      const i1 = Math.min(i + 1, size - 1);
      for (let j = isSymmetric ? i : 0; j < size; j += 2) {
        const j1 = Math.min(j + 1, size - 1);
        let s00 = 0,
          s01 = 0,
          s10 = 0,
          s11 = 0;
        for (let p = 0, a = i * count, b = i1 * count, c = j * count, d = j1 * count; p < count; p++) {
          const upper = factors[p] * tests[a + p];
          const lower = factors[p] * tests[b + p];
          s00 += upper * trials[c + p];
          s01 += upper * trials[d + p];
          s10 += lower * trials[c + p];
          s11 += lower * trials[d + p];
        }
        const mirrors = isSymmetric && j > i;
        this.addEntry(block, i, j, s00, mirrors);
        if (j1 > j) this.addEntry(block, i, j1, s01, mirrors);
        if (i1 > i) this.addEntry(block, i1, j, s10, mirrors);
        if (i1 > i && j1 > j) this.addEntry(block, i1, j1, s11, mirrors);
      }
    }
  }

  /** Adds to each function's unknown the sum over the points of factors * table. */
  addMoments(target: Float64Array, unknowns: Int32Array, factors: Float64Array, table: Float64Array): void {
    const { size, count } = this;
    for (let i = 0; i < size; i++) {
      let total = 0;
      for (let p = 0; p < count; p++) total += factors[p] * table[i * count + p];
      target[unknowns[i]] += total;
    }
  }

  /** Writes the table of the derivatives along a vector field, which is given at the batch's points. */
  slopesAlong(vector: Float64Array[], table: Float64Array): void {
    const { size, count, start } = this;
    table.fill(0, 0, size * count);
    for (let axis = 0; axis < this.slopes.length; axis++) {
      const [slopes, component] = [this.slopes[axis], vector[axis]];
      for (let row = 0; row < size * count; row += count) {
        for (let p = 0; p < count; p++) table[row + p] += component[start + p] * slopes[row + p];
      }
    }
  }

  private addEntry(block: Float64Array, i: number, j: number, value: number, mirrors: boolean): void {
    block[i * this.size + j] += value;
    if (mirrors) block[j * this.size + i] += value;
  }
}
