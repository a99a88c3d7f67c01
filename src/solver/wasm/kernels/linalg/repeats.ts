// Along a line of a box with uniform coefficients, each row is the one before, moved by a column. Such a run of rows
// is one stencil: it needs no indices and no entries of its own, and SIMD can go across its rows.
import { Floats, Integers, Lanes } from '../arrays';
import { Rows } from './sparse';

/** The rows that `multiplyRun` takes at a time. */
const SHORTEST_RUN = 8;

/** For each row, how often it is found again, to the bit, each time `rowStep` rows on and moved by `columnStep`. */
export function countRepeats(matrix: Rows, rowStep: i32, columnStep: i32, repeats: Integers): void {
  const rowStart = matrix.rowStart,
    last = matrix.size - rowStep;
  repeats.clear(matrix.size);
  for (let row = 0; row < last;) {
    const first = row,
      shift = rowStart[row + rowStep] - rowStart[row];
    const end = endOfLikeness(matrix, rowStart[row], rowStart[matrix.size] - shift, shift, columnStep);
    while (
      row < last &&
      rowStart[row + 1] <= end &&
      rowStart[row + 1 + rowStep] - rowStart[row + 1] === shift
    )
      row++;
    for (let repeated = row - 1; repeated >= first; repeated--)
      repeats[repeated] = repeats[repeated + rowStep] + 1;
    row++;
  }
}

/** The first of the entries [from, to) that does not come again `shift` entries on. */
function endOfLikeness(matrix: Rows, from: i32, to: i32, shift: i32, columnStep: i32): i32 {
  const columns = matrix.columns,
    values = matrix.values,
    laterColumns = columns.from(shift),
    laterValues = values.from(shift);
  let k = from;
  for (; k + 4 <= to; k += 4) {
    const moved = i32x4.add(v128.load(columns.address(k)), i32x4.splat(columnStep));
    const inValues = v128.or(
      f64x2.ne(values.pair(k), laterValues.pair(k)),
      f64x2.ne(values.pair(k + 2), laterValues.pair(k + 2)),
    );
    if (v128.any_true(v128.or(inValues, v128.xor(moved, v128.load(laterColumns.address(k)))))) break;
  }
  while (k < to && values[k] === laterValues[k] && columns[k] + columnStep === laterColumns[k]) k++;
  return k;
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

/** A matrix with what `countRepeats` has found for these steps, each of which is 1 or 2. */
@unmanaged
export class RepeatingRows {
  matrix: Rows;
  rowStep: i32;
  columnStep: i32;
  repeats: Integers;
}

/** No row may be empty. Four repeats of a row are taken together. */
export function multiplyRepeating(rows: RepeatingRows, x: Floats, product: Floats): void {
  const matrix = rows.matrix,
    rowStep = rows.rowStep,
    repeats = rows.repeats;
  const columns = matrix.columns,
    values = matrix.values,
    rowStart = matrix.rowStart,
    columnStep = rows.columnStep;
  for (let row = 0, size = matrix.size; row < size;) {
    if (rowStep === 1 && columnStep === 1 && repeats[row] >= SHORTEST_RUN - 1) {
      multiplyRun(matrix, rowStart[row], rowStart[row + 1], repeats[row] + 1, x, product.from(row));
      row += repeats[row] + 1;
      continue;
    }
    const count = repeats[row] < 3 ? 0 : (min(repeats[row], repeats[row + rowStep - 1]) + 1) & ~3;
    if (count === 0) {
      let k = rowStart[row];
      let sum = values[k] * x[columns[k]];
      for (const end = rowStart[row + 1]; ++k < end;) sum += values[k] * x[columns[k]];
      product[row++] = sum;
      continue;
    }
    for (let first = row; first < row + rowStep; first++) {
      const start = rowStart[first],
        end = rowStart[first + 1];
      let near = x,
        target = product.from(first);
      for (
        let done = 0;
        done < count;
        done += 4, near = near.from(4 * columnStep), target = target.from(4 * rowStep)
      ) {
        let front = f64x2.splat(0),
          back = front;
        for (let k = start; k < end; k++) {
          const entry = values.twice(k),
            at = near.from(columns[k]);
          const even = at.pair(0),
            odd = at.pair(2);
          front = Lanes.plusProduct(front, entry, columnStep === 1 ? even : f64x2.shuffle(even, odd, 0, 2));
          back = Lanes.plusProduct(
            back,
            entry,
            columnStep === 1 ? odd : f64x2.shuffle(at.pair(4), at.pair(5), 0, 3),
          );
        }
        target[0] = f64x2.extract_lane(front, 0);
        target[rowStep] = f64x2.extract_lane(front, 1);
        target[2 * rowStep] = f64x2.extract_lane(back, 0);
        target[3 * rowStep] = f64x2.extract_lane(back, 1);
      }
    }
    row += count * rowStep;
  }
}
