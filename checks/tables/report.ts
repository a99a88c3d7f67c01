import { formatTable } from '../../src/cli/format.ts';
import { QUANTITIES } from '../../src/model/study.ts';
import { ratesOf } from '../../src/model/studyRates.ts';
import type { Reproduced } from './compute.ts';
import { diagonalOf, meanOrder, rowLabel } from './judge.ts';

const LABELS = { ...QUANTITIES, constraintDifference: 'Final L2 difference that the mass constraint makes' };

function diagonalRates(grid: number[][]): string[] {
  return ratesOf(diagonalOf(grid)).map((rate) => rate?.toFixed(2) ?? '-');
}

export function describeTable({ table, example, scheme, quantity, ours, printed }: Reproduced): string[] {
  const rows = [
    ['', '', ...ours[0].map((_, level) => `Lx ${level}`)],
    ...ours.flatMap((values, row) => [
      [rowLabel(table, row), 'ours', ...values.map((value) => value.toExponential(3))],
      ['', 'printed', ...printed[row].map((value) => value.toExponential(3))],
      ['', 'ratio', ...values.map((value, column) => (value / printed[row][column]).toFixed(2))],
    ]),
  ];
  if (table !== 6)
    rows.push(['eoc_xt', 'ours', ...diagonalRates(ours)], ['', 'printed', ...diagonalRates(printed)]);
  return [
    `Table ${table}: ${LABELS[quantity]} (${example}, ${scheme})`,
    ...formatTable(rows, (column) => column > 1),
    '',
  ];
}

export function describeOverview(tables: Reproduced[]): string[] {
  const rows = tables.map(({ table, ours, printed }) => {
    const ratios = ours.flatMap((values, row) => values.map((value, column) => value / printed[row][column]));
    const range = `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`;
    const orders = [ours, printed].map((grid) => (table === 6 ? '-' : meanOrder(grid).toFixed(2)));
    return [String(table), range, ...orders];
  });
  return formatTable([['Table', 'ours / printed', 'mean diagonal order', 'printed'], ...rows]);
}
