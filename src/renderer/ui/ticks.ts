import type { Range } from '../../model/view.ts';
import { formatNumber, typeset } from './format.ts';

export interface Tick {
  value: number;
  label: string;
}

/** A spread below this, relative to the values, is rounding and solver noise. */
const FLAT = 1e-9;

/** Widens the range of a constant, so that noise is not drawn as if it were structure. */
export function visibleRange({ min, max }: Range): Range {
  const size = Math.max(Math.abs(min), Math.abs(max));
  if (max - min > FLAT * size) return { min, max };
  const margin = size === 0 ? 1 : size / 10;
  return { min: min - margin, max: max + margin };
}

/** Round values within the range, about `count` of them, labelled alike and with the digits that tell them apart. */
export function linearTicks({ min, max }: Range, count: number): Tick[] {
  const size = Math.max(Math.abs(min), Math.abs(max));
  const rough = (max - min) / Math.max(2, count);
  if (!(rough > 1e-14 * size && rough < Infinity)) return [];
  const decade = Math.floor(Math.log10(rough));
  const ratio = rough / 10 ** decade;
  const [factor, power] = ratio > 7.1 ? [1, decade + 1] : [ratio > 3.2 ? 5 : ratio > 1.4 ? 2 : 1, decade];
  const step = factor * 10 ** power;
  const values: number[] = [];
  for (let index = Math.ceil(min / step - 1e-9); index <= max / step + 1e-9; index++) {
    values.push(Number(`${index * factor}e${power}`));
  }
  const exponent = Number(
    Math.max(...values.map(Math.abs))
      .toExponential()
      .split('e')[1],
  );
  const label = (value: number): string => {
    if (value === 0) return '0';
    if (exponent >= -3 && exponent < 6) return typeset(value.toFixed(Math.max(0, -power)));
    return typeset(`${(value / 10 ** exponent).toFixed(Math.max(0, exponent - power))}e${exponent}`);
  };
  return values.map((value) => ({ value, label: label(value) }));
}

/** Ticks of a logarithmic axis. The range and the values are base-ten logarithms. */
export function logTicks({ min, max }: Range, count: number): Tick[] {
  if (max - min < 1) {
    const ticks = linearTicks({ min: 10 ** min, max: 10 ** max }, count);
    return ticks.map(({ value, label }) => ({ value: Math.log10(value), label }));
  }
  const stride = Math.ceil((max - min) / Math.max(2, count));
  const factors = max - min < 2 ? [1, 3] : [1];
  const ticks: Tick[] = [];
  for (let power = stride * Math.floor(min / stride); power <= max; power += stride) {
    for (const factor of factors) {
      const value = power + Math.log10(factor);
      const label = min > -3 && max < 6 ? formatNumber(factor * 10 ** power) : typeset(`${factor}e${power}`);
      if (value >= min && value <= max) ticks.push({ value, label });
    }
  }
  return ticks;
}
