import { type Expression, variable } from '../../formula/expression.ts';
import type { Surface } from '../../inputs.ts';
import { AXES } from '../../shapes/bodies.ts';
import { type Bounds, boundsOf, diameterOf, distanceToBounds, sampledField } from '../field.ts';
import { TriangleTree } from './triangleTree.ts';

/** Along no axis or diagonal. The next is tried where one grazes an edge. */
const RAYS = [
  [0.8123457, 0.4712389, 0.3437215],
  [0.2718282, 0.9012347, 0.3374621],
  [0.4142136, 0.1732051, 0.8935427],
];
/** Cells of the lattice along the diagonal of the solid's box. */
const LATTICE_CELLS = 48;
/** In cells of the lattice: how far it reaches beyond the box, and up to where distances are exact. */
const MARGIN = 12;
const EXACT_WITHIN = 3;

/** The signed distance to a closed surface: exact near it, and farther off interpolated in a lattice that fills as it is used. */
class Solid {
  readonly bounds: Bounds;
  private readonly tree: TriangleTree;
  private readonly isOriented: boolean;
  private readonly spacing: number;
  private readonly corner: number[];
  private readonly size: number[];
  private readonly lattice: Float64Array;

  constructor(surface: Surface) {
    const { min, max } = (this.bounds = boundsOf(surface.points, 3));
    this.tree = new TriangleTree(surface);
    this.isOriented = isOriented(surface);
    this.spacing = diameterOf(this.bounds) / LATTICE_CELLS;
    this.corner = min.map((low) => low - MARGIN * this.spacing);
    this.size = min.map((low, k) => Math.ceil((max[k] - low) / this.spacing) + 2 * MARGIN + 1);
    this.lattice = new Float64Array(this.size[0] * this.size[1] * this.size[2]).fill(NaN);
  }

  distance(x: number, y: number, z: number): number {
    if (!Number.isFinite(x + y + z)) return NaN;
    const { corner, spacing, size } = this;
    const u = Math.min(Math.max((x - corner[0]) / spacing, 0), size[0] - 1.001);
    const v = Math.min(Math.max((y - corner[1]) / spacing, 0), size[1] - 1.001);
    const w = Math.min(Math.max((z - corner[2]) / spacing, 0), size[2] - 1.001);
    let rough = 0;
    for (let c = 0; c < 8; c++) {
      const i = Math.floor(u) + (c & 1),
        j = Math.floor(v) + ((c >> 1) & 1),
        k = Math.floor(w) + (c >> 2);
      rough += (1 - Math.abs(u - i)) * (1 - Math.abs(v - j)) * (1 - Math.abs(w - k)) * this.atNode(i, j, k);
    }
    if (rough > EXACT_WITHIN * spacing) return Math.max(rough, distanceToBounds(this.bounds, x, y, z));
    if (rough < -EXACT_WITHIN * spacing) return rough;
    // The interpolation errs by less than a cell, so beyond that its sign holds.
    return Math.abs(rough) > spacing ? Math.sign(rough) * this.tree.distance(x, y, z) : this.exact(x, y, z);
  }

  private atNode(i: number, j: number, k: number): number {
    const { corner, spacing, size, lattice } = this;
    const node = i + size[0] * (j + size[1] * k);
    if (Number.isNaN(lattice[node]))
      lattice[node] = this.exact(corner[0] + i * spacing, corner[1] + j * spacing, corner[2] + k * spacing);
    return lattice[node];
  }

  private exact(x: number, y: number, z: number): number {
    const distance = this.tree.distance(x, y, z);
    if (distance < 1e-12 * this.spacing) return 0;
    for (const ray of RAYS) {
      const winding = this.tree.winding(x, y, z, ray);
      // Counting by side joins solids that overlap, but means nothing where the triangles face at random.
      if (!Number.isNaN(winding))
        return (this.isOriented ? winding : winding % 2) === 0 ? distance : -distance;
    }
    return distance;
  }
}

/** Whether each edge is run through equally often in both directions. */
function isOriented({ points, triangles }: Surface): boolean {
  const from = (i: number): number => triangles[i];
  const to = (i: number): number => triangles[i % 3 === 2 ? i - 2 : i + 1];
  const forward = new Float64Array(triangles.length).map((_, i) => from(i) * points.length + to(i)).sort();
  const backward = new Float64Array(triangles.length).map((_, i) => to(i) * points.length + from(i)).sort();
  return forward.every((edge, i) => edge === backward[i]);
}

const solids = new WeakMap<Surface, Solid>();

/** The signed distance as a formula of x, y and z, and the box around the surface. */
export function solidOf(surface: Surface): Bounds & { levelSet: Expression } {
  const solid = solids.get(surface) ?? new Solid(surface);
  solids.set(surface, solid);
  const step = 1e-6 * diameterOf(solid.bounds);
  const levelSet = sampledField(
    (count, out, [x, y, z]) => {
      for (let i = 0; i < count; i++) out[i] = solid.distance(x[i], y[i], z[i]);
    },
    AXES.map(() => [step, step]),
    AXES.map(variable),
  );
  return { ...solid.bounds, levelSet };
}
