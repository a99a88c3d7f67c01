import type { SimplexMesh } from '../../model/frame.ts';
import { SLOTS } from './lagrange.ts';

/** The geometry of one cell at a time. Vectors have three entries in 2D too, and the fourth corner is then zero. */
export class Simplex {
  readonly mesh: SimplexMesh;
  /** x, y, z of each corner. */
  readonly corners = new Float64Array(3 * SLOTS);
  /** The gradient of each barycentric coordinate. */
  readonly gradients = new Float64Array(3 * SLOTS);
  volume = 0;
  /** The Jacobian's determinant: its sign is the orientation. */
  determinant = 0;

  constructor(mesh: SimplexMesh) {
    this.mesh = mesh;
  }

  load(cell: number): this {
    if (this.mesh.dimension === 2) this.loadTriangle(cell);
    else this.loadTetrahedron(cell);
    return this;
  }

  /** The edge of the cube that would split into cells of this volume. */
  get size(): number {
    const volume = Math.abs(this.determinant);
    return this.mesh.dimension === 2 ? Math.sqrt(volume) : Math.cbrt(volume);
  }

  coordinate(axis: number, barycentric: ArrayLike<number>, offset = 0): number {
    const c = this.corners;
    return (
      barycentric[offset] * c[axis] +
      barycentric[offset + 1] * c[3 + axis] +
      barycentric[offset + 2] * c[6 + axis] +
      barycentric[offset + 3] * c[9 + axis]
    );
  }

  /** One entry of the gradient of the linear function that has the given values at the corners. */
  slope(axis: number, values: ArrayLike<number>, offset = 0): number {
    const g = this.gradients;
    return (
      values[offset] * g[axis] +
      values[offset + 1] * g[3 + axis] +
      values[offset + 2] * g[6 + axis] +
      values[offset + 3] * g[9 + axis]
    );
  }

  /** Writes the barycentric coordinates of any point, inside the cell or not. */
  locate(x: number, y: number, z: number, barycentric: Float64Array): void {
    const { corners: c, gradients: g } = this;
    for (let i = 0; i < SLOTS; i++) {
      barycentric[i] = (x - c[0]) * g[3 * i] + (y - c[1]) * g[3 * i + 1] + (z - c[2]) * g[3 * i + 2];
    }
    barycentric[0] += 1;
  }

  private loadTriangle(cell: number): void {
    const { corners: c, gradients: g } = this;
    const { points, cellToVertices } = this.mesh;
    for (let i = 0; i < 3; i++) {
      const start = 2 * cellToVertices[3 * cell + i];
      c[3 * i] = points[start];
      c[3 * i + 1] = points[start + 1];
    }
    const ax = c[3] - c[0];
    const ay = c[4] - c[1];
    const bx = c[6] - c[0];
    const by = c[7] - c[1];
    this.determinant = ax * by - ay * bx;
    this.volume = Math.abs(this.determinant) / 2;
    const inverse = 1 / this.determinant;
    g[3] = by * inverse;
    g[4] = -bx * inverse;
    g[6] = -ay * inverse;
    g[7] = ax * inverse;
    g[0] = -g[3] - g[6];
    g[1] = -g[4] - g[7];
  }

  private loadTetrahedron(cell: number): void {
    const { corners: c, gradients: g } = this;
    const { points, cellToVertices } = this.mesh;
    for (let i = 0; i < 4; i++) {
      const start = 3 * cellToVertices[4 * cell + i];
      c[3 * i] = points[start];
      c[3 * i + 1] = points[start + 1];
      c[3 * i + 2] = points[start + 2];
    }
    const ax = c[3] - c[0],
      ay = c[4] - c[1],
      az = c[5] - c[2];
    const bx = c[6] - c[0],
      by = c[7] - c[1],
      bz = c[8] - c[2];
    const cx = c[9] - c[0],
      cy = c[10] - c[1],
      cz = c[11] - c[2];
    this.determinant = ax * (by * cz - bz * cy) + ay * (bz * cx - bx * cz) + az * (bx * cy - by * cx);
    this.volume = Math.abs(this.determinant) / 6;
    const inverse = 1 / this.determinant;
    // Each gradient is the cross product of the other two edges at corner 0.
    g[3] = (by * cz - bz * cy) * inverse;
    g[4] = (bz * cx - bx * cz) * inverse;
    g[5] = (bx * cy - by * cx) * inverse;
    g[6] = (cy * az - cz * ay) * inverse;
    g[7] = (cz * ax - cx * az) * inverse;
    g[8] = (cx * ay - cy * ax) * inverse;
    g[9] = (ay * bz - az * by) * inverse;
    g[10] = (az * bx - ax * bz) * inverse;
    g[11] = (ax * by - ay * bx) * inverse;
    for (let axis = 0; axis < 3; axis++) g[axis] = -g[3 + axis] - g[6 + axis] - g[9 + axis];
  }
}
