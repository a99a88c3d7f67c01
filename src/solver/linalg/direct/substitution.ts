import type { Factors } from './factorisation.ts';

/** Overwrites `vector` with A⁻¹ vector. `work` has the same length. */
export function substitute(factors: Factors, vector: Float64Array, work: Float64Array): void {
  const { order } = factors.fronts;
  const { rows, columns } = factors.scaling;
  for (let p = 0; p < order.length; p++) work[p] = vector[order[p]] * rows[order[p]];
  forward(factors, work);
  backward(factors, work);
  for (let p = 0; p < order.length; p++) vector[order[p]] = work[p] * columns[order[p]];
}

function forward({ fronts, entries, swaps }: Factors, x: Float64Array): void {
  const { groupStart, borderStart, border } = fronts;
  let at = 0;
  for (let g = 0; g + 1 < groupStart.length; g++) {
    const first = groupStart[g];
    const pivots = groupStart[g + 1] - first;
    for (let i = 0; i < pivots; i++, at += pivots) {
      const other = first + swaps[first + i];
      let sum = x[other];
      x[other] = x[first + i];
      for (let k = 0; k < i; k++) sum -= entries[(at + k) | 0] * x[(first + k) | 0];
      x[first + i] = sum;
    }
    const end = borderStart[g + 1];
    let b = borderStart[g];
    for (; b + 3 < end; b += 4, at += 4 * pivots) {
      let s0 = 0;
      let s1 = 0;
      let s2 = 0;
      let s3 = 0;
      for (let k = 0; k < pivots; k++) {
        const value = x[(first + k) | 0];
        const e = (at + k) | 0;
        s0 += entries[e] * value;
        s1 += entries[(e + pivots) | 0] * value;
        s2 += entries[(e + pivots + pivots) | 0] * value;
        s3 += entries[(e + pivots + pivots + pivots) | 0] * value;
      }
      x[border[b]] -= s0;
      x[border[b + 1]] -= s1;
      x[border[b + 2]] -= s2;
      x[border[b + 3]] -= s3;
    }
    for (; b < end; b++, at += pivots) {
      let sum = 0;
      for (let k = 0; k < pivots; k++) sum += entries[at + k] * x[first + k];
      x[border[b]] -= sum;
    }
    at += (end - borderStart[g]) * pivots;
  }
}

function backward({ fronts, entries }: Factors, x: Float64Array): void {
  const { groupStart, borderStart, border } = fronts;
  let frontAt = entries.length;
  for (let g = groupStart.length - 2; g >= 0; g--) {
    const first = groupStart[g];
    const pivots = groupStart[g + 1] - first;
    const end = borderStart[g + 1];
    let b = borderStart[g];
    let at = frontAt - (end - b) * pivots;
    frontAt = at - (end - b + pivots) * pivots;
    for (; b + 3 < end; b += 4, at += 4 * pivots) {
      const x0 = x[border[b]];
      const x1 = x[border[b + 1]];
      const x2 = x[border[b + 2]];
      const x3 = x[border[b + 3]];
      for (let k = 0; k < pivots; k++) {
        const e = (at + k) | 0;
        x[(first + k) | 0] -=
          entries[e] * x0 +
          entries[(e + pivots) | 0] * x1 +
          entries[(e + pivots + pivots) | 0] * x2 +
          entries[(e + pivots + pivots + pivots) | 0] * x3;
      }
    }
    for (; b < end; b++, at += pivots) {
      const value = x[border[b]];
      for (let k = 0; k < pivots; k++) x[first + k] -= entries[at + k] * value;
    }
    for (let i = pivots - 1; i >= 0; i--) {
      const row = frontAt + i * pivots;
      let sum = x[first + i];
      for (let k = i + 1; k < pivots; k++) sum -= entries[(row + k) | 0] * x[(first + k) | 0];
      x[first + i] = sum / entries[row + i];
    }
  }
}
