import { Floats, Lanes } from '../arrays';
import { Rows } from './sparse';

/**
 * Fills in one component of residual = load - matrix * x. `norms` gets the weighted norms of that residual, of the
 * load, of the load with the terms from other components, and of all terms.
 */
export function measureResidual(
  matrix: Rows,
  component: i32,
  components: i32,
  weights: Floats,
  load: Floats,
  x: Floats,
  leastUnit: f64,
  residual: Floats,
  norms: Floats,
): void {
  const columns = matrix.columns;
  const values = matrix.values;
  // Squares are taken in the component's own unit, so that they neither overflow nor underflow.
  let unit = leastUnit;
  for (let row = component; row < matrix.size; row += components) {
    const magnitude = abs(x[row]) + abs(load[row]) * weights[row];
    if (magnitude > unit) unit = magnitude;
  }
  const perUnit = 1 / unit;
  let first = f64x2.splat(0);
  let second = first;
  for (let row = component; row < matrix.size; row += components) {
    const end = matrix.rowStart[row + 1];
    let k = matrix.rowStart[row];
    const driving = abs(load[row]) + (components > 1 ? foreignTerms(matrix, row, components, x) : 0);
    let sums = f64x2.splat(0);
    let magnitudes = sums;
    for (; k + 1 < end; k += 2) {
      const terms = f64x2.mul(values.pair(k), x.gather(columns.from(k)));
      sums = f64x2.add(sums, terms);
      magnitudes = f64x2.add(magnitudes, f64x2.abs(terms));
    }
    const last = k < end ? values[k] * x[columns[k]] : 0;
    const sum = load[row] - Lanes.total(sums) - last;
    const all = abs(load[row]) + Lanes.total(magnitudes) + abs(last);
    residual[row] = sum;
    first = plusSquares(first, sum, load[row], weights[row], perUnit);
    second = plusSquares(second, driving, all, weights[row], perUnit);
  }
  norms.setPair(0, f64x2.mul(f64x2.splat(unit), f64x2.sqrt(first)));
  norms.setPair(2, f64x2.mul(f64x2.splat(unit), f64x2.sqrt(second)));
}

function foreignTerms(matrix: Rows, row: i32, components: i32, x: Floats): f64 {
  let sum: f64 = 0;
  for (let k = matrix.rowStart[row], end = matrix.rowStart[row + 1]; k < end; k++) {
    const column = matrix.columns[k];
    if ((column - row) % components !== 0) sum += abs(matrix.values[k] * x[column]);
  }
  return sum;
}

function plusSquares(sums: v128, a: f64, b: f64, weight: f64, perUnit: f64): v128 {
  const scaled = f64x2.mul(f64x2.mul(f64x2(a, b), f64x2.splat(weight)), f64x2.splat(perUnit));
  return Lanes.plusProduct(sums, scaled, scaled);
}

/** For one component, weights = factor * scales, and their reciprocals. */
export function weighComponent(
  size: i32,
  component: i32,
  components: i32,
  scales: Floats,
  factor: f64,
  weights: Floats,
  inverses: Floats,
): void {
  for (let i = component; i < size; i += components) {
    weights[i] = scales[i] * factor;
    inverses[i] = 1 / weights[i];
  }
}
