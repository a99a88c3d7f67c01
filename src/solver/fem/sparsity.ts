import { grown } from '../arrays.ts';
import type { SparseMatrix } from '../linalg/types.ts';
import type { Arena } from '../wasm/arena.ts';
import type { Floats, Groups, Integers, Pattern } from '../wasm/generated.ts';
import type { ActiveSpace } from './activeSpace.ts';
import type { Patches } from './patches.ts';

/** Sets of `size` unknowns each, with the sets that each unknown is in. */
export function groupsOf(
  { arena, size: unknownCount }: ActiveSpace,
  unknowns: Integers,
  size: number,
): Groups {
  const [start, places] = [arena.integers(unknownCount + 1), arena.integers(unknowns.length)];
  const groups = { count: unknowns.length / size, size, unknowns, start, places };
  arena.kernels.invertGroups(groups, unknownCount);
  return groups;
}

/** Which unknowns are coupled. All matrices of a step are arrays of values on this one pattern. */
export class Sparsity {
  readonly pattern: Pattern;
  private readonly arena: Arena;
  private positions: Int32Array = new Int32Array(0);

  /** Couples the unknowns within each cell, and within each patch. */
  constructor(space: ActiveSpace, { links, linkSize }: Patches) {
    const { arena, size } = space;
    const rowStart = arena.integers(size + 1);
    const columns = arena.borrow(() => {
      const [cells, linked] = [
        groupsOf(space, space.unknowns, space.perCell),
        groupsOf(space, links, linkSize),
      ];
      const [scratch, most] = [
        arena.integers(size),
        cells.count * cells.size ** 2 + linked.count * linked.size ** 2,
      ];
      const unsorted = { size, rowStart, columns: arena.integers(most) };
      arena.kernels.findNeighbourUnknowns(cells, linked, unsorted, scratch);
      const sorted = arena.integers(rowStart[size]);
      arena.kernels.sortPattern(unsorted, sorted, scratch);
      return sorted;
    });
    this.arena = arena;
    this.pattern = { size, rowStart, columns: arena.keepIntegers(columns) };
  }

  /** For each active cell, where the entries of its block lie, row by row. */
  locateCells(space: ActiveSpace): Integers {
    const { arena } = this;
    const positions = arena.integers(space.unknowns.length * space.perCell);
    arena.borrow(() => {
      const cells = groupsOf(space, space.unknowns, space.perCell);
      arena.kernels.locateEntries(cells, this.pattern, positions, arena.integers(space.size));
    });
    return positions;
  }

  /** A matrix outside the arena. */
  zeros(): Float64Array {
    return new Float64Array(this.pattern.columns.length);
  }

  /** Writes where the entries of a dense block on the given unknowns lie, row by row. */
  private locate(unknowns: Int32Array, positions: Int32Array): void {
    const { rowStart, columns } = this.pattern;
    const count = unknowns.length;
    for (let i = 0, at = 0; i < count; i++) {
      const first = rowStart[unknowns[i]];
      const last = rowStart[unknowns[i] + 1] - 1;
      for (let j = 0; j < count; j++) {
        const column = unknowns[j];
        let low = first;
        let high = last;
        while (high - low > 8) {
          const middle = (low + high) >> 1;
          if (columns[middle] < column) low = middle + 1;
          else high = middle;
        }
        while (columns[low] < column) low++;
        positions[at++] = low;
      }
    }
  }

  /** Adds `factor` times a dense block, given row by row, on the given unknowns. */
  addBlock(values: Float64Array, unknowns: Int32Array, block: Float64Array, factor = 1): void {
    const positions = (this.positions = grown(this.positions, block.length));
    this.locate(unknowns, positions);
    for (let i = 0; i < block.length; i++) values[positions[i]] += factor * block[i];
  }

  /** The product is left in the arena. */
  times(values: Floats, vector: Float64Array): Floats {
    const { arena } = this;
    const result = arena.floats(vector.length);
    arena.borrow(() => arena.kernels.multiply({ ...this.pattern, values }, arena.copyOf(vector), result));
    return result;
  }

  /** The matrix of several fields, whose unknowns alternate, from its blocks; an absent block is zero. */
  matrixOf(blocks: (Float64Array | undefined)[][]): SparseMatrix {
    const { size, rowStart, columns } = this.pattern;
    const fields = blocks.length;
    if (fields === 1) return { size, rowStart, columns, values: blocks[0][0] ?? this.zeros() };
    const entries = columns.length * fields * fields;
    const matrix = {
      size: size * fields,
      rowStart: new Int32Array(size * fields + 1),
      columns: new Int32Array(entries),
      values: new Float64Array(entries),
    };
    for (let row = 0, next = 0; row < size; row++) {
      for (let f = 0; f < fields; f++) {
        for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
          for (let g = 0; g < fields; g++) {
            matrix.columns[next] = columns[k] * fields + g;
            matrix.values[next++] = blocks[f][g]?.[k] ?? 0;
          }
        }
        matrix.rowStart[row * fields + f + 1] = next;
      }
    }
    return matrix;
  }
}

export function product(
  { size, rowStart, columns, values }: SparseMatrix,
  vector: Float64Array,
): Float64Array {
  const result = new Float64Array(size);
  for (let row = 0, k = 0; row < size; row++) {
    let total = 0;
    for (const end = rowStart[row + 1]; k < end; k++) total += values[k] * vector[columns[k]];
    result[row] = total;
  }
  return result;
}
