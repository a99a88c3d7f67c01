import type { Problem } from '../../model/problem.ts';
import type { ActiveSpace } from '../fem/activeSpace.ts';
import type { Extremes } from '../fem/stepSystem.ts';

/** The paper's K: how many cells deep the band is. */
export function bandLayers(width: number, cellSize: number): number {
  return Math.floor(width / cellSize + 1e-9) + 1;
}

/** The paper's gamma, for one field in one step. */
export function ghostWeight(
  { method, time }: Problem,
  { band, mesh: { cellSize } }: ActiveSpace,
  { diffusivity, speed }: Extremes,
  boundarySpeed: number,
): number {
  const layers = bandLayers(band.width, cellSize);
  // Without diffusion or motion, small cuts must still be held in place.
  const least = (0.01 * cellSize ** 2) / (time.end - time.start);
  const physical = layers * Math.max(diffusivity + Math.max(speed, boundarySpeed) * cellSize, least);
  return method.ghostFactor * { physical, paper: layers, constant: 1 }[method.ghostScaling];
}
