import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { tableCsv } from '../../src/formats/csv.ts';
import { latexTable, markdownTable } from '../../src/model/studyFormats.ts';
import { cellsOf, splitValues } from '../../src/model/studyPlan.ts';
import { stallNotes } from '../../src/model/studyRates.ts';
import { studyTables } from '../../src/model/studyTable.ts';

const paper = JSON.parse(
  readFileSync(new URL('../../checks/tables/paper-tables.json', import.meta.url), 'utf8'),
);

function studyOf(plan, error) {
  const cells = cellsOf(plan).map((cell, i) => ({
    ...cell,
    runId: i + 1,
    status: 'done',
    values: { u: { l2l2: error(cell) } },
  }));
  return { plan, cells, fields: [{ name: 'u', hasExact: true }] };
}
const tableOf = (plan, error) => studyTables(studyOf(plan, error), { quantities: ['l2l2'] })[0];
const printed = (number) =>
  tableOf({ space: [0, 7], time: [0, 7] }, ({ space, time }) => paper[number - 1].printed[time][space]);
const rounded = (rates) => rates.map((rate) => rate && Number(rate.toFixed(3)));
const ratesIn = ({ rates }) => Object.fromEntries(rates.map(({ name, values }) => [name, rounded(values)]));

test("the errors of the paper's Table 4 give the rates that it prints", () => {
  const table = printed(4);
  expect(rounded(table.timeRates)).toEqual([null, 1.081, 0.834, 0.905, 0.929, 0.959, 0.976, 0.983]);
  expect(ratesIn(table)).toEqual({
    eoc_x: [null, 2.012, 1.986, 2.014, 1.701, 0.543, 0.13, 0.029],
    eoc_xt: [null, 1.716, 1.474, 1.246, 1.046, 0.996, 0.991, 0.994],
    eoc_xtt: [null, null, null, null, null, 1.781, 1.882, 1.961],
  });
});

test('a stalled rate names the error that dominates', () => {
  expect(printed(1).notes).toEqual([expect.stringMatching(/eoc_t has stalled.*space error dominates/)]);
  expect(printed(2).notes).toEqual([expect.stringMatching(/eoc_x has stalled.*time error dominates/)]);
  expect(printed(3).notes).toEqual([]);
  expect(stallNotes({ x: [null, 0.1], t: [null, 0] })).toEqual([expect.stringContaining('Both rates')]);
});

test('one range alone, or a diagonal, has only its own rate', () => {
  const error = ({ space, time }) => 4 ** -space * 2 ** -time;
  expect(ratesIn(tableOf({ space: [1, 3] }, error))).toEqual({ eoc_x: [null, 2, 2] });
  expect(tableOf({ time: [0, 1] }, error)).toMatchObject({ rates: [], timeRates: [null, 1] });
  expect(ratesIn(tableOf({ space: [0, 1], time: [2, 3], diagonal: true }, error))).toEqual({
    eoc_xt: [null, 3],
  });
  expect(ratesIn(tableOf({ space: [0, 2] }, ({ space }) => [1, 0, undefined][space]))).toEqual({
    eoc_x: [null, null, null],
  });
});

test("users' text stays text in every format", () => {
  const table = tableOf({ vary: [{ path: 'name', values: ['=1|<b>', '[x^2] & 5%\n\\end'] }] }, () => 0.5);
  expect(tableCsv(table)).toContain(`"'=1|<b>",0.5`);
  expect(markdownTable(table)).toContain('| =1\\|\\<b\\> | 5.000e-1 |');
  expect(latexTable(table)).toContain(
    '{[}x\\textasciicircum{}2{]} \\& 5\\% \\textbackslash{}end & $5.000 \\cdot 10^{-1}$',
  );
});

test('values split at the commas outside brackets and quotes', () => {
  expect(splitValues(`1, [0, 1],hypot(x,y),"a,)b",'c,d',{a: 1, b: 2}`)).toEqual([
    '1',
    '[0, 1]',
    'hypot(x,y)',
    '"a,)b"',
    "'c,d'",
    '{a: 1, b: 2}',
  ]);
  expect(() => splitValues('[1,2')).toThrow('do not match');
});

test.each([
  [{}, 'varies nothing'],
  [{ space: [2, 1] }, 'backwards'],
  [{ space: [0, 1], time: [0, 2], diagonal: true }, 'same length'],
  [{ vary: [{ path: 'a', values: ['1', ''] }] }, 'is missing'],
  [{ space: [0, 20], time: [0, 20], vary: [{ path: 'a', values: ['1', '2', '3'] }] }, '1,323 cells'],
])('the plan %j is refused', (plan, cause) => {
  expect(() => cellsOf(plan)).toThrow(cause);
});
