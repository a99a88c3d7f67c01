import type { Box, Mesh } from '../../mesh/mesh.ts';
import type { Nodes } from '../../mesh/nodes.ts';
import type { ActiveSpace } from '../activeSpace.ts';
import type { Interior } from '../sparsity.ts';
import type { Integers, Pattern } from '../../wasm/generated.ts';

const NO_KIND = -1;

/** The nodes of a box at any order. Those of one kind lie alike in their cubes. */
export class NodeLattice {
  /** Line by line along the first axis, and within a line by kind, so that the interior's rows repeat. */
  readonly sequence: Int32Array;
  /** `NO_KIND` on the walls. */
  private readonly kinds: Int8Array;
  private readonly cellsAround: Uint8Array;
  private readonly kindCount: number;

  constructor({ dimension, points: vertices }: Mesh, { divisions, edges }: Box, nodes: Nodes) {
    const { order, points, count } = nodes;
    this.sequence = new Int32Array(count);
    this.kinds = new Int8Array(count);
    this.kindCount = order ** dimension;
    this.cellsAround = tally(nodes.cellToNodes, new Uint8Array(count));
    for (let node = 0; node < count; node++) {
      let position = 0,
        kind = 0,
        isOnWall = false;
      for (let axis = dimension - 1; axis >= 0; axis--) {
        const index = Math.round(((points[node * dimension + axis] - vertices[axis]) * order) / edges[axis]);
        const last = order * divisions[axis];
        const offset = index % order;
        const inLine =
          axis > 0 ? index : offset * divisions[0] + Math.sign(offset) + (index - offset) / order;
        position = position * (last + 1) + inLine;
        kind = kind * order + offset;
        isOnWall ||= index === 0 || index === last;
      }
      this.sequence[position] = node;
      this.kinds[node] = isOnWall ? NO_KIND : kind;
    }
  }

  /** For a space that is numbered in `sequence`. Reorders its `wholeCells`. */
  interiorOf(space: ActiveSpace, pattern: Pattern, inStrip: Uint8Array): Omit<Interior, 'locateOtherCells'> {
    const { arena, wholeCells } = space;
    const { kernels } = arena;
    const models = arena.filled(space.size, 0);
    kernels.countCellsAround(space, wholeCells.length, wholeCells, models);
    this.findModels(space.unknownToNode, inStrip, models);
    return {
      firstCell: arena.borrow(() =>
        kernels.putCopiedLast(
          space,
          models,
          wholeCells.length,
          wholeCells,
          arena.integers(wholeCells.length),
        ),
      ),
      complete(matrices, vector) {
        for (const matrix of matrices) kernels.copyModelRows(pattern, models, matrix);
        kernels.copyModelEntries(space.size, models, vector);
      },
    };
  }

  /** Replaces each unknown's number of uncut cells by an earlier unknown with the same row, or by -1. */
  private findModels(unknownToNode: Integers, inStrip: Uint8Array, models: Integers): void {
    const { kinds, cellsAround } = this;
    const firstOfKind = new Int32Array(this.kindCount).fill(-1);
    for (let unknown = 0; unknown < models.length; unknown++) {
      const node = unknownToNode[unknown];
      const kind = models[unknown] === cellsAround[node] && !inStrip[unknown] ? kinds[node] : NO_KIND;
      models[unknown] = kind === NO_KIND ? -1 : firstOfKind[kind];
      if (kind !== NO_KIND && firstOfKind[kind] < 0) firstOfKind[kind] = unknown;
    }
  }
}

function tally(numbers: Int32Array, counts: Uint8Array): Uint8Array {
  for (let i = 0; i < numbers.length; i++) counts[numbers[i]]++;
  return counts;
}
