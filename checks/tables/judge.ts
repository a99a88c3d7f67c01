import { ratesOf } from '../../src/model/studyRates.ts';
import type { Reproduced } from './compute.ts';

const CELL_TOLERANCE = 0.25;
const RATE_TOLERANCE = 0.2;
const FIRST_JUDGED_RATE = 3;
const LEAST_MASS_ORDER = 2;

export function rowLabel(table: number, row: number): string {
  return table === 6 ? `gamma ${['0.01 K', 'K', '100 K', '0.01', '1', '100'][row]}` : `Lt ${row}`;
}

export function diagonalOf(grid: number[][]): number[] {
  return grid.map((row, level) => row[level]);
}

/** Over the whole diagonal, since a drift that changes sign makes single rates erratic. */
export function meanOrder(grid: number[][]): number {
  const diagonal = diagonalOf(grid);
  return Math.log2(diagonal[0] / diagonal[diagonal.length - 1]) / (diagonal.length - 1);
}

/** Every way in which a table misses its criteria. The comparisons are written so that NaN misses too. */
export function missesOf({ table, ours, printed }: Reproduced): string[] {
  if (table >= 9) {
    const order = meanOrder(ours);
    const passes = ours.length <= FIRST_JUDGED_RATE || order >= LEAST_MASS_ORDER;
    return passes ? [] : [`Table ${table}: the diagonal falls at order ${order.toFixed(2)}`];
  }
  const cells = ours.flatMap((values, row) =>
    values.flatMap((value, column) => {
      const ratio = value / printed[row][column];
      if (Math.abs(ratio - 1) <= CELL_TOLERANCE) return [];
      return `Table ${table}, ${rowLabel(table, row)}, Lx ${column}: ${ratio.toFixed(2)} times the printed value`;
    }),
  );
  if (table === 6) return cells;
  const [own, theirs] = [ours, printed].map((grid) => ratesOf(diagonalOf(grid)).map((rate) => rate ?? NaN));
  const rates = own.flatMap((rate, level) => {
    if (level < FIRST_JUDGED_RATE || Math.abs(rate - theirs[level]) <= RATE_TOLERANCE) return [];
    return `Table ${table}, eoc_xt at level ${level}: ${rate.toFixed(2)} against ${theirs[level].toFixed(2)}`;
  });
  return [...cells, ...rates];
}
