import type { SparseMatrix } from '../types.ts';
import { integers } from '../workspace.ts';
import { dissect, type Dissection, type Placement } from './dissection.ts';

/** The shape of the factors. Each group of the dissection is the set of pivots of one dense front. */
export interface Fronts extends Dissection {
  /** The inverse of `order`. */
  position: Int32Array;
  /** The later positions that front g touches, ascending, are `border[borderStart[g]..borderStart[g + 1])`. */
  borderStart: Int32Array;
  border: Int32Array;
  factorEntries: number;
  /** The most entries that the updates waiting for their parents ever need. */
  stackEntries: number;
  mostPivots: number;
  widestBorder: number;
}

export function analyse(matrix: SparseMatrix, placement: Placement): Fronts {
  const { size, rowStart, columns } = matrix;
  const dissection = dissect(matrix, placement);
  const { order, groupStart, childCount } = dissection;
  const position = new Int32Array(size);
  for (let p = 0; p < size; p++) position[order[p]] = p;

  const borderStart = new Int32Array(childCount.length + 1);
  const borders = integers();
  const seenBy = new Int32Array(size).fill(-1);
  const found = new Int32Array(size);
  const waiting: number[] = [];
  const totals = { factorEntries: 0, stackEntries: 0, mostPivots: 0, widestBorder: 0 };
  let border = borders.grow(4 * size);
  let stacked = 0;
  for (let front = 0; front < childCount.length; front++) {
    const end = groupStart[front + 1];
    let width = 0;
    let released = 0;
    for (let c = 0; c < childCount[front]; c++) {
      const child = waiting.pop()!;
      released += (borderStart[child + 1] - borderStart[child]) ** 2;
      for (let k = borderStart[child]; k < borderStart[child + 1]; k++) {
        const later = border[k];
        if (later < end || seenBy[later] === front) continue;
        seenBy[later] = front;
        found[width++] = later;
      }
    }
    for (let p = groupStart[front]; p < end; p++) {
      for (let k = rowStart[order[p]], last = rowStart[order[p] + 1]; k < last; k++) {
        const later = position[columns[k]];
        if (later < end || seenBy[later] === front) continue;
        seenBy[later] = front;
        found[width++] = later;
      }
    }
    borderStart[front + 1] = borderStart[front] + width;
    border = borders.grow(borderStart[front + 1]);
    border.set(found.subarray(0, width).sort(), borderStart[front]);
    waiting.push(front);

    const pivots = end - groupStart[front];
    totals.factorEntries += pivots * (pivots + 2 * width);
    totals.stackEntries = Math.max(totals.stackEntries, stacked + width * width);
    totals.mostPivots = Math.max(totals.mostPivots, pivots);
    totals.widestBorder = Math.max(totals.widestBorder, width);
    stacked += width * width - released;
  }
  return { ...dissection, position, borderStart, border, ...totals };
}
