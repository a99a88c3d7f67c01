import type { Range } from '../../model/view.ts';

/** A spread below this, relative to the values, is rounding and solver noise. */
const FLAT = 1e-9;

/** Round values that divide a range into about `parts`. Those at its ends are left out: they would trace noise. */
export function roundLevels({ min, max }: Range, parts: number): number[] {
  const spread = max - min;
  if (!(spread > FLAT * Math.max(-min, max) && spread < Infinity)) return [];
  const power = Math.floor(Math.log10(spread / parts));
  const misfit = (factor: number): number => Math.abs(Math.log((factor * 10 ** power * parts) / spread));
  const [factor] = [1, 2, 2.5, 5, 10].sort((a, b) => misfit(a) - misfit(b));
  const step = factor * 10 ** power;
  const levels: number[] = [];
  for (let index = Math.ceil(min / step + 0.3); index <= max / step - 0.3; index++)
    levels.push(Number(`${index * factor}e${power}`));
  return levels;
}
