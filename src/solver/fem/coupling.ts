import type { GhostPenalty } from '../../model/problem.ts';
import { mark } from '../arrays.ts';
import { factorial } from '../element/bernstein.ts';
import type { Band } from '../geometry/band.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { type Nodes, renumber } from '../mesh/nodes.ts';
import type { Arena } from '../wasm/arena.ts';
import type { Floats, Integers, Pattern } from '../wasm/generated.ts';
import { ActiveSpace, type Numbering } from './activeSpace.ts';
import { NodeLattice } from './box/nodeLattice.ts';
import { shapesOf } from './box/stencil.ts';
import { GhostPenaltyAssembler } from './ghostPenalty.ts';
import { groupsOf, type Patches } from './patches.ts';
import { Sparsity } from './sparsity.ts';

/** A step's unknowns, and how cells and ghost penalty couple them. */
export interface Coupling {
  space: ActiveSpace;
  sparsity: Sparsity;
  /** 1 at the unknowns that the ghost penalty touches. */
  inStrip: Uint8Array;
  /** Adds the ghost penalty s(u, v) to each matrix, with its weight. */
  penalise(matrices: Floats[], weights: number[]): void;
}

/** `isPenalised` is false for the initial state. */
export type Coupler = (arena: Arena, band: Band, isPenalised: boolean) => Coupling;

/** For any mesh and order. */
export function generalCoupler(mesh: Mesh, nodes: Nodes, kind: GhostPenalty): Coupler {
  const ghostPenalty = new GhostPenaltyAssembler(mesh, nodes.order, kind);
  const shapes = mesh.box && shapesOf(mesh.box.edges);
  const lattice = mesh.box && new NodeLattice(mesh, mesh.box, nodes);
  return (arena, band, isPenalised) => {
    const congruence = shapes && {
      kinds: remainders(band.cells, factorial(mesh.dimension), arena.integers(band.cells.length)),
      shapes: arena.copyOf(shapes),
    };
    const space = new ActiveSpace(arena, mesh, nodes, band, {
      ...(lattice
        ? numberInSequence(arena, nodes, band, lattice.sequence)
        : numberAsSeen(arena, nodes, band)),
      congruence,
    });
    const patches = ghostPenalty.patchesOf(space, isPenalised);
    const pattern = patternOf(space, patches);
    const inStrip = mark(patches.unknowns, new Uint8Array(space.size));
    const locate = (): Integers => locateCells(space, pattern);
    const interior = lattice && { ...lattice.interiorOf(space, pattern, inStrip), locateOtherCells: locate };
    return {
      space,
      sparsity: new Sparsity(arena, pattern, locate, interior),
      inStrip,
      penalise: (matrices, weights) =>
        arena.borrow(() => {
          const penalty = ghostPenalty.assemble(space, pattern, patches);
          matrices.forEach((matrix, f) =>
            arena.kernels.addScaled(penalty.length, matrix, weights[f], penalty),
          );
        }),
    };
  };
}

function remainders(numbers: Int32Array, divisor: number, result: Integers): Integers {
  for (let i = 0; i < numbers.length; i++) result[i] = numbers[i] % divisor;
  return result;
}

function numberAsSeen(arena: Arena, nodes: Nodes, { cells }: Band): Numbering {
  const [unknowns, nodeToUnknown] = [
    arena.integers(cells.length * nodes.perCell),
    arena.filled(nodes.count, -1),
  ];
  const room = arena.borrow(() => arena.integers(nodes.count));
  const size = renumber(nodes, cells, nodeToUnknown, unknowns, room);
  return { unknowns, nodeToUnknown, unknownToNode: arena.keepIntegers(room.subarray(0, size)) };
}

function numberInSequence(arena: Arena, nodes: Nodes, band: Band, sequence: Int32Array): Numbering {
  const { unknowns, nodeToUnknown, unknownToNode } = numberAsSeen(arena, nodes, band);
  arena.borrow(() => {
    const seenToUnknown = arena.integers(unknownToNode.length);
    renumberActive(sequence, nodeToUnknown, unknownToNode, seenToUnknown);
    translate(unknowns, seenToUnknown);
  });
  return { unknowns, nodeToUnknown, unknownToNode };
}

function renumberActive(
  sequence: Int32Array,
  nodeToUnknown: Integers,
  unknownToNode: Integers,
  oldToNew: Integers,
): void {
  for (let i = 0, next = 0; i < sequence.length; i++) {
    const node = sequence[i];
    if (nodeToUnknown[node] < 0) continue;
    oldToNew[nodeToUnknown[node]] = next;
    nodeToUnknown[node] = next;
    unknownToNode[next++] = node;
  }
}

function translate(numbers: Integers, oldToNew: Integers): void {
  for (let i = 0; i < numbers.length; i++) numbers[i] = oldToNew[numbers[i]];
}

/** Couples the unknowns within each cell, and within each patch. */
function patternOf(space: ActiveSpace, { links, linkSize }: Patches): Pattern {
  const { arena, size } = space;
  const rowStart = arena.integers(size + 1);
  const columns = arena.borrow(() => {
    const [cells, linked] = [
      groupsOf(space, space.unknowns, space.perCell),
      groupsOf(space, links, linkSize),
    ];
    const scratch = arena.integers(size);
    const most = cells.count * cells.size ** 2 + linked.count * linked.size ** 2;
    const unsorted = { size, rowStart, columns: arena.integers(most) };
    arena.kernels.findNeighbourUnknowns(cells, linked, unsorted, scratch);
    const sorted = arena.integers(rowStart[size]);
    arena.kernels.sortPattern(unsorted, sorted, scratch);
    return sorted;
  });
  return { size, rowStart, columns: arena.keepIntegers(columns) };
}

function locateCells(space: ActiveSpace, pattern: Pattern): Integers {
  const { arena } = space;
  const positions = arena.integers(space.unknowns.length * space.perCell);
  arena.borrow(() => {
    const cells = groupsOf(space, space.unknowns, space.perCell);
    arena.kernels.locateEntries(cells, pattern, positions, arena.integers(space.size));
  });
  return positions;
}
