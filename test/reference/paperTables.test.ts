import { expect, test } from 'vitest';
import { reproduce } from '../../checks/tables/compute.ts';
import { missesOf } from '../../checks/tables/judge.ts';
import { openProject } from '../store/samples.ts';

test("the paper's ten tables are met at levels 0 and 1", async () => {
  const tables = await reproduce(openProject(), {
    level: 1,
    mesh: 'file',
    signal: new AbortController().signal,
  });
  expect(tables.map(({ ours }) => ours.flat().length)).toEqual([4, 4, 4, 4, 4, 12, 4, 4, 4, 4]);
  expect(tables.flatMap(missesOf)).toEqual([]);
  for (const { ours, printed } of tables.slice(8)) expect(ours[1][1] / printed[1][1]).toBeCloseTo(1, 1);
});

test('cells, rates and orders that miss are listed', () => {
  const grid = (factor) =>
    [0, 1, 2, 3].map((row) => [0, 1, 2, 3].map((column) => factor(row, column) * 4 ** -row));
  const ours = grid((row, column) => (row === 3 && column === 3 ? 1.3 : 1));
  const printed = grid(() => 1);
  expect(missesOf({ table: 3, ours, printed })).toEqual([
    'Table 3, Lt 3, Lx 3: 1.30 times the printed value',
    'Table 3, eoc_xt at level 3: 1.62 against 2.00',
  ]);
  expect(missesOf({ table: 9, ours, printed })).toEqual(['Table 9: the diagonal falls at order 1.87']);
});
