import { nthStyle, type LineStyle } from './lineStyle.ts';
import type { Line } from './quantities.ts';

export type StyledLine = Line & LineStyle;

/** The lines of one run differ in colour. Among several runs the colour tells the run, and the dashes the line. */
export function overlay(runs: { id: number; lines: Line[] }[]): StyledLine[] {
  if (runs.length === 1) return runs[0].lines.map((line, index) => ({ ...line, ...nthStyle(index) }));
  const labels = [...new Set(runs.flatMap(({ lines }) => lines.map(({ label }) => label)))];
  return runs.flatMap(({ id, lines }, colour) =>
    lines.map((line) => ({
      ...line,
      label: labels.length > 1 ? `#${id} ${line.label}` : `#${id}`,
      colour,
      dash: labels.indexOf(line.label),
    })),
  );
}

/** The value that is nearest in time. A line has none before its start or after its end. */
export function valueNear({ times, values }: Line, time: number): number | null {
  const last = times.length - 1;
  const slack = last > 0 ? (times[last] - times[0]) / last / 2 : 0;
  if (!(time >= times[0] - slack && time <= times[last] + slack)) return null;
  const after = times.findIndex((at) => at >= time);
  if (after <= 0) return values[after < 0 ? last : 0];
  return values[time - times[after - 1] <= times[after] - time ? after - 1 : after];
}
