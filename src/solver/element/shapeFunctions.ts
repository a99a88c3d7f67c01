import type { SimplexMesh } from '../../model/frame.ts';
import { LagrangeBasis, SLOTS } from './lagrange.ts';
import { Simplex } from './simplex.ts';

/** The values and gradients of the basis in one cell at one point: a workspace that is refilled. */
export class ShapeFunctions {
  readonly basis: LagrangeBasis;
  readonly simplex: Simplex;
  readonly size: number;
  readonly values: Float64Array;
  /** Three entries for each function. */
  readonly gradients: Float64Array;
  private readonly series: Float64Array;
  private readonly direction = new Float64Array(SLOTS);

  constructor(mesh: SimplexMesh, order: number) {
    this.basis = new LagrangeBasis(mesh.dimension, order);
    this.simplex = new Simplex(mesh);
    this.size = this.basis.size;
    this.values = this.basis.values;
    this.gradients = order === 1 ? this.simplex.gradients : new Float64Array(3 * this.size);
    this.series = new Float64Array(this.size * (order + 1));
  }

  /** Moves to a point of the cell that `simplex` has loaded. */
  moveTo(barycentric: Float64Array, point: number): void {
    const { basis, size } = this;
    if (basis.order === 1) {
      for (let i = 0; i < size; i++) this.values[i] = barycentric[SLOTS * point + i];
      return;
    }
    basis.evaluate(barycentric, SLOTS * point);
    for (let i = 0; i < size; i++) {
      for (let axis = 0; axis < 3; axis++) {
        this.gradients[3 * i + axis] = this.simplex.slope(axis, basis.derivatives, SLOTS * i);
      }
    }
  }

  /** Writes the derivative of each function along a vector. */
  slopesAlong(x: number, y: number, z: number, slopes: Float64Array): void {
    const g = this.gradients;
    for (let i = 0; i < this.size; i++) slopes[i] = x * g[3 * i] + y * g[3 * i + 1] + z * g[3 * i + 2];
  }

  /** The value of the function whose coefficients in this cell are `nodal`. */
  valueOf(nodal: Float64Array): number {
    let value = 0;
    for (let i = 0; i < this.size; i++) value += nodal[i] * this.values[i];
    return value;
  }

  /** Like `valueOf` at any point, without the cost of gradients. */
  valueAt(nodal: Float64Array, barycentric: Float64Array, point: number): number {
    if (this.basis.order > 1) return this.basis.interpolate(nodal, barycentric, SLOTS * point);
    let value = 0;
    for (let i = 0; i < this.size; i++) value += nodal[i] * barycentric[SLOTS * point + i];
    return value;
  }

  slopeOf(nodal: Float64Array, axis: number): number {
    let slope = 0;
    for (let i = 0; i < this.size; i++) slope += nodal[i] * this.gradients[3 * i + axis];
    return slope;
  }

  /** For each function, the Taylor coefficients along a vector: its k-th derivative over k!. Valid until the next call. */
  seriesAlong(x: number, y: number, z: number, barycentric: Float64Array, point: number): Float64Array {
    const g = this.simplex.gradients;
    for (let i = 0; i < SLOTS; i++) this.direction[i] = x * g[3 * i] + y * g[3 * i + 1] + z * g[3 * i + 2];
    this.basis.expand(barycentric, SLOTS * point, this.direction, this.series);
    return this.series;
  }
}
