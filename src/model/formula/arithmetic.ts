/** An operation on the first `n` entries of registers. `out` may be one of the operands. */
export type Kernel = (
  n: number,
  out: Float64Array,
  a: Float64Array,
  b: Float64Array,
  c: Float64Array,
) => void;

/**
 * Arithmetic takes four entries at a time, which nearly halves its cost. So a register's length is a multiple of
 * four, and the entries just past `n` may be overwritten.
 */
export function newRegister(length: number, value = 0): Float64Array {
  return new Float64Array(4 * Math.ceil(length / 4)).fill(value);
}

/** A view costs as much as copying a few dozen entries one by one. */
export function copy(
  count: number,
  from: Float64Array,
  fromStart: number,
  to: Float64Array,
  toStart: number,
): void {
  if (count < 32) for (let i = 0; i < count; i++) to[toStart + i] = from[fromStart + i];
  else to.set(count === from.length ? from : from.subarray(fromStart, fromStart + count), toStart);
}

export const ARITHMETIC = {
  add(n, out, a, b): void {
    for (let i = 0; i < n; i += 4) {
      out[i] = a[i] + b[i];
      out[i + 1] = a[i + 1] + b[i + 1];
      out[i + 2] = a[i + 2] + b[i + 2];
      out[i + 3] = a[i + 3] + b[i + 3];
    }
  },
  subtract(n, out, a, b): void {
    for (let i = 0; i < n; i += 4) {
      out[i] = a[i] - b[i];
      out[i + 1] = a[i + 1] - b[i + 1];
      out[i + 2] = a[i + 2] - b[i + 2];
      out[i + 3] = a[i + 3] - b[i + 3];
    }
  },
  multiply(n, out, a, b): void {
    for (let i = 0; i < n; i += 4) {
      out[i] = a[i] * b[i];
      out[i + 1] = a[i + 1] * b[i + 1];
      out[i + 2] = a[i + 2] * b[i + 2];
      out[i + 3] = a[i + 3] * b[i + 3];
    }
  },
  divide(n, out, a, b): void {
    for (let i = 0; i < n; i += 4) {
      out[i] = a[i] / b[i];
      out[i + 1] = a[i + 1] / b[i + 1];
      out[i + 2] = a[i + 2] / b[i + 2];
      out[i + 3] = a[i + 3] / b[i + 3];
    }
  },
  negate(n, out, a): void {
    for (let i = 0; i < n; i += 4) {
      out[i] = -a[i];
      out[i + 1] = -a[i + 1];
      out[i + 2] = -a[i + 2];
      out[i + 3] = -a[i + 3];
    }
  },
} satisfies Record<string, Kernel>;

/** Variants whose first operand is the same for all entries. */
export const SCALAR_FIRST: Partial<Record<string, Kernel>> = {
  add(n, out, a, b): void {
    for (let i = 0, scalar = a[0]; i < n; i += 4) {
      out[i] = scalar + b[i];
      out[i + 1] = scalar + b[i + 1];
      out[i + 2] = scalar + b[i + 2];
      out[i + 3] = scalar + b[i + 3];
    }
  },
  subtract(n, out, a, b): void {
    for (let i = 0, scalar = a[0]; i < n; i += 4) {
      out[i] = scalar - b[i];
      out[i + 1] = scalar - b[i + 1];
      out[i + 2] = scalar - b[i + 2];
      out[i + 3] = scalar - b[i + 3];
    }
  },
  multiply(n, out, a, b): void {
    for (let i = 0, scalar = a[0]; i < n; i += 4) {
      out[i] = scalar * b[i];
      out[i + 1] = scalar * b[i + 1];
      out[i + 2] = scalar * b[i + 2];
      out[i + 3] = scalar * b[i + 3];
    }
  },
  divide(n, out, a, b): void {
    for (let i = 0, scalar = a[0]; i < n; i += 4) {
      out[i] = scalar / b[i];
      out[i + 1] = scalar / b[i + 1];
      out[i + 2] = scalar / b[i + 2];
      out[i + 3] = scalar / b[i + 3];
    }
  },
};

/** Variants whose second operand is the same for all entries. */
export const SCALAR_SECOND: Partial<Record<string, Kernel>> = {
  subtract(n, out, a, b): void {
    for (let i = 0, scalar = b[0]; i < n; i += 4) {
      out[i] = a[i] - scalar;
      out[i + 1] = a[i + 1] - scalar;
      out[i + 2] = a[i + 2] - scalar;
      out[i + 3] = a[i + 3] - scalar;
    }
  },
  divide(n, out, a, b): void {
    for (let i = 0, scalar = b[0]; i < n; i += 4) {
      out[i] = a[i] / scalar;
      out[i + 1] = a[i + 1] / scalar;
      out[i + 2] = a[i + 2] / scalar;
      out[i + 3] = a[i + 3] / scalar;
    }
  },
};
