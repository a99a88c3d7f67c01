import { Floats, Integers } from '../arrays';
import { Rows } from './sparse';

const NEGLIGIBLE_WEIGHT: f64 = 1e-9;

/** A box of lattice points, numbered with the first axis running fastest. */
@unmanaged
export class LatticeBox {
  dimension: i32;
  count: i32;
  low: Floats;
  strides: Integers;
}

/**
 * Writes every `dimension`th coordinate as (point - origin) / step / nodesPerSpacing. With a positive `snap` the steps
 * are rounded to whole ones, and the result is false if one was further than that from it.
 */
export function placeAlongAxis(
  length: i32,
  dimension: i32,
  points: Floats,
  origin: f64,
  step: f64,
  snap: f64,
  nodesPerSpacing: f64,
  coordinates: Floats,
): bool {
  for (let i = 0; i < length; i += dimension) {
    const steps = (points[i] - origin) / step;
    const placed = snap > 0 ? nearest(steps) : steps;
    if (abs(steps - placed) > snap) return false;
    coordinates[i] = placed / nodesPerSpacing;
  }
  return true;
}

/** Writes the least and the greatest coordinate along each axis. */
export function findBounds(count: i32, dimension: i32, coordinates: Floats, low: Floats, high: Floats): void {
  for (let axis = 0; axis < dimension; axis++) {
    let least = f64x2.splat(Infinity);
    let greatest = f64x2.splat(-Infinity);
    for (let i = axis; i < count * dimension; i += dimension) {
      least = f64x2.pmin(least, coordinates.twice(i));
      greatest = f64x2.pmax(greatest, coordinates.twice(i));
    }
    low[axis] = f64x2.extract_lane(least, 0);
    high[axis] = f64x2.extract_lane(greatest, 0);
  }
}

/** Linear interpolation in two or three dimensions; the columns are points of the box. */
export function interpolate(coordinates: Floats, box: LatticeBox, transfer: Rows): void {
  const dimension = box.dimension;
  let entries = 0;
  transfer.rowStart[0] = 0;
  for (let node = 0, point = coordinates; node < transfer.size; node++, point = point.from(dimension)) {
    const x = point[0] - box.low[0];
    const y = point[1] - box.low[1];
    const z = dimension > 2 ? point[2] - box.low[2] : 0;
    let stepA = 1;
    let stepB = box.strides[1];
    let stepC = box.strides[2];
    let corner = <i32>x + <i32>y * stepB + <i32>z * stepC;
    let a = x - floor(x);
    let b = y - floor(y);
    let c = z - floor(z);
    // The simplex around a point is the path that steps along the axes by descending fraction.
    for (let pass = 0; pass < 2; pass++) {
      if (a < b) {
        const fraction = a,
          step = stepA;
        a = b;
        stepA = stepB;
        b = fraction;
        stepB = step;
      }
      if (b >= c) break;
      const fraction = b,
        step = stepB;
      b = c;
      stepB = stepC;
      c = fraction;
      stepC = step;
    }
    entries = append(transfer, entries, corner, 1 - a);
    entries = append(transfer, entries, (corner += stepA), a - b);
    entries = append(transfer, entries, (corner += stepB), b - c);
    entries = append(transfer, entries, corner + stepC, c);
    transfer.rowStart[node + 1] = entries;
  }
}

function append(transfer: Rows, entries: i32, column: i32, weight: f64): i32 {
  if (!(weight > NEGLIGIBLE_WEIGHT)) return entries;
  transfer.columns[entries] = column;
  transfer.values[entries] = weight;
  return entries + 1;
}

/** Marks the points of the box that the transfer uses, and counts them. */
export function markUsedPoints(transfer: Rows, box: LatticeBox, marks: Integers): i32 {
  const columns = transfer.columns;
  let count = 0;
  marks.clear(box.count);
  for (let k = 0, end = transfer.rowStart[transfer.size]; k < end; k++) {
    count += 1 - marks[columns[k]];
    marks[columns[k]] = 1;
  }
  return count;
}

/** Makes the marked points the transfer's columns, and writes their coordinates on the next lattice. */
export function numberUsedPoints(
  transfer: Rows,
  box: LatticeBox,
  marks: Integers,
  coordinates: Floats,
): void {
  const dimension = box.dimension;
  for (let index = 0, node = 0; index < box.count; index++) {
    if (marks[index] === 0) continue;
    for (let axis = dimension - 1, rest = index; axis >= 0; axis--) {
      const whole = rest / box.strides[axis];
      coordinates[node * dimension + axis] = (box.low[axis] + <f64>whole) / 2;
      rest -= whole * box.strides[axis];
    }
    marks[index] = node++;
  }
  const columns = transfer.columns;
  for (let k = 0, end = transfer.rowStart[transfer.size]; k < end; k++) columns[k] = marks[columns[k]];
}

/** The transfer of nodes, repeated for each component. */
export function expandTransfer(nodal: Rows, components: i32, transfer: Rows): void {
  transfer.rowStart[0] = 0;
  for (let node = 0, entries = 0; node < nodal.size; node++) {
    for (let c = 0; c < components; c++) {
      for (let k = nodal.rowStart[node]; k < nodal.rowStart[node + 1]; k++) {
        transfer.columns[entries] = nodal.columns[k] * components + c;
        transfer.values[entries++] = nodal.values[k];
      }
      transfer.rowStart[node * components + c + 1] = entries;
    }
  }
}
