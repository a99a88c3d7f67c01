import { Floats, Integers } from '../arrays';

/** A matrix in compressed rows. */
@unmanaged
export class Rows {
  size: i32;
  rowStart: Integers;
  columns: Integers;
  values: Floats;
}

/** Fills `mirrored` with the values of the transpose, which has the same pattern. `next` is scratch. */
export function transposeValues(matrix: Rows, mirrored: Floats, next: Integers): void {
  const columns = matrix.columns;
  const values = matrix.values;
  memory.copy(next.address(0), matrix.rowStart.address(0), 4 * matrix.size);
  for (let k = 0, end = matrix.rowStart[matrix.size]; k < end; k++) {
    const column = columns[k];
    const at = next[column];
    next[column] = at + 1;
    mirrored[at] = values[k];
  }
}

/** The transpose of any matrix; `transposed` comes with its size. */
export function transpose(matrix: Rows, transposed: Rows): void {
  const rowStart = matrix.rowStart;
  const columns = matrix.columns;
  const start = transposed.rowStart;
  start.clear(transposed.size + 1);
  for (let k = 0, end = rowStart[matrix.size]; k < end; k++) start[columns[k]] += 1;
  for (let column = 0; column < transposed.size; column++) start[column + 1] += start[column];
  for (let row = matrix.size - 1; row >= 0; row--) {
    for (let k = rowStart[row], end = rowStart[row + 1]; k < end; k++) {
      const at = start[columns[k]] - 1;
      start[columns[k]] = at;
      transposed.columns[at] = row;
      transposed.values[at] = matrix.values[k];
    }
  }
}

/** Where each row's diagonal entry is stored. */
export function findDiagonal(matrix: Rows, diagonal: Integers): void {
  const columns = matrix.columns;
  for (let row = 0; row < matrix.size; row++) {
    let k = matrix.rowStart[row];
    while (columns[k] < row) k++;
    diagonal[row] = k;
  }
}

export function longestRow(matrix: Rows): i32 {
  const rowStart = matrix.rowStart;
  let row = 0;
  for (let i = 1; i < matrix.size; i++) {
    if (rowStart[i + 1] - rowStart[i] > rowStart[row + 1] - rowStart[row]) row = i;
  }
  return row;
}
