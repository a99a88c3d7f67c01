import type { Samples } from '../../../model/inputs.ts';

const BINS = 256;
const FEWEST_GREYS = 16;

/** The least and the greatest finite value. */
export function rangeOf(pictures: { values: Samples }[]): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const { values } of pictures) {
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (value < low && value > -Infinity) low = value;
      if (value > high && value < Infinity) high = value;
    }
  }
  return low <= high ? [low, high] : [0, 0];
}

/** Labels, however many, lie in patches, while a grey value seldom equals its neighbour. */
export function looksGrey(values: Samples, background: number): boolean {
  const seen = new Set<number>();
  let [count, changes] = [0, 0];
  for (let i = 1; i < values.length; i++) {
    if (values[i] === background) continue;
    count++;
    if (values[i] === values[i - 1]) continue;
    changes++;
    if (seen.size < FEWEST_GREYS) seen.add(values[i]);
  }
  return seen.size === FEWEST_GREYS && changes > 0.3 * count;
}

/** How many pixels in a row are inside, on average. Infinite if none is. */
export function meanRun(values: Samples, isInside: (value: number) => boolean): number {
  let [count, runs] = [0, 0];
  for (let i = 0; i < values.length; i++) {
    if (!isInside(values[i])) continue;
    count++;
    if (i === 0 || !isInside(values[i - 1])) runs++;
  }
  return runs > 0 ? count / runs : Infinity;
}

/** Otsu's threshold, which parts the values into the two classes that differ most. */
export function usualThreshold(values: Samples): number {
  const [low, high] = rangeOf([{ values }]);
  const width = (high - low) / BINS;
  if (width === 0) return low;
  const counts = new Float64Array(BINS);
  for (const value of values)
    if (Number.isFinite(value)) counts[Math.min(BINS - 1, Math.floor((value - low) / width))]++;
  const total = counts.reduce((sum, count) => sum + count);
  const moment = counts.reduce((sum, count, bin) => sum + count * bin, 0);
  let [below, momentBelow, best, first, last] = [0, 0, 0, 0, 0];
  for (let bin = 0; bin < BINS - 1; bin++) {
    below += counts[bin];
    momentBelow += counts[bin] * bin;
    const spread = (moment * below - momentBelow * total) ** 2 / (below * (total - below));
    if (spread > best) [best, first] = [spread, bin];
    // Across a gap in the values, the middle is taken.
    if (spread === best) last = bin;
  }
  return roundedWithin(low + width * ((first + last) / 2 + 1), high - low);
}

/** A round step that divides the span into some hundreds. */
export function stepFor(span: number): number {
  return span > 0 ? 10 ** Math.floor(Math.log10(span / 100)) : 1;
}

export function roundedWithin(value: number, span: number): number {
  const step = stepFor(span);
  return Number((Math.round(value / step) * step).toPrecision(12));
}
