import { dot } from '../arrays.ts';

export function norm(a: Float64Array): number {
  return Math.sqrt(dot(a, a));
}

export function scale(target: Float64Array, factor: number): void {
  for (let i = 0; i < target.length; i++) target[i] *= factor;
}

/** A fixed vector with entries in (-1, 1) that is unlikely to be orthogonal to anything of interest. */
export function probeVector(size: number): Float64Array {
  const probe = new Float64Array(size);
  let state = 12345;
  for (let i = 0; i < size; i++) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    probe[i] = state / 2 ** 31;
  }
  return probe;
}
