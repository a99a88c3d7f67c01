import type { StudyTable, TableEntry } from './studyTable.ts';

/** How the parts of a table are written in one format. */
interface TableStyle<Cell> {
  text(text: string): Cell;
  entry(entry: TableEntry): Cell;
  rateName(name: string): Cell;
  rate(rate: number | null): Cell;
}

/** A value to four digits, or the reason why there is none. */
export function entryText({ value, status, isReference }: TableEntry): string {
  if (value !== null) return value.toExponential(3);
  if (status !== 'done') return status;
  return isReference ? 'reference' : '-';
}

export function rateText(rate: number | null): string {
  return rate === null ? '-' : rate.toFixed(3);
}

/** The head, the rows and the rates, all of one width. */
export function layOut<Cell>(table: StudyTable, style: TableStyle<Cell>): Cell[][] {
  const { corner, columns, rows, timeRates, rates } = table;
  return [
    [...[corner, ...columns].map(style.text), ...(timeRates ? [style.rateName('eoc_t')] : [])],
    ...rows.map(({ label, entries }, row) => [
      style.text(label),
      ...entries.map(style.entry),
      ...(timeRates ? [style.rate(timeRates[row])] : []),
    ]),
    ...rates.map(({ name, values }) => [
      style.rateName(name),
      ...values.map(style.rate),
      ...(timeRates ? [style.text('')] : []),
    ]),
  ];
}

export const PLAIN: TableStyle<string> = { text: String, entry: entryText, rateName: String, rate: rateText };

function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
}

function escapeMarkdown(text: string): string {
  return oneLine(text).replace(/[\\`*[\]<>|&~$#]|(?<![a-z\d])_|_(?![a-z\d])/gi, '\\$&');
}

export function markdownTable(table: StudyTable): string {
  const [head, ...rest] = layOut(table, {
    ...PLAIN,
    text: escapeMarkdown,
    entry: (entry) => (entry.diagonals?.includes('eoc_xt') ? `**${entryText(entry)}**` : entryText(entry)),
  });
  const rule = head.map((_, column) => (column === 0 ? ':--' : '--:'));
  const lines = [head, rule, ...rest].map((row) => `| ${row.join(' | ')} |`);
  return `${[escapeMarkdown(table.title), lines.join('\n'), ...table.notes.map(escapeMarkdown)].join('\n\n')}\n`;
}

const LATEX_WORDS = new Map([
  ['\\', 'textbackslash'],
  ['^', 'textasciicircum'],
  ['~', 'textasciitilde'],
  ['<', 'textless'],
  ['>', 'textgreater'],
  ['|', 'textbar'],
]);

function escapeLatex(text: string): string {
  return oneLine(text).replace(/[\\^~<>|#$%&_{}[\]*]/g, (sign) => {
    if (LATEX_WORDS.has(sign)) return `\\${LATEX_WORDS.get(sign)}{}`;
    // At the start of a row, these would be read as arguments of the line break before it.
    return '[]*'.includes(sign) ? `{${sign}}` : `\\${sign}`;
  });
}

const LATEX: TableStyle<string> = {
  text: (text) => (text === 'Lt \\ Lx' ? '$L_t \\backslash L_x$' : escapeLatex(text)),
  entry(entry) {
    if (entry.value === null) return entryText(entry).replace(/^-$/, '---');
    const [digits, exponent] = entryText(entry).split('e');
    const number = `$${digits} \\cdot 10^{${Number(exponent)}}$`;
    const underline = (inner: string): string => `\\underline{${inner}}`;
    if (entry.diagonals?.includes('eoc_xtt')) return underline(underline(number));
    return entry.diagonals ? underline(number) : number;
  },
  rateName: (name) => `$\\mathrm{eoc}_{${name.slice('eoc_'.length)}}$`,
  rate: (rate) => (rate === null ? '---' : `$${rateText(rate)}$`),
};

/** Needs the package booktabs. */
export function latexTable(table: StudyTable): string {
  const rows = layOut(table, LATEX);
  const lines = rows.flatMap((row, i) => [
    ...(i === 1 || i > table.rows.length ? ['\\midrule'] : []),
    `${row.join(' & ')} \\\\`,
  ]);
  return [
    '\\begin{table}',
    '  \\centering\\footnotesize',
    `  \\begin{tabular}{l${'r'.repeat(rows[0].length - 1)}}`,
    ...['\\toprule', ...lines, '\\bottomrule'].map((line) => `    ${line}`),
    '  \\end{tabular}',
    `  \\caption{${escapeLatex([`${table.title}.`, ...table.notes].join(' '))}}`,
    '\\end{table}\n',
  ].join('\n');
}
