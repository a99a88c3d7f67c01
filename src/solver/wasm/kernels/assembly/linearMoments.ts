// The integrals over one cell from which its matrices of order 1 follow.
import { Floats, Lanes } from '../arrays';
import { Batch } from './batch';
import { SHAPE_LENGTH, VOLUME } from './elements';
import { DIVERGENCE, SYSTEM, Task, UNIFORM_DIFFUSIVITY, UNIFORM_VELOCITY } from './task';

// What `gatherCell` writes, in rows of four.
/** (u, v) */
export const MASS_BLOCK = 0;
/** ((leading + share * divergence) u, v) */
export const RATE_BLOCK = 16;
/** (1, v) */
export const MASSES = 32;
/** (w, v), a row for each component. */
export const FLOW = 36;
/** The integrals of 1 and of the diffusivity. */
export const TOTALS = 48;
const ROW = 64;

export function gatherCell(
  size: i32,
  batch: Batch,
  c: i32,
  task: Task,
  leading: f64,
  share: f64,
  out: Floats,
): void {
  const start = batch.starts[c],
    length = batch.starts[c + 1] - start,
    stride = batch.stride,
    flags = task.flags;
  const b = batch.rule.from(batch.isWhole ? 0 : start),
    weights = batch.weights.from(start);
  const mass = out.from(MASS_BLOCK),
    masses = out.from(MASSES);
  if (batch.isWhole) {
    const offDiagonal = batch.shapes[SHAPE_LENGTH * c + VOLUME] / f64(size * (size + 1));
    for (let i = 0; i < 16; i += 2) mass.setPair(i, f64x2.splat(offDiagonal));
    for (let i = 0; i < 16; i += 5) mass[i] = 2 * offDiagonal;
  } else
    for (let i = 0; i < size; i++)
      gatherMoments(length, weights, b.from(i * stride), b, stride, mass.from(4 * i));
  let front = f64x2.splat(0),
    back = front;
  for (let i = 0; i < 4 * size; i += 4) {
    front = f64x2.add(front, mass.pair(i));
    back = f64x2.add(back, mass.pair(i + 2));
  }
  masses.setPair(0, front);
  masses.setPair(2, size === 4 ? back : f64x2.replace_lane(back, 1, 0));
  out[TOTALS] = masses[0] + masses[1] + masses[2] + masses[3];
  if (!(flags & SYSTEM)) return;

  const rates = out.from(RATE_BLOCK);
  if (flags & UNIFORM_DIFFUSIVITY) out[TOTALS + 1] = task.diffusivity[0] * out[TOTALS];
  else {
    gatherMoments(length, weights, task.diffusivity.from(start), b, stride, rates);
    out[TOTALS + 1] = rates[0] + rates[1] + rates[2] + rates[3];
  }
  for (let axis = 0; axis < size - 1; axis++) {
    const component = task.velocity.from(axis * stride),
      row = out.from(FLOW + 4 * axis);
    if (flags & UNIFORM_VELOCITY) {
      row.setPair(0, f64x2.mul(component.twice(0), front));
      row.setPair(2, f64x2.mul(component.twice(0), back));
    } else gatherMoments(length, weights, component.from(start), b, stride, row);
  }
  if (flags & DIVERGENCE) {
    const weighted = out.from(ROW),
      divergence = task.divergence.from(start);
    for (let p = 0; p < length; p += 2)
      weighted.setPair(
        p,
        f64x2.mul(
          weights.pair(p),
          Lanes.plusProduct(f64x2.splat(leading), f64x2.splat(share), divergence.pair(p)),
        ),
      );
    for (let i = 0; i < size; i++)
      gatherMoments(length, weighted, b.from(i * stride), b, stride, rates.from(4 * i));
  } else
    for (let i = 0; i < 4 * size; i += 2) rates.setPair(i, f64x2.mul(f64x2.splat(leading), mass.pair(i)));
}

function gatherMoments(
  length: i32,
  weights: Floats,
  values: Floats,
  b0: Floats,
  stride: i32,
  moments: Floats,
): void {
  const b1 = b0.from(stride),
    b2 = b1.from(stride),
    b3 = b2.from(stride);
  let m0 = f64x2.splat(0),
    m1 = m0,
    m2 = m0,
    m3 = m0;
  for (let p = 0; p < length; p += 2) {
    const weighted = f64x2.mul(weights.pair(p), values.pair(p));
    m0 = Lanes.plusProduct(m0, weighted, b0.pair(p));
    m1 = Lanes.plusProduct(m1, weighted, b1.pair(p));
    m2 = Lanes.plusProduct(m2, weighted, b2.pair(p));
    m3 = Lanes.plusProduct(m3, weighted, b3.pair(p));
  }
  moments.setPair(0, Lanes.totals(m0, m1));
  moments.setPair(2, Lanes.totals(m2, m3));
}
