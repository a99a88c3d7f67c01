import type { Bounds } from './camera.ts';
import { roundTo } from './numbers.ts';

/** The places of a slice along an axis: some hundred round values within the box. */
export function sliceStops({ min, max }: Bounds, axis: number): { min: number; step: number; count: number } {
  const length = max[axis] - min[axis];
  const step = 10 ** Math.floor(Math.log10(length / 50));
  const first = Math.floor(min[axis] / step + 1e-6) + 1;
  return { min: first * step, step, count: Math.ceil(max[axis] / step - 1e-6) - first };
}

export function nearestStop(bounds: Bounds, axis: number, position: number): number {
  const { min, step, count } = sliceStops(bounds, axis);
  return roundTo(Math.max(min, Math.min(min + (count - 1) * step, position)), 1.5 * step);
}
