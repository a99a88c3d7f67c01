import { Floats, Integers } from '../arrays';
import { Dissection } from './dissection';
import { Rows } from './sparse';

/** The shape of the factors. Each group of the dissection is the set of pivots of one dense front. */
@unmanaged
export class Fronts {
  count: i32;
  tree: Dissection;
  /** The inverse of the tree's order. */
  position: Integers;
  /** The later positions that front g touches are `border[borderStart[g]..borderStart[g + 1])`. */
  borderStart: Integers;
  border: Integers;

  @inline
  pivotsOf(front: i32): i32 {
    return this.tree.groupStart[front + 1] - this.tree.groupStart[front];
  }

  @inline
  widthOf(front: i32): i32 {
    return this.borderStart[front + 1] - this.borderStart[front];
  }

  @inline
  borderOf(front: i32): Integers {
    return this.border.from(this.borderStart[front]);
  }
}

/** A front's pivots and border are each padded to whole tiles of four. */
export function tiled(count: i32): i32 {
  return (count + 3) & ~3;
}

export function even(count: i32): i32 {
  return (count + 1) & ~1;
}

/** Rows that lie a power of two apart would compete for the same cache lines. */
export function strideFor(size: i32): i32 {
  return size % 32 === 0 ? size + 4 : size;
}

/** Fills in positions and borders. False if the borders may need more than `capacity` entries. */
export function findBorders(
  matrix: Rows,
  fronts: Fronts,
  capacity: i32,
  seenBy: Integers,
  waiting: Integers,
): bool {
  const order = fronts.tree.order;
  const position = fronts.position;
  const border = fronts.border;
  for (let p = 0; p < matrix.size; p++) position[order[p]] = p;
  seenBy.unset(matrix.size);
  fronts.borderStart[0] = 0;
  for (let front = 0, depth = 0, count = 0; front < fronts.count; front++) {
    if (count + matrix.size >= capacity) return false;
    const end = fronts.tree.groupStart[front + 1];
    for (let c = 0; c < fronts.tree.childCount[front]; c++) {
      const child = waiting[--depth];
      for (let k = fronts.borderStart[child], last = fronts.borderStart[child + 1]; k < last; k++) {
        count = appendIfNew(border, count, border[k], end, seenBy, front);
      }
    }
    for (let p = fronts.tree.groupStart[front]; p < end; p++) {
      for (let k = matrix.rowStart[order[p]], last = matrix.rowStart[order[p] + 1]; k < last; k++) {
        count = appendIfNew(border, count, position[matrix.columns[k]], end, seenBy, front);
      }
    }
    fronts.borderStart[front + 1] = count;
    waiting[depth++] = front;
  }
  return true;
}

function appendIfNew(
  border: Integers,
  count: i32,
  position: i32,
  least: i32,
  seenBy: Integers,
  front: i32,
): i32 {
  const isNew = (<i32>(position >= least)) & (<i32>(seenBy[position] !== front));
  border[count] = position;
  seenBy[position] = front;
  return count + isNew;
}

/** Writes the entries of L, of U and of the stack of updates at its highest, and the size of the largest front. */
export function countEntries(fronts: Fronts, waiting: Integers, totals: Floats): void {
  totals.clear(4);
  let stacked: f64 = 0;
  for (let front = 0, depth = 0; front < fronts.count; front++) {
    const pivots = <f64>tiled(fronts.pivotsOf(front));
    const width = fronts.widthOf(front);
    const triangle = (pivots * (pivots + 4)) / 2;
    totals[0] += triangle + <f64>tiled(width) * even(fronts.pivotsOf(front));
    totals[1] += triangle + pivots * even(width);
    for (let c = 0; c < fronts.tree.childCount[front]; c++) {
      const childWidth = fronts.widthOf(waiting[--depth]);
      stacked -= <f64>childWidth * even(childWidth);
    }
    stacked += <f64>width * even(width);
    totals[2] = max(totals[2], stacked);
    totals[3] = max(totals[3], pivots + tiled(width));
    waiting[depth++] = front;
  }
}
