import { Floats, Lanes } from '../arrays';
import { Factors } from './factorisation';
import { even, tiled } from './fronts';

/** Overwrites `vector` with A⁻¹ vector. `work` is as long, and `local` four longer than the largest front. */
export function substitute(size: i32, factors: Factors, vector: Floats, work: Floats, local: Floats): void {
  const order = factors.fronts.tree.order;
  for (let p = 0; p < size; p++) work[p] = vector[order[p]] * factors.rowScales[order[p]];
  forward(factors, work, local);
  backward(factors, work, local);
  for (let p = 0; p < size; p++) vector[order[p]] = work[p] * factors.columnScales[order[p]];
}

function forward(factors: Factors, x: Floats, local: Floats): void {
  const fronts = factors.fronts;
  let slice = factors.lower;
  for (let g = 0; g < fronts.count; g++) {
    const first = fronts.tree.groupStart[g];
    const pivots = fronts.pivotsOf(g);
    const padded = tiled(pivots);
    for (let i = 0; i < pivots; i++) local[i] = x[factors.pivotRows[first + i]];
    for (let i = pivots; i < padded; i++) local[i] = 0;
    for (let i = 0; i < padded; i += 4) {
      const y = local.from(i);
      const sums = local.from(padded);
      multiplySlice(slice, i, local, 2, sums);
      const tile = slice.from(4 * i);
      y[0] -= sums[0];
      y[1] -= sums[1] + tile[1] * y[0];
      y[2] -= sums[2] + tile[2] * y[0] + tile[6] * y[1];
      y[3] -= sums[3] + tile[3] * y[0] + tile[7] * y[1] + tile[11] * y[2];
      slice = tile.from(16);
    }
    for (let i = 0; i < pivots; i++) x[first + i] = local[i];
    const width = fronts.widthOf(g);
    const border = fronts.borderOf(g);
    const sums = local.from(padded);
    for (let i = 0; i < width; i += 4, slice = slice.from(4 * even(pivots))) {
      multiplySlice(slice, even(pivots), local, 2, sums.from(i));
    }
    for (let i = 0; i < width; i++) x[border[i]] -= sums[i];
  }
}

function backward(factors: Factors, x: Floats, local: Floats): void {
  const fronts = factors.fronts;
  let tile = factors.upper.from(factors.upperEntries);
  for (let g = fronts.count - 1; g >= 0; g--) {
    const first = fronts.tree.groupStart[g];
    const pivots = fronts.pivotsOf(g);
    const padded = tiled(pivots);
    const width = fronts.widthOf(g);
    const border = fronts.borderOf(g);
    const end = padded + even(width);
    const sums = local.from(end);
    for (let i = 0; i < pivots; i++) local[i] = x[first + i];
    for (let i = pivots; i < padded; i++) local[i] = 0;
    for (let i = 0; i < width; i++) local[padded + i] = x[border[i]];
    local[padded + width] = 0;
    for (let i = padded - 4; i >= 0; i -= 4) {
      const y = local.from(i);
      // From the right, so that the whole sweep reads memory in one direction.
      multiplySlice(tile.from(-8), end - i - 4, local.from(end - 2), -2, sums);
      tile = tile.from(4 * (i - end));
      y[3] = (y[3] - sums[3]) * tile[15];
      y[2] = (y[2] - sums[2] - tile[14] * y[3]) * tile[10];
      y[1] = (y[1] - sums[1] - tile[13] * y[3] - tile[9] * y[2]) * tile[5];
      y[0] = (y[0] - sums[0] - tile[12] * y[3] - tile[8] * y[2] - tile[4] * y[1]) * tile[0];
    }
    for (let i = 0; i < pivots; i++) x[first + i] = local[i];
  }
}

/** The four products of a slice, which has an even number of columns, with x. `step` is 2 or -2. */
function multiplySlice(slice: Floats, columns: i32, x: Floats, step: i32, products: Floats): void {
  let evenTop = f64x2.splat(0);
  let evenBottom = evenTop;
  let oddTop = evenTop;
  let oddBottom = evenTop;
  for (const end = x.from((columns >> 1) * step); x !== end; x = x.from(step), slice = slice.from(4 * step)) {
    const first = x.twice(0);
    const second = x.twice(1);
    evenTop = Lanes.plusProduct(evenTop, slice.pair(0), first);
    evenBottom = Lanes.plusProduct(evenBottom, slice.pair(2), first);
    oddTop = Lanes.plusProduct(oddTop, slice.pair(4), second);
    oddBottom = Lanes.plusProduct(oddBottom, slice.pair(6), second);
  }
  products.setPair(0, f64x2.add(evenTop, oddTop));
  products.setPair(2, f64x2.add(evenBottom, oddBottom));
}
