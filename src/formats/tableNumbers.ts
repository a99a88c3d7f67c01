import { quoted, refuseAt } from './refuse.ts';
import { parseDecimal } from './text.ts';

export interface Cell {
  text: string;
  line: number;
  column: string;
}

/** With plain signs and digits, without spaces or apostrophes between thousands, and without a spreadsheet's text marks. */
function plainNumber(text: string): string {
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
  if (turn) {
    const angle = (valueWith(mark, turn[1] + (turn[2] || '1')) * Math.PI) / Number(turn[3] ?? 1);
    return Number.isFinite(angle) ? angle : NaN;
  }
  if (text.includes(other) && !GROUPED[mark].test(text)) return NaN;
  return parseDecimal(text.replaceAll(other, '').replace(',', '.'));
}

export function isNumber(text: string): boolean {
  return MARKS.some((mark) => !Number.isNaN(valueWith(mark, plainNumber(text))));
}

/** A cell such as 1,250 takes the decimal mark that its column shows, or else the table, or else the delimiter. */
export function readNumbers(cells: Cell[], delimiter: string, file: string): number[] {
  const [withPoint, withComma] = MARKS.map((mark) =>
    cells.map(({ text }) => valueWith(mark, plainNumber(text))),
  );
  const fail = (index: number, problem: string, fix: string): never => {
    const { text, line, column } = cells[index];
    refuseAt(
      file,
      line,
      `${text ? quoted(text) : 'The cell'} in the column ${quoted(column)} ${problem}.`,
      fix,
    );
  };
  const bad = cells.findIndex((_, i) => Number.isNaN(withPoint[i]) && Number.isNaN(withComma[i]));
  if (bad >= 0)
    fail(bad, cells[bad].text ? 'is not a number' : 'is empty', 'Write a number there, or remove the row.');

  const readings = { '.': withPoint, ',': withComma };
  const shownIn = (column?: string): Mark[] =>
    MARKS.filter((mark) =>
      readings[mark === '.' ? ',' : '.'].some(
        (value, i) => Number.isNaN(value) && (column ?? cells[i].column) === cells[i].column,
      ),
    );
  const written = MARKS.filter((mark) => cells.some(({ text }) => text.includes(mark)));
  const usual = written.filter((mark) => written.length === 1 && (mark === '.' || delimiter === ';'));
  const marksOf = new Map<string, Mark[]>();
  return cells.map(({ column }, i) => {
    if (Number.isNaN(withPoint[i])) return withComma[i];
    if (Number.isNaN(withComma[i]) || withPoint[i] === withComma[i]) return withPoint[i];
    const marks =
      marksOf.get(column) ?? [shownIn(column), shownIn()].find(({ length }) => length > 0) ?? usual;
    marksOf.set(column, marks);
    if (marks.length === 1) return readings[marks[0]][i];
    return fail(
      i,
      `may mean ${withPoint[i]} or ${withComma[i]}`,
      'Save the table with decimal points and no separators between thousands.',
    );
  });
}
