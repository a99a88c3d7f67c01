import Papa from 'papaparse';
import { seriesTable } from '../model/series.ts';
import type { StepRecord } from '../model/run.ts';
import { layOut } from '../model/studyFormats.ts';
import type { StudyTable } from '../model/studyTable.ts';

/** How every time series begins. */
export const SERIES_HEADER_START = 'step,time,volume,unknowns,bandWidth,iterations,residual,';

/** With their full-width forms, which some East Asian spreadsheets take for the same. */
const FORMULA_SIGN = '[=+\\-@＝＋－＠]';
const STARTS_FORMULA = new RegExp(`^\\s*${FORMULA_SIGN}|^[\\t\\r]`);
/** Where the decimal sign is a comma, a spreadsheet starts a cell after each of these, whatever the quotes say. */
const BEFORE_INNER_FORMULA = new RegExp(`([;\\t\\r\\n])(?=[ "]*${FORMULA_SIGN})`, 'g');

/** Text that a spreadsheet would evaluate gets a leading apostrophe; numbers, negative ones too, stay numbers. */
export function formatCsv(rows: (string | number | null)[][]): string {
  const guarded = rows.map((row) =>
    row.map((cell) => (typeof cell === 'string' ? cell.replace(BEFORE_INNER_FORMULA, "$1'") : cell)),
  );
  return `${Papa.unparse(guarded, { escapeFormulae: STARTS_FORMULA, newline: '\n' })}\n`;
}

export function seriesCsv(records: StepRecord[]): string {
  const { columns, rows } = seriesTable(records);
  return formatCsv([columns, ...rows]);
}

/** The table as it is laid out, under its title, with numbers in full. */
export function tableCsv(table: StudyTable): string {
  const rows = layOut<string | number | null>(table, {
    text: String,
    entry: ({ value, status }) => value ?? (status === 'done' ? null : status),
    rateName: String,
    rate: (rate) => rate,
  });
  return formatCsv([[table.title], ...rows]);
}
