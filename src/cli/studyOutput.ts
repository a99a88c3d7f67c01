import { tableCsv } from '../formats/csv.ts';
import type { Study } from '../model/study.ts';
import { latexTable, layOut, markdownTable, PLAIN } from '../model/studyFormats.ts';
import { describeCell, describePlan } from '../model/studyPlan.ts';
import { studyTables, type StudyTable } from '../model/studyTable.ts';
import { formatTable } from './format.ts';
import { printLines, tell } from './output.ts';
import { choiceOf, type TableOptions } from './tableOptions.ts';

function textTable(table: StudyTable): string {
  const lines = formatTable(layOut(table, PLAIN), (column) => column > 0);
  return `${[table.title, ...lines.map((line) => `  ${line}`), ...table.notes].join('\n')}\n`;
}

const FORMATS = { text: textTable, csv: tableCsv, markdown: markdownTable, latex: latexTable };

export function studyJson(study: Study, options: TableOptions): object {
  return { ...study, tables: studyTables(study, choiceOf(options)) };
}

/** In the formats that are meant for files, only the tables go to standard output. */
export function printStudy(study: Study, options: TableOptions): void {
  const { id, name, plan, status, cells } = study;
  const tables = studyTables(study, choiceOf(options));
  const heading = `Study ${id}: ${name} (${describePlan(plan)}), ${status}`;
  if (options.format === 'text') printLines([heading, '']);
  else tell(heading);
  printLines(tables.map(FORMATS[options.format]).join('\n').trimEnd().split('\n'));
  if (options.format === 'csv')
    for (const { title, notes } of tables) notes.forEach((note) => tell(`${title}: ${note}`));
  for (const cell of cells) if (cell.error) tell(`Failed at ${describeCell(plan, cell)}: ${cell.error}`);
}
