import { Floats, Integers } from '../arrays';
import { eliminate } from './denseLu';
import { even, Fronts, strideFor, tiled } from './fronts';
import { Rows } from './sparse';

/**
 * The LU factors of a scaled matrix, front after front. Both are stored in slices of four rows, column by column:
 * those of L up to their diagonal tile, and those of U from it on.
 */
@unmanaged
export class Factors {
  fronts: Fronts;
  rowScales: Floats;
  columnScales: Floats;
  lower: Floats;
  upper: Floats;
  upperEntries: i32;
  /** For each position, the position whose row was chosen as its pivot row. */
  pivotRows: Integers;
}

@unmanaged
export class FactorSpace {
  /** The values of the transposed matrix. */
  mirrored: Floats;
  front: Floats;
  /** The updates that wait for their parents, and the fronts that they come from. */
  stack: Floats;
  waiting: Integers;
  /** For each position, its row in the current front, and its component. */
  local: Integers;
  components: Integers;
  childRows: Integers;
}

/** Multifrontal LU. Returns the smallest pivot's magnitude. */
export function factorFronts(matrix: Rows, components: i32, factors: Factors, space: FactorSpace): f64 {
  const fronts = factors.fronts;
  const front = space.front;
  for (let p = 0; p < matrix.size; p++) {
    factors.pivotRows[p] = p;
    space.components[p] = fronts.tree.order[p] % components;
  }
  let smallest: f64 = Infinity;
  let lower = factors.lower;
  let upper = factors.upper;
  let top = space.stack;
  for (let g = 0, depth = 0; g < fronts.count; g++) {
    const first = fronts.tree.groupStart[g];
    const pivots = fronts.pivotsOf(g);
    const width = fronts.widthOf(g);
    const padded = tiled(pivots);
    const size = padded + tiled(width);
    const stride = strideFor(size);
    const border = fronts.borderOf(g);
    for (let i = 0; i < pivots; i++) space.local[first + i] = i;
    for (let i = 0; i < width; i++) space.local[border[i]] = padded + i;
    front.clear(size * stride);
    enterMatrix(matrix, factors, space, stride, first, pivots);
    for (let c = 0; c < fronts.tree.childCount[g]; c++) {
      const child = space.waiting[--depth];
      const count = fronts.widthOf(child);
      top = top.from(-count * even(count));
      addUpdate(space, stride, top, fronts.borderOf(child), count);
    }

    smallest = min(
      smallest,
      eliminate(front, stride, size, pivots, factors.pivotRows.from(first), space.components.from(first)),
    );

    for (let i = 0; i < size; i += 4) {
      const rows = front.from(i * stride);
      lower = storeSlice(rows, stride, i < padded ? i + 4 : even(pivots), lower);
      if (i < padded) upper = storeSlice(rows.from(i), stride, padded - i + even(width), upper);
    }
    top = storeUpdate(front.from(padded * stride + padded), stride, width, top);
    space.waiting[depth++] = g;
  }
  return smallest;
}

function enterMatrix(
  matrix: Rows,
  factors: Factors,
  space: FactorSpace,
  stride: i32,
  first: i32,
  pivots: i32,
): void {
  const front = space.front;
  const position = factors.fronts.position;
  const rowScales = factors.rowScales;
  const columnScales = factors.columnScales;
  for (let i = 0; i < pivots; i++) {
    const row = factors.fronts.tree.order[first + i];
    for (let k = matrix.rowStart[row], end = matrix.rowStart[row + 1]; k < end; k++) {
      const column = matrix.columns[k];
      if (position[column] < first + i) continue;
      const j = space.local[position[column]];
      front[j * stride + i] = space.mirrored[k] * rowScales[column] * columnScales[row];
      front[i * stride + j] = matrix.values[k] * rowScales[row] * columnScales[column];
    }
  }
}

/** Adds a child's update, two rows at a time. */
function addUpdate(space: FactorSpace, stride: i32, update: Floats, positions: Integers, count: i32): void {
  const rows = space.childRows;
  const length = even(count);
  for (let i = 0; i < count; i++) rows[i] = space.local[positions[i]];
  for (let i = 0; i + 1 < count; i += 2) {
    const source = update.from(i * length);
    const nextSource = source.from(length);
    const target = space.front.from(rows[i] * stride);
    const nextTarget = space.front.from(rows[i + 1] * stride);
    for (let j = 0; j < count; j++) {
      const column = rows[j];
      target[column] += source[j];
      nextTarget[column] += nextSource[j];
    }
  }
  if (count === length) return;
  const last = count - 1;
  for (let j = 0; j < count; j++) space.front[rows[last] * stride + rows[j]] += update[last * length + j];
}

/** Returns the end of what it wrote. */
function storeUpdate(corner: Floats, stride: i32, width: i32, target: Floats): Floats {
  for (let i = 0; i < width; i++) {
    const row = corner.from(i * stride);
    for (let j = 0; j < width; j += 2) target.setPair(j, row.pair(j));
    target = target.from(even(width));
  }
  return target;
}

/** Writes an even number of columns of four rows, column by column. Returns the end of what it wrote. */
function storeSlice(rows: Floats, stride: i32, columns: i32, target: Floats): Floats {
  for (let j = 0; j < columns; j += 2, target = target.from(8)) {
    const source = rows.from(j);
    storeTransposed(source.pair(0), source.pair(stride), target);
    storeTransposed(source.pair(2 * stride), source.pair(3 * stride), target.from(2));
  }
  return target;
}

function storeTransposed(above: v128, below: v128, target: Floats): void {
  target.setPair(0, v128.shuffle<f64>(above, below, 0, 2));
  target.setPair(4, v128.shuffle<f64>(above, below, 1, 3));
}
