import type { GhostPenalty } from '../../model/problem.ts';
import { range } from '../arrays.ts';
import { SLOTS } from '../element/lagrange.ts';
import { ShapeFunctions } from '../element/shapeFunctions.ts';
import type { Mesh } from '../mesh/mesh.ts';
import type { Floats, Integers, Pattern } from '../wasm/generated.ts';
import type { ActiveSpace } from './activeSpace.ts';
import { groupsOf, nodesOffFacets, type Patches, patchesOf } from './patches.ts';
import { type Patch, patchMatrix } from './patchMatrix.ts';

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
    this.offFacet = nodesOffFacets(mesh.dimension, order);
    const size = first.size + this.offFacet[0].length;
    this.patch = { first, second, size, corner: 0, cellSize: 0, secondToPatch: new Int32Array(first.size) };
  }

  patchesOf(space: ActiveSpace, isPenalised: boolean): Patches {
    return patchesOf(space, this.offFacet, isPenalised);
  }

  assemble(space: ActiveSpace, pattern: Pattern, patches: Patches): Floats {
    const { arena } = space;
    const penalty = arena.zeros(pattern.columns.length);
    const groups = groupsOf(space, patches.unknowns, patches.size);
    const scratch = arena.integers(space.size);
    if (this.kind === 'direct' && space.nodes.order === 1) {
      const jumps = arena.floats(patches.unknowns.length);
      arena.kernels.findLinearJumps(space, patches.pairs, groups, jumps, arena.floats(20));
      arena.kernels.sumOuterProducts(groups, pattern, jumps, penalty, scratch);
    } else {
      const { blocks, offsets, scales } = this.blocksOf(space, patches);
      arena.kernels.sumBlocks(groups, pattern, blocks, offsets, scales, penalty, scratch);
    }
    return penalty;
  }

  /** Each distinct block is copied to the arena once. */
  private blocksOf(
    space: ActiveSpace,
    { size, pairs, unknowns }: Patches,
  ): { blocks: Floats; offsets: Integers; scales: Floats } {
    const { arena, band, dimension } = space;
    const [offsets, scales] = [arena.integers(pairs.length / 2), arena.floats(pairs.length / 2)];
    const offsetOf = new Map<Float64Array, number>();
    const known = this.byFacet;
    this.byFacet = new Map();
    for (let f = 0; f < scales.length; f++) {
      const facet = band.cells[pairs[2 * f] >> 2] * (dimension + 1) + (pairs[2 * f] & 3);
      const scaled =
        known.get(facet) ?? this.blockOf(space, facet, unknowns.subarray(size * f, size * (f + 1)));
      this.byFacet.set(facet, scaled);
      if (!offsetOf.has(scaled.block)) offsetOf.set(scaled.block, offsetOf.size * size * size);
      offsets[f] = offsetOf.get(scaled.block)!;
      scales[f] = scaled.scale;
    }
    const blocks = arena.floats(offsetOf.size * size * size);
    for (const [block, offset] of offsetOf) blocks.set(block, offset);
    return { blocks, offsets, scales };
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
