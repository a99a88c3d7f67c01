import type { GhostPenalty } from '../../../model/problem.ts';
import type { Band } from '../../geometry/band.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import type { Nodes } from '../../mesh/nodes.ts';
import type { Arena } from '../../wasm/arena.ts';
import type { Box, Cubes, Imprints, Integers, Stamps, Stencils } from '../../wasm/generated.ts';
import { ActiveSpace } from '../activeSpace.ts';
import type { Coupler } from '../coupling.ts';
import { type Interior, Sparsity } from '../sparsity.ts';
import { type BoxStencil, boxStencil, shapesOf, type StampTable } from './stencil.ts';

/** For order 1 on a box. It gives the matrices of the general coupler, with the unknowns in the order of the vertices. */
export function boxCoupler(mesh: Mesh, nodes: Nodes, kind: GhostPenalty): Coupler {
  const stencil = boxStencil(mesh.box!, kind);
  const shapes = shapesOf(mesh.box!.edges);
  const [width, depth] = mesh.box!.divisions;
  return (arena, band, isPenalised) => {
    const { kernels } = arena;
    const box = {
      kinds: stencil.cells.count - 1,
      width,
      depth,
      cubeCorners: arena.integersOf(stencil.cubeCorners),
      cellCorners: arena.integersOf(stencil.cellCorners),
    };
    const cubes = cubesOf(arena, box, band, nodes.count);
    const masks = arena.filled(nodes.count, 0);
    arena.borrow(() => {
      const items = arena.integers(2 * band.cells.length);
      const cells = { count: kernels.imprintCells(box, cubes, items), items };
      kernels.markImprints(stampsOf(arena, stencil.cells), cells, 0, masks);
    });
    const stamps = stampsOf(arena, stencil.patches);
    const patches = isPenalised
      ? patchesOf(arena, box, cubes, stencil)
      : { count: 0, items: arena.integers(0) };
    kernels.markImprints(stamps, patches, 1, masks);
    const { stencils, unknownToNode, inStrip } = numberVertices(arena, masks, stencil);

    const unknowns = arena.integers(band.cells.length * nodes.perCell);
    kernels.findCellUnknowns(box, band.cells.length, cubes, stencils.vertexToUnknown, unknowns);
    const space = new ActiveSpace(arena, mesh, nodes, band, {
      unknowns,
      unknownToNode,
      nodeToUnknown: stencils.vertexToUnknown,
      congruence: { kinds: cubes.cellKinds, shapes: arena.copyOf(shapes) },
    });
    return {
      space,
      sparsity: sparsityOf(space, box, cubes, stencils, stencil),
      inStrip,
      penalise: (matrices, weights) =>
        matrices.forEach((matrix, f) => kernels.addImprints(stamps, patches, stencils, weights[f], matrix)),
    };
  };
}

function stampsOf(arena: Arena, { count, rowStart, rows, values }: StampTable): Stamps {
  return {
    count,
    rowStart: arena.integersOf(rowStart),
    rows: arena.integersOf(rows),
    values: arena.copyOf(Float64Array.from(values)),
  };
}

function cubesOf(arena: Arena, box: Box, { cells, classes }: Band, vertexCount: number): Cubes {
  const margin = box.cubeCorners.at(-1)!;
  const states = arena.filled(vertexCount + 2 * margin, 0).subarray(margin);
  const [cellOrigins, cellKinds] = [arena.integers(cells.length), arena.integers(cells.length)];
  const found = arena.borrow(() => {
    const room = { count: 0, origins: arena.integers(cells.length), states, cellOrigins, cellKinds };
    const count = arena.kernels.findCubes(
      box,
      cells.length,
      arena.integersOf(cells),
      arena.integersOf(classes),
      room,
    );
    return room.origins.subarray(0, count);
  });
  return { count: found.length, origins: arena.keepIntegers(found), states, cellOrigins, cellKinds };
}

function patchesOf(arena: Arena, box: Box, cubes: Cubes, { facets }: BoxStencil): Imprints {
  const facetCount = facets.length / 3;
  const table = arena.integersOf(facets);
  const room = arena.borrow(() => arena.integers(2 * facetCount * cubes.count));
  const count = arena.kernels.imprintPatches(box, cubes, facetCount, table, room);
  return { count, items: arena.keepIntegers(room.subarray(0, 2 * count)) };
}

/** Uses up the masks, which are by vertex. */
function numberVertices(
  arena: Arena,
  masks: Integers,
  { offsets }: BoxStencil,
): { stencils: Stencils; unknownToNode: Integers; inStrip: Uint8Array } {
  const size = arena.kernels.countMarked(masks.length, masks);
  const unknownToNode = arena.integers(size);
  const pattern = { size, rowStart: arena.integers(size + 1), columns: arena.integers(0) };
  const stencils = { pattern, masks: arena.integers(size), vertexToUnknown: masks };
  const inStrip = arena.borrow(() => {
    const penalised = arena.integers(size);
    arena.kernels.numberMarked(stencils, unknownToNode, penalised);
    return new Uint8Array(penalised);
  });
  pattern.columns = arena.integers(pattern.rowStart[size]);
  arena.kernels.listStencilColumns(stencils, unknownToNode, arena.integersOf(offsets));
  return { stencils, unknownToNode, inStrip };
}

function sparsityOf(
  space: ActiveSpace,
  box: Box,
  cubes: Cubes,
  stencils: Stencils,
  stencil: BoxStencil,
): Sparsity {
  const { arena, wholeCells, cutCells } = space;
  const { kernels } = arena;
  const surrounded = arena.integers(cubes.count);
  const count = kernels.findSurrounded(box, cubes, surrounded);
  const firstCell = arena.borrow(() =>
    kernels.putInnerLast(cubes, wholeCells.length, wholeCells, arena.integers(wholeCells.length)),
  );
  const locate = (whole: Integers): Integers => {
    const positions = arena.integers(space.unknowns.length * space.perCell);
    const below = arena.integersOf(stencil.below);
    for (const cells of [whole, cutCells])
      kernels.locateInStencils(space, cells.length, cells, stencils, below, positions);
    return positions;
  };
  const interior: Interior = {
    firstCell,
    locateOtherCells: () => locate(wholeCells.subarray(0, firstCell)),
    complete(matrices, vector) {
      const row = arena.floats(stencil.offsets.length);
      for (const matrix of matrices)
        kernels.copyFirstRow(stencils, count, surrounded, stencil.reach, row, matrix);
      kernels.copyFirstEntry(stencils, count, surrounded, vector);
    },
  };
  return new Sparsity(arena, stencils.pattern, () => locate(wholeCells), interior);
}
