import { grown } from '../arrays.ts';
import type { SparseMatrix } from '../linalg/types.ts';
import type { Groups } from './patches.ts';

export type Pattern = Omit<SparseMatrix, 'values'>;

/** Which unknowns are coupled. All matrices of a step are arrays of values on this one pattern. */
export class Sparsity {
  readonly pattern: Pattern;
  private positions: Int32Array = new Int32Array(0);

  constructor(pattern: Pattern) {
    this.pattern = pattern;
  }

  zeros(): Float64Array {
    return new Float64Array(this.pattern.columns.length);
  }

  /** Writes where the entries of a dense block on the given unknowns lie, row by row. */
  locate(unknowns: Int32Array, positions: Int32Array): void {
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

  /** Like `locate` for many cells. Both tables have a row of `count` entries for each corner or entry of a block. */
  locateAll(unknowns: Int32Array, perCell: number, count: number, positions: Int32Array): void {
    const { rowStart, columns } = this.pattern;
    for (let i = 0; i < perCell * count; i += count) {
      for (let j = 0, at = i * perCell; j < perCell * count; j += count, at += count) {
        // Neighbouring cells mostly find the entry at the same place in their rows, even ones and odd ones apart.
        let [offset, nextOffset] = [0, 0];
        for (let c = 0; c < count; c++) {
          const row = unknowns[i + c];
          const column = unknowns[j + c];
          const first = rowStart[row];
          let position = first + offset;
          if (position >= rowStart[row + 1] || columns[position] > column) position = first;
          while (columns[position] < column) position++;
          positions[at + c] = position;
          offset = nextOffset;
          nextOffset = position - first;
        }
      }
    }
  }

  /** Adds `factor` times a dense block, given row by row, on the given unknowns. */
  addBlock(values: Float64Array, unknowns: Int32Array, block: Float64Array, factor = 1): void {
    const positions = (this.positions = grown(this.positions, block.length));
    this.locate(unknowns, positions);
    for (let i = 0; i < block.length; i++) values[positions[i]] += factor * block[i];
  }

  times(values: Float64Array, vector: Float64Array): Float64Array {
    return product({ ...this.pattern, values }, vector);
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

/** Couples the unknowns within each of the groups. */
export function patternOf(size: number, ...groupings: Groups[]): Pattern {
  const lastRow = new Int32Array(size).fill(-1);
  const rowStart = new Int32Array(size + 1);
  let columns: Int32Array = new Int32Array(4 * groupings[0].size * size);
  for (let row = 0, length = 0; row < size; row++) {
    for (let g = 0; g < groupings.length; g++) {
      const { size: groupSize, unknowns, start, places } = groupings[g];
      const last = start[row + 1];
      const most = length + (last - start[row]) * groupSize;
      if (most > columns.length) columns = grown(columns, most);
      for (let k = start[row]; k < last; k++) {
        for (let i = places[k] - (places[k] % groupSize), end = i + groupSize; i < end; i++) {
          const column = unknowns[i];
          if (lastRow[column] === row) continue;
          lastRow[column] = row;
          columns[length++] = column;
        }
      }
    }
    sortRow(columns, rowStart[row], length);
    rowStart[row + 1] = length;
  }
  return { size, rowStart, columns: columns.slice(0, rowStart[size]) };
}

function sortRow(columns: Int32Array, start: number, end: number): void {
  if (end - start > 48) return void columns.subarray(start, end).sort();
  for (let i = start + 1; i < end; i++) {
    const column = columns[i];
    let slot = i;
    for (; slot > start && columns[slot - 1] > column; slot--) columns[slot] = columns[slot - 1];
    columns[slot] = column;
  }
}
