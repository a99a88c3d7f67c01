import { Floats, Integers, Lanes } from '../arrays';
import { PairedPattern, Pairs } from './paired';
import { Rows } from './sparse';

/** A pivot that elimination has shrunk below this share of the diagonal entry is not trusted. */
export const LEAST_PIVOT: f64 = 1e-3;
const PENALISED = 1;

/**
 * ILU(0), but Gauss-Seidel by nodes at the unknowns marked in `relaxed`. Unless the mark is `PENALISED`, the
 * diagonal is first raised to `dominance` times the rest of its row.
 * Entry k goes to `factors[slots[k]]`, with reciprocal pivots on the diagonal.
 */
export function factorIncompletely(
  matrix: Rows,
  diagonal: Integers,
  components: i32,
  relaxed: Integers,
  dominance: f64,
  slots: Integers,
  factors: Floats,
  dense: Floats,
): void {
  const rowStart = matrix.rowStart;
  const columns = matrix.columns;
  const original = matrix.values;
  // Fill outside the pattern lands in this dense row too and is never read, which is cheaper than a test.
  dense.clear(matrix.size);
  for (let row = 0, nodeStart = 0; row < matrix.size; row++) {
    if (row === nodeStart + components) nodeStart = row;
    const middle = diagonal[row];
    const end = rowStart[row + 1];
    for (let k = rowStart[row]; k < end; k++) dense[columns[k]] = original[k];
    if (dominance > 0 && relaxed[row] !== PENALISED)
      dense[row] = max(dense[row], dominance * offDiagonalSum(matrix, components, row));
    for (let k = rowStart[row]; k < middle; k++) {
      const earlier = columns[k];
      const multiplier = dense[earlier] * factors[3 * earlier + 1];
      factors[slots[k]] = multiplier;
      let j = diagonal[earlier] + 1;
      let last = rowStart[earlier + 1];
      if (earlier < nodeStart && relaxed[earlier]) {
        if (components === 1) continue;
        const nodeEnd = earlier - (earlier % components) + components;
        let inNode = j;
        while (inNode < last && columns[inNode] < nodeEnd) inNode++;
        last = inNode;
      }
      for (; j < last; j++) dense[columns[j]] -= multiplier * factors[slots[j]];
    }
    for (let k = middle + 1; k < end; k++) factors[slots[k]] = dense[columns[k]];
    const isTrusted = abs(dense[row]) > LEAST_PIVOT * abs(original[middle]);
    // Fast reactions that conserve a sum leave a small pivot within the node, and that one is genuine.
    factors[3 * row + 1] = 1 / (isTrusted || row > nodeStart ? dense[row] : original[middle]);
  }
}

function offDiagonalSum(matrix: Rows, components: i32, row: i32): f64 {
  let sum: f64 = 0;
  for (let k = matrix.rowStart[row], end = matrix.rowStart[row + 1]; k < end; k++) {
    const column = matrix.columns[k];
    const isOwn = components === 1 || (column - row) % components === 0;
    if (isOwn && column !== row) sum += abs(matrix.values[k]);
  }
  return sum;
}

/** y = L⁻¹ load */
export function sweepForward(pattern: PairedPattern, factors: Floats, load: Floats, y: Floats): void {
  const pairs = pattern.pairsOf(factors);
  const columns = pattern.columns;
  let latest: f64 = 0;
  for (
    let row = 0, size = pattern.size, bounds = pattern.bounds;
    row < size;
    row++, bounds = bounds.from(2)
  ) {
    const sum = Pairs.addProducts(f64x2.splat(0), bounds[0], bounds[1], columns, pairs, y);
    latest = load[row] - Lanes.total(sum) - factors[3 * row] * latest;
    y[row] = latest;
  }
}

/** y = L⁻¹ (load - A x), in one pass. */
export function sweepResidualForward(
  pattern: PairedPattern,
  values: Floats,
  factors: Floats,
  load: Floats,
  x: Floats,
  y: Floats,
): void {
  const pairs = pattern.pairsOf(values);
  const factorPairs = pattern.pairsOf(factors);
  const columns = pattern.columns;
  let before: f64 = 0;
  let latest: f64 = 0;
  for (
    let row = 0, size = pattern.size, bounds = pattern.bounds;
    row < size;
    row++, bounds = bounds.from(2)
  ) {
    const middle = values.from(3 * row);
    const here = x.pair(row);
    const rest = load[row] - middle[0] * before;
    before = f64x2.extract_lane(here, 0);
    let sum = Pairs.addProducts(f64x2.mul(middle.pair(1), here), bounds[0], bounds[2], columns, pairs, x);
    sum = Pairs.addProducts(sum, bounds[0], bounds[1], columns, factorPairs, y);
    latest = rest - Lanes.total(sum) - factors[3 * row] * latest;
    y[row] = latest;
  }
}

/** x += U⁻¹ y. Destroys y. */
export function sweepBackward(pattern: PairedPattern, factors: Floats, y: Floats, x: Floats): void {
  const pairs = pattern.pairsOf(factors);
  const columns = pattern.columns;
  let latest: f64 = 0;
  for (
    let row = pattern.size - 1, bounds = pattern.bounds.from(2 * row);
    row >= 0;
    row--, bounds = bounds.from(-2)
  ) {
    const sum = Pairs.productsBackward(bounds[1], bounds[2], columns, pairs, y);
    const middle = factors.from(3 * row);
    latest = (y[row] - Lanes.total(sum)) * middle[1] - middle[2] * middle[1] * latest;
    y[row] = latest;
    x[row] += latest;
  }
}
