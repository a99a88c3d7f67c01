import { grown } from '../arrays.ts';
import { withRepeats } from '../linalg/system.ts';
import type { SparseMatrix } from '../linalg/types.ts';
import type { Arena } from '../wasm/arena.ts';
import type { Floats, Integers, Pattern, RepeatingRows } from '../wasm/generated.ts';

/** The unknowns among congruent uncut cells. With uniform coefficients, their rows are copies of a few. */
export interface Interior {
  /** The space's `wholeCells` from this one on have no other unknowns. */
  firstCell: number;
  /** Like `locateCells`, but it may leave out those cells. */
  locateOtherCells(): Integers;
  /** Completes what the other cells have been added to. */
  complete(matrices: Floats[], vector: Floats): void;
}

/** Which unknowns are coupled. All matrices of a step are arrays of values on this one pattern. */
export class Sparsity {
  readonly pattern: Pattern;
  /** For each of the domain's cells, where the entries of its block lie, row by row. */
  readonly locateCells: () => Integers;
  readonly interior?: Interior;
  private readonly arena: Arena;
  private positions: Int32Array = new Int32Array(0);

  constructor(arena: Arena, pattern: Pattern, locateCells: () => Integers, interior?: Interior) {
    this.arena = arena;
    this.pattern = pattern;
    this.locateCells = locateCells;
    this.interior = interior;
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

  /** For a finished matrix that `times` will take more than once. */
  operator(values: Floats): RepeatingRows {
    const { size, rowStart, columns } = this.pattern;
    return withRepeats(this.arena, { size, rowStart, columns, values });
  }

  /** The product is left in the arena. */
  times(matrix: Floats | RepeatingRows, vector: Float64Array): Floats {
    const { arena } = this;
    const result = arena.floats(vector.length);
    arena.borrow(() =>
      arena.kernels.multiplyRepeating(
        'repeats' in matrix ? matrix : this.operator(matrix),
        arena.resident(vector),
        result,
      ),
    );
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
