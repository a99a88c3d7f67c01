import type { System } from '../system.ts';
import type { Floats } from '../../wasm/generated.ts';

/** Factors that bring the largest entries of diag(rowScales) A diag(columnScales) near one, whatever the units. */
export interface Scaling {
  rowScales: Floats;
  columnScales: Floats;
}

const BALANCING_SWEEPS = 12;

export function equilibrate(system: System): Scaling {
  const { arena, matrix, components, rowScales } = system;
  const columnScales = arena.floats(matrix.size);
  arena.kernels.scaleColumns(matrix, components, rowScales, columnScales);
  if (components === 1) return { rowScales, columnScales };
  const scaling = { rowScales: arena.copyOf(rowScales), columnScales };
  balanceComponents(system, scaling);
  return scaling;
}

/** A change of one field's unit leaves the diagonal blocks alone and skews the others; this undoes it. */
function balanceComponents(
  { arena, matrix, components }: System,
  { rowScales, columnScales }: Scaling,
): void {
  const coupling = arena.floats(components * components);
  arena.kernels.measureCoupling(matrix, components, rowScales, columnScales, coupling);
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
  for (let i = 0; i < matrix.size; i++) {
    rowScales[i] /= units[i % components];
    columnScales[i] *= units[i % components];
  }
}
