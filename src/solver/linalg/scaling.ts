import { LinearSolveFailure, type SparseMatrix } from './types.ts';

/** Factors that bring the largest entries of diag(rows) A diag(columns) near one, whatever the units. */
export interface Scaling {
  rows: Float64Array;
  columns: Float64Array;
}

const BALANCING_SWEEPS = 12;

/** The reciprocal of each row's largest entry. Entries of other components have other units, so they come second. */
export function rowScales(matrix: SparseMatrix, components: number): Float64Array {
  const { size, rowStart, columns, values } = matrix;
  const scales = new Float64Array(size);
  for (let row = 0; row < size; row++) {
    let own = 0;
    let total = 0;
    for (let k = rowStart[row], end = rowStart[row + 1]; k < end; k++) {
      const magnitude = Math.abs(values[k]);
      total += magnitude;
      if (magnitude > own && (components === 1 || (columns[k] - row) % components === 0)) own = magnitude;
    }
    scales[row] = 1 / (own || total);
    if (!Number.isFinite(total)) {
      throw new LinearSolveFailure('singular', 'The matrix has an entry that is not finite.');
    }
    if (scales[row] === Infinity) throw new LinearSolveFailure('singular', 'The matrix has a row of zeros.');
  }
  return scales;
}

export function equilibrate(matrix: SparseMatrix, components: number): Scaling {
  const { size, rowStart, columns, values } = matrix;
  const scaling = { rows: rowScales(matrix, components), columns: new Float64Array(size) };
  const largest = scaling.columns;
  for (let row = 0; row < size; row++) {
    const rowScale = scaling.rows[row];
    for (let k = rowStart[row], end = rowStart[row + 1]; k < end; k++) {
      const column = columns[k];
      if (components > 1 && (column - row) % components !== 0) continue;
      const magnitude = Math.abs(values[k]) * rowScale;
      if (magnitude > largest[column]) largest[column] = magnitude;
    }
  }
  for (let i = 0; i < size; i++) scaling.columns[i] = 1 / (largest[i] || 1);
  if (components > 1) balanceComponents(matrix, components, scaling);
  return scaling;
}

/** A change of one field's unit leaves the diagonal blocks alone and skews the others; this undoes it. */
function balanceComponents(matrix: SparseMatrix, components: number, scaling: Scaling): void {
  const { size, rowStart, columns, values } = matrix;
  const coupling = new Float64Array(components * components);
  for (let row = 0; row < size; row++) {
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      const block = (row % components) * components + (columns[k] % components);
      const magnitude = Math.abs(values[k]) * scaling.rows[row] * scaling.columns[columns[k]];
      if (magnitude > coupling[block]) coupling[block] = magnitude;
    }
  }
  const units = new Float64Array(components).fill(1);
  for (let sweep = 0; sweep < BALANCING_SWEEPS; sweep++) {
    for (let c = 0; c < components; c++) {
      let inRow = 0;
      let inColumn = 0;
      for (let other = 0; other < components; other++) {
        const ratio = units[other] / units[c];
        inRow = Math.max(inRow, coupling[c * components + other] * ratio);
        inColumn = Math.max(inColumn, coupling[other * components + c] / ratio);
      }
      if (inRow > 0 && inColumn > 0) units[c] *= Math.sqrt(inRow / inColumn);
    }
  }
  for (let i = 0; i < size; i++) {
    scaling.rows[i] /= units[i % components];
    scaling.columns[i] *= units[i % components];
  }
}
