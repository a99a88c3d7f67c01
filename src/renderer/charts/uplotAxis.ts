import type uPlot from 'uplot';
import { token } from '../app/theme.ts';
import type { Axis } from './axis.ts';

/** Has uPlot draw the ticks of one of our axes, in the present theme. */
export function uplotAxis(name: 'x' | 'y', axis: () => Axis): uPlot.Axis {
  let labels: string[] = [];
  return {
    stroke: token('text-muted'),
    font: `11px ${token('font')}`,
    gap: 6,
    space: 1,
    ticks: { show: false },
    grid: { stroke: token('border'), width: 1 },
    size: name === 'x' ? 26 : () => 18 + 6.6 * Math.max(3, ...labels.map(({ length }) => length)),
    splits: ({ width, height }, _, from, to) => {
      const ticks = axis().ticks(from, to, name === 'x' ? width / 90 : height / 42);
      labels = ticks.map(({ label }) => label);
      return ticks.map(({ value }) => value);
    },
    values: () => labels,
  };
}
