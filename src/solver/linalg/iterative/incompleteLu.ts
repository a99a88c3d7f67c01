import { findDiagonal } from '../sparse.ts';
import type { SparseMatrix, UnknownLayout } from '../types.ts';
import { floats, integers } from '../workspace.ts';

/** A pivot that elimination has shrunk below this share of the diagonal entry is not trusted. */
const LEAST_PIVOT = 1e-3;
/** Convection makes the sweeps unstable unless the diagonal is this share of the rest of the row, times the order. */
const LEAST_DOMINANCE = 0.3;

/**
 * The smoother: ILU(0) at some nodes, and symmetric Gauss-Seidel by nodes at the rest, where the ghost penalty
 * would make ILU unstable. The factors share the matrix's pattern, with the reciprocal pivots on the diagonal.
 */
export class IncompleteLu {
  private readonly valueSpace = floats();
  private readonly diagonalSpace = integers();
  private readonly rowSpace = floats();
  private factors!: SparseMatrix;
  private diagonal!: Int32Array;

  /** Gauss-Seidel is used at the nodes marked in `penalised`, or at every node if that is absent. */
  factor(matrix: SparseMatrix, { components, order, peclet }: UnknownLayout, penalised?: Uint8Array): void {
    const { size, rowStart, columns, values: original } = matrix;
    const values = this.valueSpace.take(rowStart[size]);
    const diagonal = findDiagonal(matrix, this.diagonalSpace.take(size));
    // Fill outside the pattern lands in this dense row too and is never read, which is cheaper than a test.
    const dense = this.rowSpace.take(size).fill(0);
    for (let row = 0; row < size; row++) {
      const middle = diagonal[row];
      const end = rowStart[row + 1];
      const nodeStart = row - (row % components);
      for (let k = rowStart[row]; k < end; k++) dense[columns[k]] = original[k];
      if (peclet > 1 && !penalised?.[nodeStart / components]) {
        dense[row] = Math.max(dense[row], LEAST_DOMINANCE * order * offDiagonalSum(matrix, components, row));
      }
      for (let k = rowStart[row]; k < middle; k++) {
        const earlier = columns[k];
        const multiplier = (values[k] = dense[earlier] * values[diagonal[earlier]]);
        const node = components === 1 ? earlier : (earlier / components) | 0;
        const isRelaxed = earlier < nodeStart && (penalised === undefined || penalised[node] !== 0);
        const limit = isRelaxed ? (node + 1) * components : size;
        for (
          let j = diagonal[earlier] + 1, last = rowStart[earlier + 1];
          j < last && columns[j] < limit;
          j++
        ) {
          dense[columns[j]] -= multiplier * values[j];
        }
      }
      for (let k = middle + 1; k < end; k++) values[k] = dense[columns[k]];
      const isTrusted = Math.abs(dense[row]) > LEAST_PIVOT * Math.abs(original[middle]);
      // Fast reactions that conserve a sum leave a small pivot within the node, and that one is genuine.
      values[middle] = 1 / (isTrusted || row > nodeStart ? dense[row] : original[middle]);
    }
    this.factors = { size, rowStart, columns, values };
    this.diagonal = diagonal;
  }

  /** x += (LU)⁻¹ residual. Destroys the residual. */
  addCorrection(residual: Float64Array, x: Float64Array): void {
    const { size, rowStart, columns, values } = this.factors;
    const { diagonal } = this;
    for (let row = 0; row < size; row++) {
      let sum = residual[row];
      for (let k = rowStart[row], end = diagonal[row]; k < end; k++) sum -= values[k] * residual[columns[k]];
      residual[row] = sum;
    }
    for (let row = size - 1; row >= 0; row--) {
      const middle = diagonal[row];
      let sum = residual[row];
      for (let k = rowStart[row + 1] - 1; k > middle; k--) sum -= values[k] * residual[columns[k]];
      x[row] += residual[row] = sum * values[middle];
    }
  }
}

function offDiagonalSum(
  { rowStart, columns, values }: SparseMatrix,
  components: number,
  row: number,
): number {
  let sum = 0;
  for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
    const isOwn = components === 1 || (columns[k] - row) % components === 0;
    if (isOwn && columns[k] !== row) sum += Math.abs(values[k]);
  }
  return sum;
}
