import { LARGEST_ANGLE } from '../../../src/model/formula/elementary.ts';

/** Values at which some function changes its ways. */
export const AWKWARD = [
  ...[0, 5e-324, 1e-310, 2 ** -1022, 1e-160, 1e-17, 0.5, 1, 1 + 2 ** -52, 2, 3, Math.SQRT2, Math.SQRT1_2],
  ...[Math.PI / 4, Math.PI, 708.4, 709.78, 709.79, 710, 745.13, 745.14, 746, 1000],
  ...[LARGEST_ANGLE, LARGEST_ANGLE + 1e-9, 2 ** 53, 1e160, Number.MAX_VALUE, Infinity, NaN],
].flatMap((value) => [value, -value]);

/** Evenly spread by the golden ratio, in no order. */
export function spread(count: number, from: number, to: number) {
  return Array.from({ length: count }, (_, i) => from + (to - from) * (((i + 1) * 0.6180339887498949) % 1));
}

/** The doubles at and next to every multiple of pi/2 that we reduce ourselves. */
export function quarterTurns() {
  return Array.from({ length: LARGEST_ANGLE / (Math.PI / 2) }, (_, k) => (k * Math.PI) / 2).flatMap(
    (angle) => [angle, angle * (1 + 2 ** -52), angle * (1 - 2 ** -53)],
  );
}
