import Papa from 'papaparse';
import type { MotionTable } from '../model/inputs.ts';
import { checkLimit } from '../model/limits.ts';
import { quoted, refuse, refuseAt } from './refuse.ts';
import { checkHeadings, factorOf, type Heading, headingOf } from './tableColumns.ts';
import { isNumber, readNumbers } from './tableNumbers.ts';
import { decodeText, occurrences } from './text.ts';

const DELIMITERS = ['\t', ';', ',', '|', ' '];
/** How far down the header is looked for, and how many rows of units may follow it. */
const MOST_ROWS_ABOVE = 200;
const MOST_CHARACTERS_ABOVE = 100_000;
/** A spreadsheet's error values also start with a hash. */
const COMMENT = /^#(?!(N\/A|[A-Z\d/]+[!?])$)/;
/** What is meant as a value, good or bad, and so cannot be a heading. */
const VALUE = /^(\P{L}?[.,]?[\dπ]|nan$|n\/?a$|#)/iu;
const NAME_COLUMNS = 'Head the columns t and any of x, y, z, rotate and scale.';

interface Row {
  line: number;
  cells: string[];
  hasOpenQuote: boolean;
}

interface Table {
  delimiter: string;
  line: number;
  headings: Heading[];
  rows: Row[];
}

/** Reads CSV or TSV as spreadsheets and trackers save it. Columns that say nothing about motion are passed over. */
export function readMotionTable(bytes: Uint8Array, file: string): MotionTable {
  const text = decodeText(bytes, file);
  checkLimit('tableLines', occurrences(text.trimEnd(), '\n') + 1, { file });
  const table = findTable(text.trimEnd().replaceAll('\r\n', '\n'), file);
  const rows = dataRows(table, file);
  checkHeadings(table.headings, file, table.line);
  const used = [...table.headings.entries()].filter(([, { quantity }]) => quantity);
  const cells = rows.flatMap(({ line, cells }) =>
    used.map(([index, { text }]) => ({ line, column: text, text: cells[index] ?? '' })),
  );
  const values = readNumbers(cells, table.delimiter, file);

  const motion: MotionTable = { t: [] };
  used.forEach(([, heading], column) => {
    const factor = factorOf(heading)!;
    motion[heading.quantity!] = rows.map((_, row) => values[row * used.length + column] * factor);
  });
  const { t, scale } = motion;
  const late = t.findIndex((time, row) => row > 0 && time <= t[row - 1]);
  if (late >= 0) {
    refuseAt(
      file,
      rows[late].line,
      `The times are out of order: ${t[late]} follows ${t[late - 1]}.`,
      'Keep one track in the file, with one row for each time, sorted by time.',
    );
  }
  const flat = scale?.findIndex((factor) => factor <= 0) ?? -1;
  if (flat >= 0)
    refuseAt(
      file,
      rows[flat].line,
      `The scale is ${scale![flat]}, and must be above 0.`,
      'Write 1 for the original size.',
    );
  return motion;
}

/** The rows that are not empty. `preview` limits them, unless it is 0. */
function splitRows(text: string, delimiter: string, preview: number): Row[] {
  const source =
    delimiter === ' ' ? text.replace(/[^\S\n]+/g, ' ').replace(/^ | (?=[([])|(?<=^#) /gm, '') : text;
  const { data, errors } = Papa.parse<string[]>(source, { delimiter, newline: '\n', preview });
  const broken = new Set(errors.map(({ row }) => row));
  let next = 1;
  return data
    .map((cells, index) => {
      const line = next;
      next += occurrences(cells.join(''), '\n') + 1;
      const trimmed = cells.map(
        (cell) =>
          cell &&
          cell
            .replace(/[\u200b\ufeff]/g, '')
            .trim()
            .replace(/^["“„](.*)["”“]$/, '$1'),
      );
      return { line, cells: trimmed, hasOpenQuote: broken.has(index) };
    })
    .filter(({ cells }) => cells.some(Boolean));
}

/** The header is the row that names the time and the most other quantities, under any delimiter. */
function findTable(text: string, file: string): Table {
  if (!text.trim()) refuse(file, 'The table is empty.', NAME_COLUMNS);
  const top = text.slice(0, MOST_CHARACTERS_ABOVE);
  let best: (Omit<Table, 'rows'> & { count: number }) | undefined;
  for (const delimiter of DELIMITERS) {
    if (best && delimiter === ' ') break;
    for (const { line, cells } of splitRows(top, delimiter, MOST_ROWS_ABOVE)) {
      if (cells.some(isNumber)) continue;
      const headings = cells.map(headingOf);
      const named = new Set(headings.flatMap(({ quantity }) => quantity ?? []));
      if (named.has('t') && named.size > (best?.count ?? 1))
        best = { delimiter, line, headings, count: named.size };
    }
  }
  if (!best) {
    const start = quoted(text.trim().split('\n', 1)[0]);
    refuse(
      file,
      `No row names the time t and a motion as its columns. The table starts with ${start}.`,
      NAME_COLUMNS,
    );
  }
  const { delimiter, line } = best;
  text.split('\n').forEach((content, index) => {
    const place = { file, line: index + 1 };
    checkLimit('lineCharacters', content.length, place);
    checkLimit('tableColumns', content.trim().split(delimiter === ' ' ? /\s+/ : delimiter).length, place);
  });
  return { ...best, rows: splitRows(text, delimiter, 0).filter((row) => row.line > line) };
}

/** Further rows of headings may follow the first, and give it units. */
function dataRows({ rows, headings, line, delimiter }: Table, file: string): Row[] {
  const open = rows.find((row) => row.hasOpenQuote);
  if (open) refuseAt(file, open.line, 'A quotation mark in this row is not closed.', 'Close or remove it.');
  const entries = rows.filter(({ cells }) => !COMMENT.test(cells[0]));
  const first = entries
    .slice(0, MOST_ROWS_ABOVE)
    .findIndex(({ cells }) => cells.some((cell) => VALUE.test(cell) || isNumber(cell)));
  if (first < 0)
    refuseAt(file, line, 'The table has no rows of numbers below its header.', 'Add a row for each time.');
  for (const { cells } of entries.slice(0, first)) {
    headings.forEach((heading, index) => {
      if (!heading.quantity) return;
      const { unit, name, quantity } = headingOf(cells[index] ?? '');
      heading.unit ||= unit || (quantity ? '' : name);
    });
  }
  const data = entries.slice(first);
  const width = headings.findLastIndex(({ text }) => text) + 1;
  for (const { line, cells } of data) {
    const count = cells.findLastIndex(Boolean) + 1;
    // Among blanks, a missing cell shifts the later ones.
    if (count <= headings.length && (delimiter !== ' ' || count === width)) continue;
    refuseAt(
      file,
      line,
      `This row has ${count} cells, but the header has ${width}.`,
      'Give each column a heading. With decimal commas, separate the cells by semicolons.',
    );
  }
  return data;
}
