import { Floats, Integers, Lanes } from '../arrays';
import { Rows } from './sparse';

/**
 * Fills in one component of residual = load - matrix * x. `norms` gets the weighted norms of that residual, of the
 * load, of the load with the terms from other components, and of all terms.
 */
export function measureResidual(
  matrix: Rows,
  component: i32,
  components: i32,
  repeats: Integers,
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
    if (components === 1 && repeats[row] > 0) {
      const loads = load.pair(row),
        weight = weights.pair(row);
      let rest = loads,
        all = f64x2.abs(loads);
      for (; k < end; k++) {
        const terms = f64x2.mul(values.twice(k), x.pair(columns[k]));
        rest = f64x2.sub(rest, terms);
        all = f64x2.add(all, f64x2.abs(terms));
      }
      residual.setPair(row++, rest);
      const loadSquares = squares(loads, weight, perUnit);
      first = f64x2.add(first, Lanes.totals(squares(rest, weight, perUnit), loadSquares));
      second = f64x2.add(second, Lanes.totals(loadSquares, squares(all, weight, perUnit)));
      continue;
    }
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
    first = f64x2.add(first, squares(f64x2(sum, load[row]), weights.twice(row), perUnit));
    second = f64x2.add(second, squares(f64x2(driving, all), weights.twice(row), perUnit));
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

function squares(values: v128, weights: v128, perUnit: f64): v128 {
  const scaled = f64x2.mul(f64x2.mul(values, weights), f64x2.splat(perUnit));
  return f64x2.mul(scaled, scaled);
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
