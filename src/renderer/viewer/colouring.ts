import type { StepRecord } from '../../model/run.ts';
import type { Range } from '../../model/view.ts';
import { visibleRange } from '../ui/ticks.ts';

export const COLOUR_MAPS = [
  { value: 'viridis', label: 'Viridis' },
  { value: 'inferno', label: 'Inferno' },
  { value: 'coolWarm', label: 'Cool to warm' },
  { value: 'grey', label: 'Grey' },
] as const;

export type ColourMapName = (typeof COLOUR_MAPS)[number]['value'];

export function rangeOverSteps(series: StepRecord[], field: string): Range | undefined {
  let min = Infinity;
  let max = -Infinity;
  for (const { fields, volume } of series) {
    if (volume === 0 || !Object.hasOwn(fields, field)) continue;
    min = Math.min(min, fields[field].min);
    max = Math.max(max, fields[field].max);
  }
  return min <= max ? { min, max } : undefined;
}

export function unionOf(ranges: (Range | null | undefined)[]): Range | undefined {
  const known = ranges.filter((range) => !!range);
  if (known.length === 0) return undefined;
  return { min: Math.min(...known.map(({ min }) => min)), max: Math.max(...known.map(({ max }) => max)) };
}

/** The range of an error or a difference has zero in its middle. */
export function aroundZero({ min, max }: Range): Range {
  const size = Math.max(-min, max);
  return { min: -size, max: size };
}

/** The values at the two ends of the colour bar. A diverging map has its middle at zero, if the values change sign. */
export function colourRange(values: Range, map: ColourMapName): Range {
  const { min, max } = visibleRange(values);
  const size = Math.max(-min, max);
  // A slight undershoot of a positive field is no change of sign.
  const changesSign = Math.min(-min, max) > 0.05 * size;
  return map === 'coolWarm' && changesSign ? { min: -size, max: size } : { min, max };
}

/** Scales in double precision; single precision would lose a small variation on a large value. */
export function toUnitInterval(values: Float64Array, { min, max }: Range): Float32Array {
  const scaled = new Float32Array(values.length);
  for (let point = 0; point < values.length; point++) scaled[point] = (values[point] - min) / (max - min);
  return scaled;
}
