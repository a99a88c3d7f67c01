import { Floats, Integers, Lanes } from '../arrays';
import { Batch, FRACTIONS } from './batch';

/**
 * The Lagrange basis at the points of a batch's rule. A table has a row for each function. Derivatives are along the
 * cell's own axes, the edges at its first corner.
 */
@unmanaged
export class Tables {
  dimension: i32;
  order: i32;
  size: i32;
  /** Each function's node, as four barycentric coordinates times the order. */
  lattice: Integers;
  values: Floats;
  /** A table for each axis. */
  derivatives: Floats;
  /** A table for each pair of axes, if `hasCurvatures`. */
  curvatures: Floats;
  hasCurvatures: i32;
  /** Means over an uncut cell, as blocks: (u, v), then (u along each axis, v), then both along each pair of axes. */
  means: Floats;
  /** Scratch of 96 numbers. */
  factors: Floats;
}

/** With an even length. */
export function blockLength(size: i32): i32 {
  return (size * size + 1) & ~1;
}

export function tabulate(batch: Batch, tables: Tables): void {
  const stride = batch.stride,
    size = tables.size,
    dimension = tables.dimension,
    factors = tables.factors;
  const length = batch.starts[batch.isWhole ? 1 : batch.count],
    table = size * stride;
  for (let p = 0; p < length; p += 2) {
    for (let slot = 0; slot < 4; slot++)
      tabulateFactors(batch.rule.pair(slot * stride + p), tables.order, factors.from(24 * slot));
    for (let i = 0, at = p; i < size; i++, at += stride) {
      const node = tables.lattice.from(4 * i);
      tables.values.setPair(at, partial(factors, node, 0));
      const back = partial(factors, node, 1);
      for (let a = 0; a < dimension; a++) {
        const byA = 4 << (2 * a);
        tables.derivatives.setPair(a * table + at, f64x2.sub(partial(factors, node, byA), back));
        for (let b = 0; tables.hasCurvatures && b < dimension; b++) {
          const byB = 4 << (2 * b);
          const even = f64x2.add(partial(factors, node, byA + byB), partial(factors, node, 2));
          const odd = f64x2.add(partial(factors, node, byA + 1), partial(factors, node, byB + 1));
          tables.curvatures.setPair((a * dimension + b) * table + at, f64x2.sub(even, odd));
        }
      }
    }
  }
  if (!batch.isWhole) return;
  const fractions = batch.rule.from(FRACTIONS * stride),
    block = blockLength(size),
    means = tables.means;
  means.clear(block * (1 + dimension + dimension * dimension));
  addProducts(means, size, length, stride, fractions, tables.values, tables.values);
  for (let a = 0; a < dimension; a++) {
    const alongA = tables.derivatives.from(a * table);
    addProducts(means.from((1 + a) * block), size, length, stride, fractions, tables.values, alongA);
    for (let b = 0; b < dimension; b++)
      addProducts(
        means.from((1 + dimension * (1 + a) + b) * block),
        size,
        length,
        stride,
        fractions,
        alongA,
        tables.derivatives.from(b * table),
      );
  }
}

/** Each function is a product of one polynomial per coordinate. These are their values and first two derivatives. */
function tabulateFactors(coordinate: v128, order: i32, factors: Floats): void {
  let value = f64x2.splat(1),
    slope = f64x2.splat(0),
    bend = slope;
  for (let j = 0; j <= order; j++) {
    factors.setPair(2 * j, value);
    factors.setPair(8 + 2 * j, slope);
    factors.setPair(16 + 2 * j, bend);
    const rise = f64(order) / f64(j + 1);
    const next = Lanes.plusProduct(f64x2.splat(-f64(j) / f64(j + 1)), coordinate, f64x2.splat(rise));
    bend = Lanes.plusProduct(f64x2.mul(bend, next), slope, f64x2.splat(2 * rise));
    slope = Lanes.plusProduct(f64x2.mul(slope, next), value, f64x2.splat(rise));
    value = f64x2.mul(value, next);
  }
}

/** `orders` has two bits for each barycentric coordinate: how often to differentiate by it. */
function partial(factors: Floats, node: Integers, orders: i32): v128 {
  return f64x2.mul(
    f64x2.mul(
      factors.pair(8 * (orders & 3) + 2 * node[0]),
      factors.pair(24 + 8 * ((orders >> 2) & 3) + 2 * node[1]),
    ),
    f64x2.mul(
      factors.pair(48 + 8 * ((orders >> 4) & 3) + 2 * node[2]),
      factors.pair(72 + 8 * (orders >> 6) + 2 * node[3]),
    ),
  );
}

/** Adds to each entry (i, j) of the block the sum over the points of factors * tests[i] * trials[j]. */
export function addProducts(
  block: Floats,
  size: i32,
  length: i32,
  stride: i32,
  factors: Floats,
  tests: Floats,
  trials: Floats,
): void {
  // Two rows and two columns at a time halve the loads; an odd last one is done twice and counted once.
  for (let i = 0; i < size; i += 2) {
    const upper = tests.from(i * stride),
      lower = tests.from(min(i + 1, size - 1) * stride);
    for (let j = 0; j < size; j += 2) {
      const left = trials.from(j * stride),
        right = trials.from(min(j + 1, size - 1) * stride);
      let s00 = f64x2.splat(0),
        s01 = s00,
        s10 = s00,
        s11 = s00;
      for (let p = 0; p < length; p += 2) {
        const first = f64x2.mul(factors.pair(p), upper.pair(p)),
          second = f64x2.mul(factors.pair(p), lower.pair(p));
        s00 = Lanes.plusProduct(s00, first, left.pair(p));
        s01 = Lanes.plusProduct(s01, first, right.pair(p));
        s10 = Lanes.plusProduct(s10, second, left.pair(p));
        s11 = Lanes.plusProduct(s11, second, right.pair(p));
      }
      const entry = block.from(i * size + j);
      entry[0] += Lanes.total(s00);
      if (j + 1 < size) entry[1] += Lanes.total(s01);
      if (i + 1 < size) entry[size] += Lanes.total(s10);
      if (i + 1 < size && j + 1 < size) entry[size + 1] += Lanes.total(s11);
    }
  }
}

/** Adds to each function's unknown the sum over the points of factors * table. */
export function addMoments(
  target: Floats,
  unknowns: Integers,
  size: i32,
  length: i32,
  stride: i32,
  factors: Floats,
  table: Floats,
): void {
  for (let i = 0; i < size; i += 2) {
    const upper = table.from(i * stride),
      lower = table.from(min(i + 1, size - 1) * stride);
    let first = f64x2.splat(0),
      second = first;
    for (let p = 0; p < length; p += 2) {
      first = Lanes.plusProduct(first, factors.pair(p), upper.pair(p));
      second = Lanes.plusProduct(second, factors.pair(p), lower.pair(p));
    }
    target[unknowns[i]] += Lanes.total(first);
    if (i + 1 < size) target[unknowns[i + 1]] += Lanes.total(second);
  }
}
