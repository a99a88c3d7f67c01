import { Floats, Integers } from '../arrays';
import { RepeatingRows } from './repeats';
import { Rows } from './sparse';

/** A sparse row being summed: dense sums, the row that last touched each, and the list of those touched. */
@unmanaged
export class RowSums {
  sums: Floats;
  seenBy: Integers;
  touched: Integers;
}

function leastAt(numbers: Integers, indices: Integers, count: i32, least: i32): i32 {
  for (let i = 0; i < count && least > 0; i++) least = min(least, numbers[indices[i]]);
  return least;
}

/** Sums the rows `which` of a matrix, none empty, with these weights, as the row `name`. Returns its length. */
function sumRows(matrix: Rows, which: Integers, weights: Floats, rows: i32, name: i32, target: RowSums): i32 {
  const rowStart = matrix.rowStart;
  const columns = matrix.columns;
  const values = matrix.values;
  const sums = target.sums;
  const seenBy = target.seenBy;
  let touched = target.touched;
  for (let r = 0; r < rows; r++) {
    const weight = weights[r];
    const bounds = rowStart.from(which[r]);
    const end = bounds[1];
    let k = bounds[0];
    do {
      const column = columns[k];
      sums[column] += weight * values[k];
      touched[0] = column;
      touched = touched.from(<i32>(seenBy[column] !== name));
      seenBy[column] = name;
    } while (++k < end);
  }
  return <i32>((touched.address(0) - target.touched.address(0)) >> 2);
}

/** Lists the sums of these columns, and clears them. */
function takeSums(sums: Floats, columns: Integers, count: i32, target: Floats): void {
  for (let t = 0; t < count; t++) {
    const sum = sums.from(columns[t]);
    target[t] = sum[0];
    sum[0] = 0;
  }
}

function sortInto(source: Integers, count: i32, target: Integers): void {
  for (let t = 0; t < count; t++) {
    const column = source[t];
    let at = t;
    for (; at > 0 && target[at - 1] > column; at--) target[at] = target[at - 1];
    target[at] = column;
  }
}

/** product = down * matrix * up, whose repeats go by one coarse row. False if it has more than `capacity` entries. */
export function formGalerkin(
  down: RepeatingRows,
  matrix: Rows,
  up: RepeatingRows,
  product: Rows,
  capacity: i32,
  repeats: Integers,
  fine: RowSums,
  coarse: RowSums,
  listed: Floats,
): bool {
  const restriction = down.matrix,
    prolongation = up.matrix;
  fine.sums.clear(matrix.size);
  fine.seenBy.unset(matrix.size);
  coarse.sums.clear(product.size);
  coarse.seenBy.unset(product.size);
  product.rowStart[0] = 0;
  for (let row = 0, start = 0; row < product.size; row++) {
    const first = restriction.rowStart[row];
    const rows = restriction.rowStart[row + 1] - first;
    const fineCount = sumRows(
      matrix,
      restriction.columns.from(first),
      restriction.values.from(first),
      rows,
      row,
      fine,
    );
    takeSums(fine.sums, fine.touched, fineCount, listed);
    const count = sumRows(prolongation, fine.touched, listed, fineCount, row, coarse);
    // If all that went into this row repeats, so does the row.
    let copies =
      leastAt(repeats, restriction.columns.from(first), rows, down.columnStep * down.repeats[row]) /
      down.columnStep;
    copies = leastAt(up.repeats, fine.touched, fineCount, copies);
    if (start + (copies + 1) * count > capacity) return false;
    sortInto(coarse.touched, count, product.columns.from(start));
    takeSums(coarse.sums, product.columns.from(start), count, product.values.from(start));
    const columns = product.columns.from(start),
      values = product.values.from(start);
    for (let k = 0, end = copies * count; k < end; k++) {
      columns[k + count] = columns[k] + 1;
      values[k + count] = values[k];
    }
    for (let copy = 0; copy <= copies; copy++) product.rowStart[row + copy + 1] = start += count;
    row += copies;
  }
  return true;
}
