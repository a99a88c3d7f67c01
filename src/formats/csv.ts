import Papa from 'papaparse';
import { seriesTable } from '../model/series.ts';
import type { StepRecord } from '../model/run.ts';
import { layOut } from '../model/studyFormats.ts';
import type { StudyTable } from '../model/studyTable.ts';

/** How every time series begins. */
export const SERIES_HEADER_START = 'step,time,volume,';

/** Text that a spreadsheet would evaluate gets a leading apostrophe; numbers, negative ones too, stay numbers. */
export function formatCsv(rows: (string | number | null)[][]): string {
  return `${Papa.unparse(rows, { escapeFormulae: /^\s*[=+\-@]|^[\t\r]/, newline: '\n' })}\n`;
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
