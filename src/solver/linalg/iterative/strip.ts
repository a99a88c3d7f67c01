import { DirectSolver } from '../direct/directSolver.ts';
import type { Inverse } from '../direct/sparseLu.ts';
import type { SparseMatrix, UnknownLayout } from '../types.ts';
import { floats, integers } from '../workspace.ts';

/** Solves exactly for the unknowns that the ghost penalty touches, where pointwise smoothing is poor. */
export class StripSolver {
  private readonly direct = new DirectSolver();
  private readonly numbers = integers();
  private readonly unknownSpace = integers();
  private readonly columns = integers();
  private readonly values = floats();
  private readonly residualSpace = floats();
  private matrix!: SparseMatrix;
  private unknowns!: Int32Array;
  private residual!: Float64Array;
  private inverse!: Inverse;

  /** Valid until the next call. */
  prepare(matrix: SparseMatrix, { dimension, components, points, inStrip }: UnknownLayout): void {
    const numbers = this.numbers.take(matrix.size).fill(-1);
    const unknowns = this.unknownSpace.take(matrix.size);
    let size = 0;
    let entries = 0;
    for (let node = 0; node < inStrip.length; node++) {
      if (!inStrip[node]) continue;
      for (let row = node * components; row < (node + 1) * components; row++) {
        numbers[row] = size;
        unknowns[size++] = row;
        entries += matrix.rowStart[row + 1] - matrix.rowStart[row];
      }
    }
    const rowStart = new Int32Array(size + 1);
    const columns = this.columns.take(entries);
    const values = this.values.take(entries);
    for (let i = 0, end = 0; i < size; i++) {
      for (let k = matrix.rowStart[unknowns[i]], last = matrix.rowStart[unknowns[i] + 1]; k < last; k++) {
        if (numbers[matrix.columns[k]] < 0) continue;
        columns[end] = numbers[matrix.columns[k]];
        values[end++] = matrix.values[k];
      }
      rowStart[i + 1] = end;
    }
    const stripPoints = new Float64Array((size / components) * dimension);
    for (let i = 0; i < size / components; i++) {
      const node = unknowns[i * components] / components;
      for (let axis = 0; axis < dimension; axis++)
        stripPoints[i * dimension + axis] = points[node * dimension + axis];
    }
    this.matrix = matrix;
    this.unknowns = unknowns.subarray(0, size);
    this.residual = this.residualSpace.take(size);
    const placement = { dimension, components, points: stripPoints };
    this.inverse = this.direct.prepare({ size, rowStart, columns, values }, placement).inverse;
  }

  /** Changes `x` on the strip so that the strip's equations hold. */
  correct(rightHandSide: Float64Array, x: Float64Array): void {
    const { unknowns, residual } = this;
    const { rowStart, columns, values } = this.matrix;
    for (let i = 0; i < unknowns.length; i++) {
      const row = unknowns[i];
      let sum = rightHandSide[row];
      for (let k = rowStart[row], end = rowStart[row + 1]; k < end; k++) sum -= values[k] * x[columns[k]];
      residual[i] = sum;
    }
    this.inverse.apply(residual);
    for (let i = 0; i < unknowns.length; i++) x[unknowns[i]] += residual[i];
  }
}
