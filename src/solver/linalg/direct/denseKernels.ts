// Dense blocks are row-major, and are given as an array, an offset and the distance between rows.
// Right-hand factors are stored transposed, so that every inner loop runs along two contiguous rows.

/** Columns that are eliminated together; the work outside such a panel goes to `subtractProduct`. */
const PANEL = 6;
/** Entries of the right-hand factor that stay in the cache while the left-hand one passes by. */
const CACHED_ENTRIES = 16384;
/** A diagonal entry is kept as the pivot if it is at least this share of the best candidate. */
const PIVOT_THRESHOLD = 0.1;
/** Another component's row would bring its rounding into a field that may be far smaller, or zero. */
const FOREIGN_ROW_HANDICAP = 1e-5;
/** The matrix is equilibrated, so a pivot below this is rounding noise, and is replaced. */
const NEGLIGIBLE_PIVOT = 1e-15;
const REPLACEMENT_PIVOT = 1e-8;

/** C -= A Bᵀ, where C is rows × columns, and A and B have `depth` columns and the same stride. */
// prettier-ignore
export function subtractProduct(
  c: Float64Array, cAt: number, cStride: number,
  a: Float64Array, aAt: number,
  b: Float64Array, bAt: number, stride: number,
  rows: number, columns: number, depth: number,
): void {
  if (depth === 0) return;
  const chunk = 3 * Math.ceil(CACHED_ENTRIES / 3 / depth);
  for (let from = 0; from < columns; from += chunk) {
    const to = Math.min(columns, from + chunk);
    for (let i = 0; i < rows; i += 3) {
      // A tile that sticks out repeats its first row or column, and drops those sums.
      const height = rows - i;
      const a0 = aAt + i * stride;
      const a1 = height > 1 ? a0 + stride : a0;
      const a2 = height > 2 ? a1 + stride : a0;
      for (let j = from; j < to; j += 3) {
        const width = to - j;
        const b0 = bAt + j * stride;
        const b1 = width > 1 ? b0 + stride : b0;
        const b2 = width > 2 ? b1 + stride : b0;
        let s00 = 0, s01 = 0, s02 = 0, s10 = 0, s11 = 0, s12 = 0, s20 = 0, s21 = 0, s22 = 0;
        for (let k = 0; k < depth; k++) {
          // `| 0` spares the overflow checks.
          const y0 = b[(b0 + k) | 0], y1 = b[(b1 + k) | 0], y2 = b[(b2 + k) | 0];
          let x = a[(a0 + k) | 0];
          s00 += x * y0; s01 += x * y1; s02 += x * y2;
          x = a[(a1 + k) | 0];
          s10 += x * y0; s11 += x * y1; s12 += x * y2;
          x = a[(a2 + k) | 0];
          s20 += x * y0; s21 += x * y1; s22 += x * y2;
        }
        let at = cAt + i * cStride + j;
        c[at] -= s00;
        if (width > 1) c[at + 1] -= s01;
        if (width > 2) c[at + 2] -= s02;
        if (height === 1) continue;
        at += cStride;
        c[at] -= s10;
        if (width > 1) c[at + 1] -= s11;
        if (width > 2) c[at + 2] -= s12;
        if (height === 2) continue;
        at += cStride;
        c[at] -= s20;
        if (width > 1) c[at + 1] -= s21;
        if (width > 2) c[at + 2] -= s22;
      }
    }
  }
};

/** X := X T⁻ᵀ for the rows × size block X and the lower triangle T, whose diagonal may be taken as one. */
// prettier-ignore
export function divideByTriangle(
  x: Float64Array, xAt: number, rows: number,
  t: Float64Array, tAt: number, size: number, unitDiagonal: boolean,
): void {
  for (let from = 0; from < size; from += PANEL) {
    const to = Math.min(size, from + PANEL);
    subtractProduct(x, xAt + from, size, x, xAt, t, tAt + from * size, size, rows, to - from, from);
    for (let j = from; j < to; j++) {
      const tRow = tAt + j * size;
      const inverse = unitDiagonal ? 1 : 1 / t[tRow + j];
      for (let i = 0, xRow = xAt; i < rows; i++, xRow += size) {
        let sum = x[xRow + j];
        for (let k = from; k < j; k++) sum -= x[xRow + k] * t[tRow + k];
        x[xRow + j] = sum * inverse;
      }
    }
  }
};

/**
 * Overwrites a size × size block with its LU factors, and writes Uᵀ to `upper`. Row k was exchanged with row
 * `swaps[first + k]`, and belongs to `components[first + k]`. Returns the smallest pivot's magnitude.
 */
// prettier-ignore
export function factorBlock(
  a: Float64Array, at: number, size: number,
  upper: Float64Array, swaps: Int32Array, components: Int32Array, first: number,
): number {
  let smallest = Infinity;
  for (let from = 0; from < size; from += PANEL) {
    const to = Math.min(size, from + PANEL);
    const top = at + from * size;
    subtractProduct(a, top + from, size, a, top, upper, from * size, size, size - from, to - from, from);
    for (let k = from; k < to; k++) {
      swaps[first + k] = bringUpPivot(a, at, size, k, components, first);
      const pivotRow = at + k * size;
      const magnitude = Math.abs(a[pivotRow + k]);
      smallest = Math.min(smallest, magnitude);
      if (magnitude < NEGLIGIBLE_PIVOT) a[pivotRow + k] = REPLACEMENT_PIVOT;
      const inverse = 1 / a[pivotRow + k];
      for (let i = k + 1, row = pivotRow + size; i < size; i++, row += size) {
        const multiplier = (a[row + k] *= inverse);
        for (let j = k + 1; j < to; j++) a[row + j] -= multiplier * a[pivotRow + j];
      }
    }
    subtractProduct(a, top + to, size, a, top, upper, to * size, size, to - from, size - to, from);
    for (let i = from; i < to; i++) {
      const row = at + i * size;
      for (let k = from; k < i; k++) {
        const multiplier = a[row + k];
        const pivotRow = at + k * size;
        for (let j = to; j < size; j++) a[row + j] -= multiplier * a[pivotRow + j];
      }
      for (let j = i; j < size; j++) upper[j * size + i] = a[row + j];
    }
  }
  return smallest;
};

function bringUpPivot(
  a: Float64Array,
  at: number,
  size: number,
  k: number,
  components: Int32Array,
  first: number,
): number {
  let best = k;
  let largest = Math.abs(a[at + k * size + k]) / PIVOT_THRESHOLD;
  for (let i = k + 1; i < size; i++) {
    const handicap = components[first + i] === components[first + k] ? 1 : FOREIGN_ROW_HANDICAP;
    const magnitude = handicap * Math.abs(a[at + i * size + k]);
    if (magnitude > largest) {
      largest = magnitude;
      best = i;
    }
  }
  for (let j = 0; best !== k && j < size; j++) {
    const kept = a[at + k * size + j];
    a[at + k * size + j] = a[at + best * size + j];
    a[at + best * size + j] = kept;
  }
  return best;
}
