// Vectors with entries that have no usable value.
import { Floats, Integers } from '../arrays';
import { Pattern } from '../assembly/pattern';

/** Sets NaN to zero where the location is `allowed`. Returns the first NaN elsewhere, or -1. */
export function zeroGaps(size: i32, values: Floats, locations: Integers, allowed: i32): i32 {
  for (let i = 0; i < size; i++) {
    if (!isNaN(values[i])) continue;
    if (locations[i] !== allowed) return i;
    values[i] = 0;
  }
  return -1;
}

/** Replaces each NaN by the mean of its neighbours, layer by layer, or by zero. `open` and `means` are scratch. */
export function fillGaps(pattern: Pattern, values: Floats, open: Integers, means: Floats): void {
  let count = 0;
  for (let row = 0; row < pattern.size; row++) if (isNaN(values[row])) open[count++] = row;
  while (count > 0) {
    let left = 0;
    for (let i = 0; i < count; i++) means[i] = meanAround(pattern, values, open[i]);
    for (let i = 0; i < count; i++) {
      values[open[i]] = means[i];
      if (isNaN(means[i])) open[left++] = open[i];
    }
    if (left === count) break;
    count = left;
  }
  for (let i = 0; i < count; i++) values[open[i]] = 0;
}

function meanAround(pattern: Pattern, values: Floats, row: i32): f64 {
  let total: f64 = 0,
    count: f64 = 0;
  for (let k = pattern.rowStart[row], end = pattern.rowStart[row + 1]; k < end; k++) {
    const value = values[pattern.columns[k]];
    if (isNaN(value)) continue;
    total += value;
    count++;
  }
  return total / count;
}

/** Sets to zero what is not finite, or exceeds by this factor all finite values at the `typical` location. */
export function zeroOutliers(
  size: i32,
  values: Floats,
  locations: Integers,
  typical: i32,
  factor: f64,
): void {
  let largest: f64 = 0;
  for (let i = 0; i < size; i++) {
    const magnitude = abs(values[i]);
    if (magnitude > largest && magnitude < Infinity && locations[i] === typical) largest = magnitude;
  }
  const bound = largest > 0 ? min(factor * largest, f64.MAX_VALUE) : f64.MAX_VALUE;
  for (let i = 0; i < size; i++) if (!(abs(values[i]) <= bound)) values[i] = 0;
}
