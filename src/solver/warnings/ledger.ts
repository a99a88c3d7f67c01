import type { TimeLevel } from '../stepping/timeLevels.ts';

/** The account of the mass that a field gains from nowhere. */
export interface Ledger {
  level: number;
  /** At that level and those before it that the scheme still reads. */
  gains: Record<number, number>;
  /** The most that there has been of the field: about the integral of its magnitude. */
  greatestAmount: number;
}

export function emptyLedger(): Ledger {
  return { level: 0, gains: { 0: 0 }, greatestAmount: 0 };
}

/** `rate` is the defect of the next level's balance, which the scheme sums up as it does the mass. */
export function addRate(ledger: Ledger, rate: number, { leading, history }: TimeLevel): void {
  const { gains } = ledger;
  const gain = history.reduce((rest, { level, weight }) => rest - weight * gains[level], rate) / leading;
  ledger.gains = Object.fromEntries(history.map(({ level }) => [level, gains[level]]));
  ledger.gains[++ledger.level] = gain;
}

export function relativeGain({ level, gains, greatestAmount }: Ledger): number {
  return gains[level] / greatestAmount;
}
