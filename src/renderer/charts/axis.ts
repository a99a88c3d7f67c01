import type { Range } from '../../model/view.ts';
import { linearTicks, logTicks, visibleRange, type Tick } from '../ui/ticks.ts';

/**
 * Maps data onto [0, 1]. uPlot is given only those numbers, since it draws no axis for
 * values as small as a mass in SI units.
 */
export interface Axis {
  /** Null for a value that the axis cannot show. */
  place(value: number | null): number | null;
  valueAt(position: number): number;
  /** For the stretch between two positions; the ticks' values are positions too. */
  ticks(from: number, to: number, count: number): Tick[];
}

export function axisFor(data: (number | null)[][], logarithmic: boolean): Axis {
  const shows = (value: number | null): value is number =>
    value !== null && Number.isFinite(value) && (!logarithmic || value > 0);
  const extent: Range = { min: Infinity, max: -Infinity };
  for (const value of data.flat().filter(shows)) {
    extent.min = Math.min(extent.min, value);
    extent.max = Math.max(extent.max, value);
  }
  const range = visibleRange(extent.min <= extent.max ? extent : { min: 1, max: 1 });
  const warp = logarithmic ? Math.log10 : (value: number): number => value;
  const start = warp(range.min);
  const span = warp(range.max) - start;
  return {
    place: (value) => (shows(value) ? (warp(value) - start) / span : null),
    valueAt: (position) => (logarithmic ? 10 ** (start + span * position) : start + span * position),
    ticks: (from, to, count) =>
      (logarithmic ? logTicks : linearTicks)({ min: start + span * from, max: start + span * to }, count).map(
        ({ value, label }) => ({ value: (value - start) / span, label }),
      ),
  };
}
