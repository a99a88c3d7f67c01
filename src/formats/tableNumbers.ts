import { quoted, refuseAt } from './refuse.ts';
import { parseDecimal } from './text.ts';

export interface Cell {
  text: string;
  line: number;
  column: string;
}

/** With plain signs and digits, without spaces or apostrophes between thousands, and without a spreadsheet's text marks. */
export function plainNumber(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/^'|^="(.*)"$/g, '$1')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/(?<=\d)[ '’](?=\d{3}(?!\d))/g, '');
}

const GROUPED = { '.': /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/, ',': /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/ };
type Mark = keyof typeof GROUPED;
const MARKS: Mark[] = ['.', ','];

/** The value if `mark` is the decimal mark, or NaN. Multiples and fractions of π count as numbers. */
function valueWith(mark: Mark, text: string): number {
  const other = mark === '.' ? ',' : '.';
  const turn = /^([+-]?)([\d.,]*) ?[*·×]? ?(?:π|pi)(?: ?\/ ?([1-9]\d*))?$/i.exec(text);
  if (turn) return (valueWith(mark, turn[1] + (turn[2] || '1')) * Math.PI) / Number(turn[3] ?? 1);
  if (text.includes(other) && !GROUPED[mark].test(text)) return NaN;
  return parseDecimal(text.replaceAll(other, '').replace(',', '.'));
}

export function isNumber(text: string): boolean {
  return MARKS.some((mark) => !Number.isNaN(valueWith(mark, plainNumber(text))));
}

/** Reads cells with the one decimal mark that fits them all. The delimiter settles what they leave open, if it can. */
export function readNumbers(cells: Cell[], delimiter: string, file: string): number[] {
  const [withPoint, withComma] = MARKS.map((mark) => cells.map(({ text }) => valueWith(mark, plainNumber(text))));
  const fail = (index: number, problem: string, fix: string): never => {
    const { text, line, column } = cells[index];
    refuseAt(file, line, `${text ? quoted(text) : 'The cell'} in the column ${quoted(column)} ${problem}.`, fix);
  };
  const bad = cells.findIndex((_, i) => Number.isNaN(withPoint[i]) && Number.isNaN(withComma[i]));
  if (bad >= 0) fail(bad, cells[bad].text ? 'is not a number' : 'is empty', 'Write a number there, or remove the row.');

  const [needsComma, needsPoint] = [withPoint, withComma].map((values) => values.findIndex(Number.isNaN));
  if (needsComma >= 0 && needsPoint >= 0) {
    const { text, line } = cells[needsPoint];
    fail(needsComma, `has a decimal comma, but ${quoted(text)} in line ${line} has a decimal point`, 'Use one of them throughout.');
  }
  const doubtful = cells.findIndex((_, i) => withPoint[i] !== withComma[i]);
  if (needsPoint >= 0 || doubtful < 0) return withPoint;
  if (needsComma >= 0) return withComma;
  if (!cells.some(({ text }) => text.includes(','))) return withPoint;
  if (delimiter === ';' && !cells.some(({ text }) => text.includes('.'))) return withComma;
  return fail(doubtful, `may mean ${withPoint[doubtful]} or ${withComma[doubtful]}`, 'Save the table with decimal points and no separators between thousands.');
}
