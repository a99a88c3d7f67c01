import type { GhostPenalty } from '../../model/problem.ts';
import { range } from '../arrays.ts';
import { SLOTS } from '../element/lagrange.ts';
import { ShapeFunctions } from '../element/shapeFunctions.ts';
import { cornerFacing, type Mesh } from '../mesh/mesh.ts';
import type { ActiveSpace } from './activeSpace.ts';
import { type Patch, patchMatrix } from './patchMatrix.ts';
import type { Sparsity } from './sparsity.ts';

/** Bounds the memory of remembered patch matrices, in entries. */
const CACHE_ENTRIES = 16_000_000;
/** Patches whose shapes agree to this many parts share a matrix. */
const SHAPE_RESOLUTION = 2 ** 38;

/** Assembles the ghost penalty s(u, v), without its weight. */
export class GhostPenaltyAssembler {
  private readonly mesh: Mesh;
  private readonly kind: GhostPenalty;
  private readonly patch: Patch;
  private readonly unknowns: Int32Array;
  private readonly ofSecond: Int32Array;
  /** The second cell's far corner in the coordinates of the first. */
  private readonly apex = new Float64Array(SLOTS);
  private readonly jump: Float64Array;
  private readonly block: Float64Array;
  /** Box meshes and refined meshes have few shapes of patch. */
  private readonly byShape = new Map<string, Float64Array>();

  constructor(mesh: Mesh, order: number, kind: GhostPenalty) {
    const [first, second] = [new ShapeFunctions(mesh, order), new ShapeFunctions(mesh, order)];
    const size = 2 * first.size - first.basis.facetNodes[0].length;
    this.mesh = mesh;
    this.kind = kind;
    this.patch = { first, second, size, corner: 0, cellSize: 0, secondToPatch: new Int32Array(first.size) };
    this.unknowns = new Int32Array(size);
    this.ofSecond = new Int32Array(first.size);
    this.jump = new Float64Array(size);
    this.block = new Float64Array(size * size);
  }

  assemble(
    space: ActiveSpace,
    sparsity: Sparsity,
    facets: Int32Array,
  ): { penalty: Float64Array; inStrip: Uint8Array } {
    const { patch } = this;
    const isSimple = this.kind === 'direct' && patch.first.basis.order === 1;
    const penalty = sparsity.zeros();
    const inStrip = new Uint8Array(space.size);
    for (const facet of facets) {
      this.loadPatch(space, facet);
      const scale = patch.first.simplex.volume / patch.cellSize ** 2;
      for (let i = 0; i < patch.size; i++) inStrip[this.unknowns[i]] = 1;
      sparsity.addBlock(
        penalty,
        this.unknowns,
        isSimple ? this.linearDirectBlock() : this.blockOfShape(scale),
        scale,
      );
    }
    return { penalty, inStrip };
  }

  private loadPatch(space: ActiveSpace, facet: number): void {
    const { mesh, patch, unknowns, ofSecond } = this;
    const cell = Math.floor(facet / (mesh.dimension + 1));
    const neighbour = mesh.facetToNeighbour[facet];
    const first = patch.first.simplex.load(cell);
    const second = patch.second.simplex.load(neighbour);
    const cube = (Math.abs(first.determinant) + Math.abs(second.determinant)) / 2;
    patch.cellSize = mesh.dimension === 2 ? Math.sqrt(cube) : Math.cbrt(cube);
    patch.corner = facet % (mesh.dimension + 1);
    const far = 3 * cornerFacing(mesh, neighbour, cell);
    first.locate(second.corners[far], second.corners[far + 1], second.corners[far + 2], this.apex);

    space.loadUnknowns(cell, unknowns);
    space.loadUnknowns(neighbour, ofSecond);
    const perCell = ofSecond.length;
    for (let i = 0, next = perCell; i < perCell; i++) {
      let shared = 0;
      while (shared < perCell && unknowns[shared] !== ofSecond[i]) shared++;
      patch.secondToPatch[i] = shared < perCell ? shared : next++;
      unknowns[patch.secondToPatch[i]] = ofSecond[i];
    }
  }

  // Two linear functions that agree on the facet differ by a multiple of one barycentric coordinate.
  private linearDirectBlock(): Float64Array {
    const { apex, jump, block } = this;
    const { size, corner } = this.patch;
    for (let i = 0; i < size - 1; i++) jump[i] = -apex[i];
    jump[size - 1] = 1;
    const volumeRatio = -apex[corner];
    const weight = ((volumeRatio + 1 / volumeRatio ** 2) * 2) / ((size - 1) * size);
    for (let i = 0; i < size; i++)
      for (let j = 0; j < size; j++) block[i * size + j] = weight * jump[i] * jump[j];
    return block;
  }

  private blockOfShape(scale: number): Float64Array {
    const { patch, byShape } = this;
    const shape = [...this.apex, ...(this.kind === 'jump' ? this.normalShape() : [])];
    const layout = patch.secondToPatch.subarray(0, this.mesh.dimension + 1).join();
    const key = `${layout};${shape.map((value) => Math.round(value * SHAPE_RESOLUTION)).join()}`;
    let block = byShape.get(key);
    if (!block) {
      block = patchMatrix(this.kind, patch).map((value) => value / scale);
      if (byShape.size * block.length < CACHE_ENTRIES) byShape.set(key, block);
    }
    return block;
  }

  // Unlike the other two penalties, normal derivatives change under a shear.
  private normalShape(): number[] {
    const { first, corner, cellSize } = this.patch;
    const g = first.simplex.gradients;
    return range(SLOTS).map(
      (i) => cellSize ** 2 * range(3).reduce((sum, k) => sum + g[3 * i + k] * g[3 * corner + k], 0),
    );
  }
}
