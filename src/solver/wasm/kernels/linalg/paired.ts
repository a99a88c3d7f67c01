import { Floats, Integers, Lanes } from '../arrays';
import { multiplyRun } from './repeats';
import { Rows } from './sparse';

/**
 * A pattern for SIMD. A mesh's neighbours come in runs of consecutive columns, so entries are stored in pairs of
 * adjacent columns, padded with zeros, and each pair costs one load of the vector. The three middle diagonals are
 * kept apart, which lets a sweep hold its latest result in a register.
 *
 * An array of values has those three entries for each row, and then the pairs. Runs are left to the matrix.
 */
@unmanaged
export class PairedPattern {
  /** Of the rows outside runs, which are stored one after another. */
  size: i32;
  matrix: Rows;
  /** As `findRuns` writes them. */
  runs: i32;
  breaks: Integers;
  /** Row i has the pairs from `bounds[2i]` to `bounds[2i + 1]` on the left, and on to `bounds[2i + 2]` on the right. */
  bounds: Integers;
  /** The first column of each pair. */
  columns: Integers;

  @inline
  pairsOf(values: Floats): Floats {
    return values.from(3 * this.size);
  }
}

export class Pairs {
  /** Adds the products of the pairs [from, to) with x to `sum`. */
  @inline
  static addProducts(sum: v128, from: i32, to: i32, columns: Integers, pairs: Floats, x: Floats): v128 {
    const end = columns.from(to);
    for (
      let column = columns.from(from), pair = pairs.from(2 * from);
      column !== end;
      column = column.from(1)
    ) {
      sum = Lanes.plusProduct(sum, pair.pair(0), x.pair(column[0]));
      pair = pair.from(2);
    }
    return sum;
  }

  /** The products alone, taken from the right, so that a backward sweep reads memory in one direction. */
  @inline
  static productsBackward(from: i32, to: i32, columns: Integers, pairs: Floats, x: Floats): v128 {
    const end = columns.from(from);
    let sum = f64x2.splat(0);
    for (let column = columns.from(to), pair = pairs.from(2 * to); column !== end;) {
      column = column.from(-1);
      pair = pair.from(-2);
      sum = Lanes.plusProduct(sum, pair.pair(0), x.pair(column[0]));
    }
    return sum;
  }
}

/** Fills in the pattern, and the index among the values for each entry of the matrix. Returns the number of pairs. */
export function pairUp(pattern: PairedPattern, diagonal: Integers, slots: Integers): i32 {
  const matrix = pattern.matrix;
  const columns = matrix.columns;
  let count = 0;
  for (let gap = 0, stored = 0; gap <= pattern.runs; gap++) {
    const last = pattern.breaks[2 * gap + 1];
    for (let row = pattern.breaks[2 * gap]; row < last; row++, stored++) {
      const start = matrix.rowStart[row];
      const end = matrix.rowStart[row + 1];
      let left = diagonal[row];
      let right = left + 1;
      slots[left] = 3 * stored + 1;
      if (left > start && columns[left - 1] === row - 1) slots[--left] = 3 * stored;
      if (right < end && columns[right] === row + 1) slots[right++] = 3 * stored + 2;
      pattern.bounds[2 * stored] = count;
      count = pairRange(columns, start, left, pattern, slots, count);
      pattern.bounds[2 * stored + 1] = count;
      count = pairRange(columns, right, end, pattern, slots, count);
    }
  }
  pattern.bounds[2 * pattern.size] = count;
  return count;
}

function pairRange(
  columns: Integers,
  from: i32,
  to: i32,
  pattern: PairedPattern,
  slots: Integers,
  count: i32,
): i32 {
  const firstSlot = 3 * pattern.size;
  const firstColumns = pattern.columns;
  for (let k = from, first = -2; k < to; k++) {
    const column = columns[k];
    const isNew = column !== first + 1;
    first = select(column, first, isNew);
    count += <i32>isNew;
    firstColumns[count - 1] = first;
    slots[k] = firstSlot + 2 * count - 1 - <i32>isNew;
  }
  return count;
}

export function fillPairs(pattern: PairedPattern, slots: Integers, target: Floats): void {
  const source = pattern.matrix.values,
    rowStart = pattern.matrix.rowStart;
  for (let gap = 0, rows = pattern.breaks; gap <= pattern.runs; gap++, rows = rows.from(2))
    for (let k = rowStart[rows[0]], end = rowStart[rows[1]]; k < end; k++) target[slots[k]] = source[k];
}

export function multiplyPaired(pattern: PairedPattern, values: Floats, x: Floats, product: Floats): void {
  const pairs = pattern.pairsOf(values);
  const columns = pattern.columns,
    rowStart = pattern.matrix.rowStart;
  let bounds = pattern.bounds,
    middle = values;
  for (let gap = 0, rows = pattern.breaks; gap <= pattern.runs; gap++, rows = rows.from(2)) {
    const end = rows[1];
    let before = rows[0] > 0 ? x[rows[0] - 1] : 0;
    for (let row = rows[0]; row < end; row++, bounds = bounds.from(2), middle = middle.from(3)) {
      const here = x.pair(row);
      const beside = middle[0] * before;
      before = f64x2.extract_lane(here, 0);
      const sum = Pairs.addProducts(f64x2.mul(middle.pair(1), here), bounds[0], bounds[2], columns, pairs, x);
      product[row] = Lanes.total(sum) + beside;
    }
    if (gap < pattern.runs)
      multiplyRun(pattern.matrix, rowStart[end], rowStart[end + 1], rows[2] - end, x, product.from(end));
  }
}
