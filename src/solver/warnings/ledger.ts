import type { TimeLevel } from '../stepping/timeLevels.ts';

/** Keeps account of the mass that a field gains from nowhere. */
export class Ledger {
  /** By level. */
  private readonly gains = [0];
  private greatestAmount = 0;

  /** Over the most that there has been of the field. */
  get relativeGain(): number {
    return this.gains[this.gains.length - 1] / this.greatestAmount;
  }

  /** `rate` is the defect of the next level's balance, which the scheme sums up as it does the mass. */
  addRate(rate: number, { leading, history }: TimeLevel): void {
    this.gains.push(
      history.reduce((rest, { level, weight }) => rest - weight * this.gains[level], rate) / leading,
    );
  }

  /** `amount` is about the integral of the field's magnitude. */
  addAmount(amount: number): void {
    this.greatestAmount = Math.max(this.greatestAmount, amount);
  }
}
