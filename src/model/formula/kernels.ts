import { ARITHMETIC, type Kernel, newRegister } from './arithmetic.ts';
import { cos, exp, ln, sin } from './elementary.ts';

/** Every kernel spells out its own loop: one that shared a loop would make an indirect call for each entry. */
export const KERNELS = {
  ...ARITHMETIC,
  power(n, out, a, b): void {
    for (let i = 0; i < n; i++) out[i] = a[i] ** b[i];
  },
  sin(n, out, a): void {
    for (let i = 0; i < n; i++) out[i] = sin(a[i]);
  },
  cos(n, out, a): void {
    for (let i = 0; i < n; i++) out[i] = cos(a[i]);
  },
  tan(n, out, a): void {
    for (let i = 0; i < n; i++) out[i] = Math.tan(a[i]);
  },
  asin(n, out, a): void {
    for (let i = 0; i < n; i++) out[i] = Math.asin(a[i]);
  },
  acos(n, out, a): void {
    for (let i = 0; i < n; i++) out[i] = Math.acos(a[i]);
  },
  atan(n, out, a): void {
    for (let i = 0; i < n; i++) out[i] = Math.atan(a[i]);
  },
  sinh(n, out, a): void {
    for (let i = 0; i < n; i++) out[i] = Math.sinh(a[i]);
  },
  cosh(n, out, a): void {
    for (let i = 0; i < n; i++) out[i] = Math.cosh(a[i]);
  },
  tanh(n, out, a): void {
    for (let i = 0; i < n; i++) out[i] = Math.tanh(a[i]);
  },
  exp(n, out, a): void {
    for (let i = 0; i < n; i++) out[i] = exp(a[i]);
  },
  ln(n, out, a): void {
    for (let i = 0; i < n; i++) out[i] = ln(a[i]);
  },
  sqrt(n, out, a): void {
    for (let i = 0; i < n; i++) out[i] = Math.sqrt(a[i]);
  },
  abs(n, out, a): void {
    for (let i = 0; i < n; i++) out[i] = Math.abs(a[i]);
  },
  sign(n, out, a): void {
    for (let i = 0; i < n; i++) out[i] = Math.sign(a[i]);
  },
  floor(n, out, a): void {
    for (let i = 0; i < n; i++) out[i] = Math.floor(a[i]);
  },
  atan2(n, out, a, b): void {
    for (let i = 0; i < n; i++) out[i] = Math.atan2(a[i], b[i]);
  },
  min(n, out, a, b): void {
    for (let i = 0; i < n; i++) out[i] = Math.min(a[i], b[i]);
  },
  max(n, out, a, b): void {
    for (let i = 0; i < n; i++) out[i] = Math.max(a[i], b[i]);
  },
  mod(n, out, a, b): void {
    for (let i = 0; i < n; i++) out[i] = a[i] - b[i] * Math.floor(a[i] / b[i]);
  },

  // A test of NaN is neither true nor false: it gives NaN, so that the fault is reported.
  less(n, out, a, b): void {
    for (let i = 0; i < n; i++) out[i] = a[i] < b[i] ? 1 : a[i] >= b[i] ? 0 : NaN;
  },
  atMost(n, out, a, b): void {
    for (let i = 0; i < n; i++) out[i] = a[i] <= b[i] ? 1 : a[i] > b[i] ? 0 : NaN;
  },
  equal(n, out, a, b): void {
    for (let i = 0; i < n; i++) out[i] = a[i] === b[i] ? 1 : a[i] < b[i] || a[i] > b[i] ? 0 : NaN;
  },
  not(n, out, a): void {
    for (let i = 0; i < n; i++) out[i] = 1 - truth(a[i]);
  },
  and(n, out, a, b): void {
    for (let i = 0; i < n; i++) out[i] = Math.min(truth(a[i]), truth(b[i]));
  },
  or(n, out, a, b): void {
    for (let i = 0; i < n; i++) out[i] = Math.max(truth(a[i]), truth(b[i]));
  },
  if(n, out, a, b, c): void {
    for (let i = 0; i < n; i++) out[i] = a[i] === 0 ? c[i] : Number.isNaN(a[i]) ? NaN : b[i];
  },
} satisfies Record<string, Kernel>;

export type Operator = keyof typeof KERNELS;

function truth(value: number): number {
  return Math.abs(Math.sign(value));
}

export function broadcast(n: number, out: Float64Array, a: Float64Array): void {
  out.fill(a[0], 0, n);
}

export function applyToNumbers(operator: Operator, operands: number[]): number {
  const [a, b, c] = [0, 1, 2].map((i) => newRegister(1, operands[i]));
  KERNELS[operator](1, a, a, b, c);
  return a[0];
}
