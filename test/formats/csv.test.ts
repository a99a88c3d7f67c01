import { expect, test } from 'vitest';
import { formatCsv, SERIES_HEADER_START, seriesCsv } from '../../src/formats/csv.ts';
import { recordAt } from '../store/samples.ts';

test.each(['=1+1', '+a', '-a', '@a', '\ta', ' =a', '=a\nb', '＝a'])(
  'the text %j stays text in a spreadsheet',
  (text) => {
    expect(formatCsv([[text]])).toBe(`"'${text}"\n`);
  },
);

test.each([';', '\t', '\n'])('no formula appears where a spreadsheet splits at %j instead', (separator) => {
  const cells = formatCsv([[1, `a${separator}=1+1${separator} @b`]]).split(separator);
  expect(cells.slice(1, 3)).toEqual(["'=1+1", expect.stringMatching(/^' @b/)]);
});

test('commas and quotes are quoted, and negative numbers stay numbers', () => {
  expect(formatCsv([['a,"b"', -1.5, -1e-20]])).toBe('"a,""b""",-1.5,-1e-20\n');
});

test('a series has every digit, a gap for a probe outside, and the columns that only later steps have', () => {
  const csv = seriesCsv([recordAt(0), { ...recordAt(1), conditionNumber: 12 }]);
  expect(csv.startsWith(SERIES_HEADER_START)).toBe(true);
  expect(csv.split('\n')).toEqual([
    'step,time,volume,unknowns,bandWidth,iterations,residual,conditionNumber,seconds,u.mass,u.min,u.max,u.l2,u.probes.edge',
    '0,0,1,3,0,1,0,,1,3.141592653589793,-0.3333333333333333,1e-300,1,',
    '1,0.3333333333333333,1,3,0,1,0,12,1,3.141592653589793,-0.3333333333333333,1e-300,1,',
    '',
  ]);
});
