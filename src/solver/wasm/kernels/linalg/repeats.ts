// Along a line of a box with uniform coefficients, each row is the one before, moved by a column. Such a run of rows
// is one stencil: it needs no indices and no entries of its own, and SIMD can go across its rows.
import { Floats, Integers, Lanes } from '../arrays';
import { Rows } from './sparse';

/** The rows that `multiplyRun` takes at a time. */
const SHORTEST_RUN = 8;

/** For each row, how often it comes again, to the bit, each time `rowStep` rows on and moved by `columnStep`. */
export function countRepeats(matrix: Rows, rowStep: i32, columnStep: i32, repeats: Integers): void {
  const columns = matrix.columns,
    values = matrix.values,
    rowStart = matrix.rowStart;
  for (let row = matrix.size - 1; row >= 0; row--) {
    repeats[row] = 0;
    const later = row + rowStep;
    if (later >= matrix.size) continue;
    const end = rowStart[row + 1],
      shift = rowStart[later] - rowStart[row];
    if (rowStart[later + 1] !== end + shift) continue;
    let k = rowStart[row];
    while (k < end && values[k + shift] === values[k] && columns[k + shift] === columns[k] + columnStep) k++;
    if (k === end) repeats[row] = repeats[later] + 1;
  }
}

/**
 * Writes 0, the first row and the end of each run, and the size. Returns the number of runs. A run has an even length,
 * and within it a row reaches only the two beside it.
 */
export function findRuns(matrix: Rows, repeats: Integers, breaks: Integers): i32 {
  let count = 0;
  breaks[0] = 0;
  for (let row = 0; row < matrix.size; row++) {
    let length = repeats[row] + 1;
    if (length < SHORTEST_RUN) continue;
    for (let k = matrix.rowStart[row]; k < matrix.rowStart[row + 1]; k++) {
      const distance = abs(matrix.columns[k] - row);
      if (distance > 1) length = min(length, distance);
    }
    if (length < SHORTEST_RUN) continue;
    breaks[2 * count + 1] = row;
    row += (length & ~1) - 1;
    breaks[2 * ++count] = row + 1;
  }
  breaks[2 * count + 1] = matrix.size;
  return count;
}

/** The products with x of the entries [from, to) of a run's first row, and of their repeats. */
export function multiplyRun(
  matrix: Rows,
  from: i32,
  to: i32,
  length: i32,
  x: Floats,
  products: Floats,
): void {
  const columns = matrix.columns,
    values = matrix.values;
  for (let done = 0; done < length; done += SHORTEST_RUN) {
    const first = min(done, length - SHORTEST_RUN);
    const shifted = x.from(first);
    let s0 = f64x2.splat(0),
      s1 = s0,
      s2 = s0,
      s3 = s0;
    for (let k = from; k < to; k++) {
      const entry = values.twice(k),
        near = shifted.from(columns[k]);
      s0 = Lanes.plusProduct(s0, entry, near.pair(0));
      s1 = Lanes.plusProduct(s1, entry, near.pair(2));
      s2 = Lanes.plusProduct(s2, entry, near.pair(4));
      s3 = Lanes.plusProduct(s3, entry, near.pair(6));
    }
    const target = products.from(first);
    target.setPair(0, s0);
    target.setPair(2, s1);
    target.setPair(4, s2);
    target.setPair(6, s3);
  }
}
