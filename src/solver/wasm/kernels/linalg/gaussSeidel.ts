// Symmetric Gauss-Seidel with pivots D of its own, (D + L) D⁻¹ (D + U). It needs no second matrix.
import { Floats, Integers, Lanes } from '../arrays';
import { LEAST_PIVOT } from './incompleteLu';
import { PairedPattern, Pairs } from './paired';
import { Rows } from './sparse';

/** The reciprocal pivots of an elimination that changes only the diagonal, and skips the `relaxed` unknowns. */
export function findPivots(matrix: Rows, diagonal: Integers, relaxed: Integers, inverses: Floats): void {
  const columns = matrix.columns;
  const values = matrix.values;
  for (let row = 0, size = matrix.size; row < size; row++) {
    const middle = diagonal[row];
    let pivot = values[middle];
    for (let k = matrix.rowStart[row]; k < middle; k++) {
      const earlier = columns[k];
      if (relaxed[earlier]) continue;
      let mirror = diagonal[earlier] + 1;
      while (columns[mirror] < row) mirror++;
      pivot -= values[k] * values[mirror] * inverses[earlier];
    }
    inverses[row] = 1 / (abs(pivot) > LEAST_PIVOT * abs(values[middle]) ? pivot : values[middle]);
  }
}

/** Improves x row by row, and records the changes. */
export function relaxForward(
  pattern: PairedPattern,
  values: Floats,
  inverses: Floats,
  load: Floats,
  x: Floats,
  changes: Floats,
): void {
  const pairs = pattern.pairsOf(values);
  const columns = pattern.columns;
  let latest: f64 = 0;
  for (
    let row = 0, size = pattern.size, bounds = pattern.bounds;
    row < size;
    row++, bounds = bounds.from(2)
  ) {
    const middle = values.from(3 * row);
    const here = x.pair(row);
    const beside = middle[0];
    const sum = Pairs.addProducts(f64x2.mul(middle.pair(1), here), bounds[0], bounds[2], columns, pairs, x);
    const inverse = inverses[row];
    const change = (load[row] - Lanes.total(sum)) * inverse - beside * inverse * latest;
    latest = f64x2.extract_lane(here, 0) + change;
    changes[row] = change;
    x[row] = latest;
  }
}

/** Completes the forward sweep that made these changes. */
export function relaxBackward(
  pattern: PairedPattern,
  values: Floats,
  inverses: Floats,
  x: Floats,
  changes: Floats,
): void {
  const pairs = pattern.pairsOf(values);
  const columns = pattern.columns;
  let latest: f64 = 0;
  for (
    let row = pattern.size - 1, bounds = pattern.bounds.from(2 * row);
    row >= 0;
    row--, bounds = bounds.from(-2)
  ) {
    const sum = Pairs.productsBackward(bounds[1], bounds[2], columns, pairs, changes);
    const inverse = inverses[row];
    const excess = Lanes.total(sum) * inverse + values[3 * row + 2] * inverse * latest;
    latest = changes[row] - excess;
    changes[row] = latest;
    x[row] -= excess;
  }
}
