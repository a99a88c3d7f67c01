import { Floats, Lanes } from '../arrays';

/** Columns of the right-hand factor that stay in the cache while the left-hand one passes by. */
const CACHED_COLUMNS = 128;

/**
 * Within one row-major matrix, subtracts from the rows [top, bottom) and the columns [left, right) what the pivots
 * [from, to) contribute to them. Rows and columns come in fours.
 */
export function subtractProduct(
  matrix: Floats,
  stride: i32,
  top: i32,
  bottom: i32,
  left: i32,
  right: i32,
  from: i32,
  to: i32,
): void {
  if (from >= to) return;
  for (let chunk = left; chunk < right; chunk += CACHED_COLUMNS) {
    const columns = min(CACHED_COLUMNS, right - chunk);
    for (let i = top; i < bottom; i += 4) {
      const rows = matrix.from(i * stride);
      subtractTiles(
        rows.from(chunk),
        rows.from(from),
        matrix.from(from * stride + chunk),
        stride,
        columns,
        to - from,
      );
    }
  }
}

/** C -= A B for four rows, in tiles of four columns whose sums stay in registers. */
function subtractTiles(c: Floats, a: Floats, b: Floats, stride: i32, columns: i32, depth: i32): void {
  const end = a.from(depth);
  for (let j = 0; j < columns; j += 4) {
    const c0 = c.from(j),
      c1 = c0.from(stride),
      c2 = c1.from(stride),
      c3 = c2.from(stride);
    let s00 = c0.pair(0),
      s01 = c0.pair(2),
      s10 = c1.pair(0),
      s11 = c1.pair(2);
    let s20 = c2.pair(0),
      s21 = c2.pair(2),
      s30 = c3.pair(0),
      s31 = c3.pair(2);
    let column = a;
    let row = b.from(j);
    do {
      const left = row.pair(0);
      const right = row.pair(2);
      let factor = column.twice(0);
      s00 = Lanes.minusProduct(s00, factor, left);
      s01 = Lanes.minusProduct(s01, factor, right);
      factor = column.twice(stride);
      s10 = Lanes.minusProduct(s10, factor, left);
      s11 = Lanes.minusProduct(s11, factor, right);
      factor = column.twice(2 * stride);
      s20 = Lanes.minusProduct(s20, factor, left);
      s21 = Lanes.minusProduct(s21, factor, right);
      factor = column.twice(3 * stride);
      s30 = Lanes.minusProduct(s30, factor, left);
      s31 = Lanes.minusProduct(s31, factor, right);
      column = column.from(1);
      row = row.from(stride);
    } while (column !== end);
    storeFour(c0, s00, s01);
    storeFour(c1, s10, s11);
    storeFour(c2, s20, s21);
    storeFour(c3, s30, s31);
  }
}

function storeFour(target: Floats, left: v128, right: v128): void {
  target.setPair(0, left);
  target.setPair(2, right);
}
