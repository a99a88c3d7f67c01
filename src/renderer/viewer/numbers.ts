import type { Range } from '../../model/view.ts';
import { formatNumber } from '../ui/format.ts';

/** The value with the fewest decimals that is within half of `precision`. */
export function roundTo(value: number, precision: number): number {
  const power = Math.floor(Math.log10(precision));
  return Number(`${Math.round(value / 10 ** power)}e${power}`);
}

/** To a thousandth of the range, which is finer than the colours. */
export function roundedRange({ min, max }: Range): Range {
  return { min: roundTo(min, (max - min) / 1000), max: roundTo(max, (max - min) / 1000) };
}

export function formatPoint(position: number[]): string {
  return `(${position.map((value) => formatNumber(value, 12)).join(', ')})`;
}

/** Numbers with commas, semicolons or spaces between them. Undefined if any is not a number. */
export function parseNumbers(text: string): number[] | undefined {
  const words = text.replaceAll('−', '-').match(/[^\s,;()[\]]+/g) ?? [];
  const numbers = words.map(Number);
  return numbers.every(Number.isFinite) ? numbers : undefined;
}
