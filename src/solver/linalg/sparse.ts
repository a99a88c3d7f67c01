import type { SparseMatrix } from './types.ts';

/** product = matrix * x */
export function multiply(matrix: SparseMatrix, x: Float64Array, product: Float64Array): void {
  const { size, rowStart, columns, values } = matrix;
  for (let row = 0; row < size; row++) {
    let sum = 0;
    for (let k = rowStart[row], end = rowStart[row + 1]; k < end; k++) sum += values[k] * x[columns[k]];
    product[row] = sum;
  }
}

/** Fills `mirrored` with the values of the transpose, which has the same pattern. */
export function transposeValues(matrix: SparseMatrix, mirrored: Float64Array): Float64Array {
  const { size, rowStart, columns, values } = matrix;
  const next = rowStart.slice(0, size);
  for (let k = 0, end = rowStart[size]; k < end; k++) mirrored[next[columns[k]]++] = values[k];
  return mirrored;
}

/** residual = rightHandSide - matrix * x */
export function computeResidual(
  { size, rowStart, columns, values }: SparseMatrix,
  rightHandSide: Float64Array,
  x: Float64Array,
  residual: Float64Array,
): void {
  for (let row = 0; row < size; row++) {
    let sum = rightHandSide[row];
    for (let k = rowStart[row], end = rowStart[row + 1]; k < end; k++) sum -= values[k] * x[columns[k]];
    residual[row] = sum;
  }
}

/** Where each row's diagonal entry is stored. */
export function findDiagonal({ size, rowStart, columns }: SparseMatrix, diagonal: Int32Array): Int32Array {
  for (let row = 0; row < size; row++) {
    let k = rowStart[row];
    while (columns[k] < row) k++;
    diagonal[row] = k;
  }
  return diagonal;
}
