import { Floats, Integers, Lanes } from '../arrays';
import { Rows } from './sparse';

/** A row whose sum is a smaller share of its magnitudes sends constants to zero, but for rounding. */
const VANISHING_SUM: f64 = 1e-15;

/**
 * The reciprocal of each row's largest entry; those of other components have other units, so they come second.
 * Marks the rows whose sum vanishes in `floating`. Returns the least sum of a row's magnitudes, or NaN if one is not finite.
 */
export function scaleRows(
  matrix: Rows,
  components: i32,
  repeats: Integers,
  scales: Floats,
  floating: Integers,
): f64 {
  const columns = matrix.columns;
  const values = matrix.values;
  let least: f64 = Infinity;
  for (let row = 0; row < matrix.size; row++) {
    let own: f64 = 0;
    let total: f64 = 0;
    let sum: f64 = 0;
    for (let k = matrix.rowStart[row], end = matrix.rowStart[row + 1]; k < end; k++) {
      const value = values[k];
      sum += value;
      total += abs(value);
      if (components === 1 || (columns[k] - row) % components === 0) own = Lanes.larger(own, abs(value));
    }
    if (!isFinite(total)) return NaN;
    if (total < least) least = total;
    scales[row] = 1 / (own > 0 ? own : total);
    floating[row] = <i32>(abs(sum) <= VANISHING_SUM * total);
    for (const last = row + repeats[row]; row < last; row++) {
      scales[row + 1] = scales[row];
      floating[row + 1] = floating[row];
    }
  }
  return least;
}

/** Whether some connected part of the matrix has floating rows only. Destroys `floating`; `queue` is scratch. */
export function hasFloatingPart(matrix: Rows, floating: Integers, queue: Integers): bool {
  const columns = matrix.columns;
  const REACHED = 2;
  for (let seed = 0; seed < matrix.size; seed++) {
    if (floating[seed] !== 1) continue;
    let isHeld = false;
    let queued = 1;
    queue[0] = seed;
    floating[seed] = REACHED;
    for (let head = 0; head < queued && !isHeld; head++) {
      for (let k = matrix.rowStart[queue[head]], end = matrix.rowStart[queue[head] + 1]; k < end; k++) {
        const state = floating[columns[k]];
        if (state === 0) {
          isHeld = true;
          break;
        }
        if (state === REACHED) continue;
        floating[columns[k]] = REACHED;
        queue[queued++] = columns[k];
      }
    }
    if (!isHeld) return true;
    for (let head = 0; head < queued; head++) floating[queue[head]] = 0;
  }
  return false;
}

/** The reciprocal of each column's largest entry in its own component, once the rows are scaled. */
export function scaleColumns(matrix: Rows, components: i32, rowScales: Floats, scales: Floats): void {
  const columns = matrix.columns;
  const values = matrix.values;
  scales.clear(matrix.size);
  for (let row = 0; row < matrix.size; row++) {
    const rowScale = rowScales[row];
    for (let k = matrix.rowStart[row], end = matrix.rowStart[row + 1]; k < end; k++) {
      const column = columns[k];
      if (components > 1 && (column - row) % components !== 0) continue;
      scales[column] = Lanes.larger(scales[column], abs(values[k]) * rowScale);
    }
  }
  for (let i = 0; i < matrix.size; i++) scales[i] = scales[i] > 0 ? 1 / scales[i] : 1;
}

/** The largest scaled entry for each pair of components. */
export function measureCoupling(
  matrix: Rows,
  components: i32,
  rowScales: Floats,
  columnScales: Floats,
  coupling: Floats,
): void {
  coupling.clear(components * components);
  for (let row = 0; row < matrix.size; row++) {
    const largest = coupling.from((row % components) * components);
    for (let k = matrix.rowStart[row], end = matrix.rowStart[row + 1]; k < end; k++) {
      const column = matrix.columns[k];
      const magnitude = abs(matrix.values[k]) * rowScales[row] * columnScales[column];
      if (magnitude > largest[column % components]) largest[column % components] = magnitude;
    }
  }
}
