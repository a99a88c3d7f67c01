// Symmetric Gauss-Seidel with pivots D of its own, (D + L) D⁻¹ (D + U). It needs no second matrix.
import { Floats, Integers, Lanes } from '../arrays';
import { LEAST_PIVOT } from './incompleteLu';
import { PairedPattern, Pairs } from './paired';
import { multiplyRun } from './repeats';
import { Rows } from './sparse';

@unmanaged
export class Relaxation {
  pattern: PairedPattern;
  values: Floats;
  diagonal: Integers;
  /** Of the pivots. */
  inverses: Floats;
  /** What the forward sweep has added to x. */
  changes: Floats;
  /** Room for the longest run. */
  scratch: Floats;
}

/** The pivots of an elimination that changes only the diagonal, and skips the `relaxed` unknowns. */
export function findPivots(relaxation: Relaxation, relaxed: Integers): void {
  const pattern = relaxation.pattern,
    diagonal = relaxation.diagonal,
    inverses = relaxation.inverses;
  const matrix = pattern.matrix;
  const columns = matrix.columns,
    values = matrix.values;
  for (let gap = 0, rows = pattern.breaks; gap <= pattern.runs; gap++, rows = rows.from(2)) {
    for (let row = rows[0]; row < rows[1]; row++) {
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
    if (gap === pattern.runs) return;
    const inverse =
      1 / (relaxed[rows[1]] ? values[diagonal[rows[1]]] : settledPivot(matrix, rows[1], diagonal[rows[1]]));
    for (let row = rows[1], end = rows[2]; row < end; row++) inverses[row] = inverse;
  }
}

/** What the pivots tend to where all rows are this one. */
function settledPivot(matrix: Rows, row: i32, middle: i32): f64 {
  const values = matrix.values,
    own = values[middle];
  let lost: f64 = 0;
  for (let k = 1; middle - k >= matrix.rowStart[row] && middle + k < matrix.rowStart[row + 1]; k++)
    lost += (values[middle - k] / own) * (values[middle + k] / own);
  return lost < 0.25 ? own * (0.5 + sqrt(0.25 - lost)) : own;
}

/** Improves x row by row, and records the changes. */
export function relaxForward(relaxation: Relaxation, load: Floats, x: Floats): void {
  const pattern = relaxation.pattern,
    values = relaxation.values,
    inverses = relaxation.inverses,
    changes = relaxation.changes;
  const pairs = pattern.pairsOf(values),
    columns = pattern.columns;
  let bounds = pattern.bounds,
    middle = values;
  for (let gap = 0, rows = pattern.breaks; gap <= pattern.runs; gap++, rows = rows.from(2)) {
    const end = rows[1];
    let latest = rows[0] > 0 ? x[rows[0] - 1] : 0;
    for (let row = rows[0]; row < end; row++, bounds = bounds.from(2), middle = middle.from(3)) {
      const here = x.pair(row);
      const beside = middle[0];
      const sum = Pairs.addProducts(f64x2.mul(middle.pair(1), here), bounds[0], bounds[2], columns, pairs, x);
      const inverse = inverses[row];
      const change = (load[row] - Lanes.total(sum)) * inverse - beside * inverse * latest;
      latest = f64x2.extract_lane(here, 0) + change;
      changes[row] = change;
      x[row] = latest;
    }
    if (gap < pattern.runs) relaxRunForward(relaxation, end, rows[2] - end, load.from(end), x);
  }
}

/** Each change is its row's own share plus `carried` times the change before; two are taken at a time. */
function relaxRunForward(relaxation: Relaxation, row: i32, length: i32, load: Floats, x: Floats): void {
  const matrix = relaxation.pattern.matrix,
    changes = relaxation.changes.from(row),
    run = x.from(row);
  const start = matrix.rowStart[row],
    left = relaxation.diagonal[row] - 1,
    inverse = relaxation.inverses.twice(row);
  const carried =
    left >= start && matrix.columns[left] === row - 1 ? -matrix.values[left] * relaxation.inverses[row] : 0;
  const within = f64x2(0, carried),
    between = f64x2(carried, carried * carried);
  multiplyRun(matrix, start, matrix.rowStart[row + 1], length, x, changes);
  let change = f64x2.splat(0);
  for (let i = 0; i < length; i += 2) {
    const own = f64x2.mul(f64x2.sub(load.pair(i), changes.pair(i)), inverse);
    const inPair = Lanes.plusProduct(own, within, f64x2.shuffle(own, own, 0, 0));
    change = Lanes.plusProduct(inPair, between, f64x2.shuffle(change, change, 1, 1));
    changes.setPair(i, change);
    run.setPair(i, f64x2.add(run.pair(i), change));
  }
}

/** Completes the forward sweep. */
export function relaxBackward(relaxation: Relaxation, x: Floats): void {
  const pattern = relaxation.pattern,
    values = relaxation.values,
    inverses = relaxation.inverses,
    changes = relaxation.changes;
  const pairs = pattern.pairsOf(values),
    columns = pattern.columns;
  let bounds = pattern.bounds.from(2 * pattern.size - 2),
    middle = values.from(3 * pattern.size - 3);
  for (let gap = pattern.runs, rows = pattern.breaks.from(2 * gap); gap >= 0; gap--, rows = rows.from(-2)) {
    const start = rows[0];
    let latest = changes[rows[1]];
    for (let row = rows[1] - 1; row >= start; row--, bounds = bounds.from(-2), middle = middle.from(-3)) {
      const sum = Pairs.productsBackward(bounds[1], bounds[2], columns, pairs, changes);
      const inverse = inverses[row];
      const excess = Lanes.total(sum) * inverse + middle[2] * inverse * latest;
      latest = changes[row] - excess;
      changes[row] = latest;
      x[row] -= excess;
    }
    if (gap > 0) relaxRunBackward(relaxation, rows[-1], start - rows[-1], x.from(rows[-1]));
  }
}

function relaxRunBackward(relaxation: Relaxation, row: i32, length: i32, run: Floats): void {
  const matrix = relaxation.pattern.matrix,
    changes = relaxation.changes.from(row),
    products = relaxation.scratch;
  const end = matrix.rowStart[row + 1],
    right = relaxation.diagonal[row] + 1,
    inverse = relaxation.inverses.twice(row);
  const hasRight = right < end && matrix.columns[right] === row + 1;
  const carried = hasRight ? -matrix.values[right] * relaxation.inverses[row] : 0;
  const within = f64x2(carried, 0),
    between = f64x2(carried * carried, carried);
  multiplyRun(matrix, right + i32(hasRight), end, length, relaxation.changes, products);
  let change = changes.twice(length);
  for (let i = length - 2; i >= 0; i -= 2) {
    const before = changes.pair(i);
    const own = Lanes.minusProduct(before, products.pair(i), inverse);
    const inPair = Lanes.plusProduct(own, within, f64x2.shuffle(own, own, 1, 1));
    change = Lanes.plusProduct(inPair, between, f64x2.shuffle(change, change, 0, 0));
    changes.setPair(i, change);
    run.setPair(i, f64x2.add(run.pair(i), f64x2.sub(change, before)));
  }
}
