// A zero follows every array of floats, so these loops may take an odd last entry as a pair.
import { Floats, Lanes } from '../arrays';

/** The target may overlap the source from below. On shared memory, `memory.copy` goes word by word. */
export function copyBytes(target: u32, source: u32, count: u32): void {
  let done: u32 = 0;
  for (; done + 16 <= count; done += 16) v128.store(target + done, v128.load(source + done));
  for (; done < count; done += 4) store<i32>(target + done, load<i32>(source + done));
}

export function clear(size: i32, target: Floats): void {
  target.clear(size);
}

export function addScaled(size: i32, target: Floats, factor: f64, source: Floats): void {
  const factors = f64x2.splat(factor);
  for (let i = 0; i < size; i += 2)
    target.setPair(i, Lanes.plusProduct(target.pair(i), factors, source.pair(i)));
}

/** vector *= factor, and then weighted = vector * weights, entry by entry. */
export function scaleAndWeigh(
  size: i32,
  vector: Floats,
  factor: f64,
  weights: Floats,
  weighted: Floats,
): void {
  const factors = f64x2.splat(factor);
  for (let i = 0; i < size; i += 2) {
    const scaled = f64x2.mul(vector.pair(i), factors);
    vector.setPair(i, scaled);
    weighted.setPair(i, f64x2.mul(scaled, weights.pair(i)));
  }
}

/** target *= weights, entry by entry; returns target · other. */
export function weighAndDot(size: i32, target: Floats, weights: Floats, other: Floats): f64 {
  let sum = f64x2.splat(0);
  for (let i = 0; i < size; i += 2) {
    const weighted = f64x2.mul(target.pair(i), weights.pair(i));
    target.setPair(i, weighted);
    sum = Lanes.plusProduct(sum, weighted, other.pair(i));
  }
  return Lanes.total(sum);
}

/** One pass for two steps of Gram-Schmidt: target -= factor * source; returns target · other. */
export function subtractAndDot(size: i32, target: Floats, factor: f64, source: Floats, other: Floats): f64 {
  const factors = f64x2.splat(factor);
  let sum = f64x2.splat(0);
  for (let i = 0; i < size; i += 2) {
    const rest = Lanes.minusProduct(target.pair(i), factors, source.pair(i));
    target.setPair(i, rest);
    sum = Lanes.plusProduct(sum, rest, other.pair(i));
  }
  return Lanes.total(sum);
}

export function dot(size: i32, a: Floats, b: Floats): f64 {
  let sum = f64x2.splat(0);
  for (let i = 0; i < size; i += 2) sum = Lanes.plusProduct(sum, a.pair(i), b.pair(i));
  return Lanes.total(sum);
}
