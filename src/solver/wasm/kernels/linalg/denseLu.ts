import { Floats, Integers, Lanes } from '../arrays';
import { subtractProduct } from './denseProduct';
import { tiled } from './fronts';

/** Pivots whose contributions to the rest of the front are subtracted together. */
const BLOCK = 48;
/** A diagonal entry is kept as the pivot if it is at least this share of the best candidate. */
const PIVOT_THRESHOLD: f64 = 0.1;
/** Another component's row would bring its rounding into a field that may be far smaller, or zero. */
const FOREIGN_ROW_HANDICAP: f64 = 1e-5;
/** The matrix is equilibrated, so a pivot below this is rounding noise, and is replaced. */
const NEGLIGIBLE_PIVOT: f64 = 1e-15;
const REPLACEMENT_PIVOT: f64 = 1e-8;

/**
 * Eliminates the first `pivots` unknowns of a row-major front, padded to whole tiles, and leaves the reciprocal
 * pivots on the diagonal. Exchanges `names` as it exchanges rows. Returns the smallest pivot's magnitude.
 */
export function eliminate(
  front: Floats,
  stride: i32,
  size: i32,
  pivots: i32,
  names: Integers,
  components: Integers,
): f64 {
  const padded = tiled(pivots);
  let smallest: f64 = Infinity;
  for (let k = pivots; k < padded; k++) front[k * stride + k] = 1;
  for (let block = 0; block < padded; block += BLOCK) {
    const blockEnd = min(padded, block + BLOCK);
    for (let from = block; from < blockEnd; from += 4) {
      const to = from + 4;
      subtractProduct(front, stride, from, size, from, to, block, from);
      for (let k = from; k < min(to, pivots); k++) {
        const best = choosePivot(front, stride, k, pivots, components);
        if (best !== k) exchangeRows(front, stride, size, k, best, names);
        smallest = min(smallest, eliminateInPanel(front, stride, k, to, pivots));
      }
      subtractProduct(front, stride, from, to, to, size, block, from);
      const corner = front.from(from * stride + from);
      divideRowsByLower(corner, stride, size - from);
      divideColumnsByUpper(corner, stride, padded - from, size - from);
    }
    subtractProduct(front, stride, blockEnd, size, blockEnd, size, block, min(blockEnd, pivots));
  }
  return smallest;
}

function choosePivot(front: Floats, stride: i32, k: i32, pivots: i32, components: Integers): i32 {
  let best = k;
  let largest = abs(front[k * stride + k]) / PIVOT_THRESHOLD;
  for (let i = k + 1; i < pivots; i++) {
    let magnitude = abs(front[i * stride + k]);
    if (components[i] !== components[k]) magnitude *= FOREIGN_ROW_HANDICAP;
    if (magnitude > largest) {
      largest = magnitude;
      best = i;
    }
  }
  return best;
}

function exchangeRows(front: Floats, stride: i32, size: i32, a: i32, b: i32, names: Integers): void {
  for (let j = 0; j < size; j += 2) {
    const kept = front.pair(a * stride + j);
    front.setPair(a * stride + j, front.pair(b * stride + j));
    front.setPair(b * stride + j, kept);
  }
  const name = names[a];
  names[a] = names[b];
  names[b] = name;
}

/** Pivot k's work on the other pivots' rows, up to column `to`. Returns its magnitude. */
function eliminateInPanel(front: Floats, stride: i32, k: i32, to: i32, pivots: i32): f64 {
  const pivotRow = front.from(k * stride + k);
  const magnitude = abs(pivotRow[0]);
  const inverse = 1 / (magnitude < NEGLIGIBLE_PIVOT ? REPLACEMENT_PIVOT : pivotRow[0]);
  const rest = to - k - 1;
  pivotRow[0] = inverse;
  for (let i = k + 1, row = pivotRow.from(stride); i < pivots; i++, row = row.from(stride)) {
    const multiplier = row[0] * inverse;
    row[0] = multiplier;
    if (rest > 0) row[1] -= multiplier * pivotRow[1];
    if (rest > 1) row[2] -= multiplier * pivotRow[2];
    if (rest > 2) row[3] -= multiplier * pivotRow[3];
  }
  return magnitude;
}

/** Finishes four rows of U, right of the factored tile at `corner`. */
function divideRowsByLower(corner: Floats, stride: i32, end: i32): void {
  const row1 = corner.from(stride),
    row2 = row1.from(stride),
    row3 = row2.from(stride);
  const l10 = row1.twice(0),
    l20 = row2.twice(0),
    l21 = row2.twice(1);
  const l30 = row3.twice(0),
    l31 = row3.twice(1),
    l32 = row3.twice(2);
  for (let j = 4; j < end; j += 2) {
    const u0 = corner.pair(j);
    const u1 = Lanes.minusProduct(row1.pair(j), l10, u0);
    const u2 = Lanes.minusProduct(Lanes.minusProduct(row2.pair(j), l20, u0), l21, u1);
    const partial = Lanes.minusProduct(Lanes.minusProduct(row3.pair(j), l30, u0), l31, u1);
    row1.setPair(j, u1);
    row2.setPair(j, u2);
    row3.setPair(j, Lanes.minusProduct(partial, l32, u2));
  }
}

/** Finishes four columns of L in the rows [from, to) below the factored tile at `corner`. */
function divideColumnsByUpper(corner: Floats, stride: i32, from: i32, to: i32): void {
  const row1 = corner.from(stride),
    row2 = row1.from(stride),
    row3 = row2.from(stride);
  for (let i = from, row = corner.from(from * stride); i < to; i++, row = row.from(stride)) {
    const l0 = row[0] * corner[0];
    const l1 = (row[1] - l0 * corner[1]) * row1[1];
    const l2 = (row[2] - l0 * corner[2] - l1 * row1[2]) * row2[2];
    row[3] = (row[3] - l0 * corner[3] - l1 * row1[3] - l2 * row2[3]) * row3[3];
    row[0] = l0;
    row[1] = l1;
    row[2] = l2;
  }
}
