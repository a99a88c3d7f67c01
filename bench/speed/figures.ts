import type { Errors } from './programs.ts';

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The largest relative difference in any norm. */
export function disagreement(ours: Errors, peer: Errors): number {
  const norms = Object.keys(ours) as (keyof Errors)[];
  return Math.max(...norms.map((norm) => Math.abs(ours[norm] / peer[norm] - 1)));
}

/** Interpolates a curve of falling errors, on logarithmic axes. Gives NaN outside it. */
export function timeToError(curve: { error: number; seconds: number }[], target: number): number {
  for (let i = 1; i < curve.length; i++) {
    const [coarse, fine] = [curve[i - 1], curve[i]];
    if (target > coarse.error || target < fine.error) continue;
    const share = Math.log(target / coarse.error) / Math.log(fine.error / coarse.error);
    return coarse.seconds * (fine.seconds / coarse.seconds) ** share;
  }
  return NaN;
}

export const rounded = (value: number): string => String(Number(value.toPrecision(3)));
export const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6)} MB`;
