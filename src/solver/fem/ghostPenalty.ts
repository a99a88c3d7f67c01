import type { GhostPenalty } from '../../model/problem.ts';
import { range } from '../arrays.ts';
import { SLOTS } from '../element/lagrange.ts';
import { ShapeFunctions } from '../element/shapeFunctions.ts';
import type { Mesh } from '../mesh/mesh.ts';
import type { ActiveSpace } from './activeSpace.ts';
import { type Patches, patchesOf } from './patches.ts';
import { type Patch, patchMatrix } from './patchMatrix.ts';
import type { Pattern } from './sparsity.ts';

/** Bounds the memory of remembered patch matrices, in entries. */
const CACHE_ENTRIES = 16_000_000;
/** Patches whose shapes agree to this many parts share a matrix. */
const SHAPE_RESOLUTION = 2 ** 38;

interface ScaledBlock {
  block: Float64Array;
  scale: number;
}

/** Assembles the ghost penalty s(u, v), without its weight. */
export class GhostPenaltyAssembler {
  private readonly mesh: Mesh;
  private readonly kind: GhostPenalty;
  private readonly patch: Patch;
  private readonly offFacet: number[][];
  /** The second cell's far corner in the coordinates of the first. */
  private readonly apex = new Float64Array(SLOTS);
  /** Box meshes and refined meshes have few shapes of patch. */
  private readonly byShape = new Map<string, Float64Array>();
  /** Of the latest step, whose facets the next one mostly has too. */
  private byFacet = new Map<number, ScaledBlock>();

  constructor(mesh: Mesh, order: number, kind: GhostPenalty) {
    const [first, second] = [new ShapeFunctions(mesh, order), new ShapeFunctions(mesh, order)];
    this.mesh = mesh;
    this.kind = kind;
    this.offFacet = first.basis.facetNodes.map((nodes) =>
      range(first.size).filter((node) => !nodes.includes(node)),
    );
    const size = first.size + this.offFacet[0].length;
    this.patch = { first, second, size, corner: 0, cellSize: 0, secondToPatch: new Int32Array(first.size) };
  }

  patchesOf(space: ActiveSpace, facets: Int32Array): Patches {
    return patchesOf(space, facets, this.offFacet);
  }

  /** Row by row, so that no entry has to be searched for. */
  assemble(space: ActiveSpace, { rowStart, columns }: Pattern, patches: Patches): Float64Array {
    const { size, unknowns, start, places } = patches;
    const isRankOne = this.kind === 'direct' && space.nodes.order === 1;
    const jumps = isRankOne ? this.linearJumps(space, patches) : undefined;
    const blocks = isRankOne ? [] : this.blocksOf(space, patches);
    const penalty = new Float64Array(columns.length);
    const positionOf = new Int32Array(space.size);
    for (let row = 0; row < space.size; row++) {
      if (start[row] === start[row + 1]) continue;
      for (let k = rowStart[row], end = rowStart[row + 1]; k < end; k++) positionOf[columns[k]] = k;
      for (let k = start[row], end = start[row + 1]; k < end; k++) {
        const place = places[k];
        const patch = (place / size) | 0;
        const first = patch * size;
        const entries = jumps ?? blocks[patch].block;
        const factor = jumps ? jumps[place] : blocks[patch].scale;
        const offset = jumps ? first : (place - first) * size;
        for (let j = 0; j < size; j++)
          penalty[positionOf[unknowns[first + j]]] += factor * entries[offset + j];
      }
    }
    return penalty;
  }

  /**
   * Two linear functions that agree on the facet differ by a multiple of one barycentric coordinate, so the patch's
   * matrix is the outer product of one vector with itself.
   */
  private linearJumps({ points }: ActiveSpace, { size, facets, unknowns }: Patches): Float64Array {
    const { apex } = this;
    const { simplex } = this.patch.first;
    const dimension = size - 2;
    const jumps = new Float64Array(unknowns.length);
    for (let f = 0, loaded = -1; f < facets.length; f++) {
      const cell = (facets[f] / (dimension + 1)) | 0;
      if (cell !== loaded) simplex.load((loaded = cell));
      const far = dimension * unknowns[size * f + size - 1];
      simplex.locate(points[far], points[far + 1], dimension === 3 ? points[far + 2] : 0, apex);
      const volumeRatio = -apex[facets[f] - cell * (dimension + 1)];
      const cube = (Math.abs(simplex.determinant) * (1 + volumeRatio)) / 2;
      const cellSize = dimension === 2 ? Math.sqrt(cube) : Math.cbrt(cube);
      const integral =
        (2 * simplex.volume * (volumeRatio + 1 / (volumeRatio * volumeRatio))) / ((size - 1) * size);
      const root = Math.sqrt(integral) / cellSize;
      for (let i = 0; i < size - 1; i++) jumps[size * f + i] = -root * apex[i];
      jumps[size * f + size - 1] = root;
    }
    return jumps;
  }

  private blocksOf(space: ActiveSpace, { size, facets, unknowns }: Patches): ScaledBlock[] {
    const known = this.byFacet;
    this.byFacet = new Map();
    return Array.from(facets, (facet, f) => {
      const scaled =
        known.get(facet) ?? this.blockOf(space, facet, unknowns.subarray(size * f, size * (f + 1)));
      this.byFacet.set(facet, scaled);
      return scaled;
    });
  }

  private blockOf(space: ActiveSpace, facet: number, unknowns: Int32Array): ScaledBlock {
    const { mesh, patch, byShape } = this;
    const corners = mesh.dimension + 1;
    const first = patch.first.simplex.load(Math.floor(facet / corners));
    const second = patch.second.simplex.load(mesh.facetToNeighbour[facet]);
    patch.cellSize =
      ((Math.abs(first.determinant) + Math.abs(second.determinant)) / 2) ** (1 / mesh.dimension);
    patch.corner = facet % corners;
    space.loadUnknowns(mesh.facetToNeighbour[facet], patch.secondToPatch);
    patch.secondToPatch.forEach((unknown, i) => (patch.secondToPatch[i] = unknowns.indexOf(unknown)));
    const far = 3 * patch.secondToPatch.indexOf(patch.first.size);
    first.locate(second.corners[far], second.corners[far + 1], second.corners[far + 2], this.apex);

    const scale = first.volume / patch.cellSize ** 2;
    const shape = [...this.apex, ...(this.kind === 'jump' ? this.normalShape() : [])];
    const key = `${patch.secondToPatch.subarray(0, corners).join()};${shape.map((value) => Math.round(value * SHAPE_RESOLUTION)).join()}`;
    const block = byShape.get(key) ?? patchMatrix(this.kind, patch).map((value) => value / scale);
    if (byShape.size * block.length < CACHE_ENTRIES) byShape.set(key, block);
    return { block, scale };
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
