import { digitsToResolve, formatNumber } from '../ui/format.ts';

/** The index of the entry whose time is nearest, in a list ordered by time; -1 if it is empty. */
export function nearestIndex(entries: readonly { time: number }[], time: number): number {
  let low = 0;
  let high = entries.length - 1;
  if (high < 0 || time >= entries[high].time) return high;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (entries[middle].time <= time) low = middle;
    else high = middle;
  }
  return time - entries[low].time <= entries[high].time - time ? low : high;
}

/** With the digits that tell a frame from its neighbours. */
export function describeTime(time: number, frames: readonly { time: number }[]): string {
  const spacing = (frames[frames.length - 1].time - frames[0].time) / frames.length;
  return `t = ${formatNumber(time, digitsToResolve(time, spacing))}`;
}
