import type { Command } from 'commander';
import type { StepRecord } from '../../model/run.ts';
import { seriesTable } from '../../model/series.ts';
import { formatNumber, formatTable } from '../format.ts';
import { parseRunId, projectCommand, withProject, type CommonOptions } from '../options.ts';
import { printJson, printLines } from '../output.ts';
import { describeRun } from '../summary.ts';

function describeSeries(series: StepRecord[]): string[] {
  const { columns, rows } = seriesTable(series);
  const cells = rows.map((row) => row.map((value) => (value === null ? '-' : formatNumber(value))));
  return formatTable([columns, ...cells], () => true);
}

function labelled(label: string, text: string | undefined): string[] {
  return text ? `${label}: ${text.trimEnd()}`.split(/\r?\n/) : [];
}

function show(id: number, options: CommonOptions & { series?: boolean }): Promise<void> {
  return withProject(options.project, (project) => {
    const { summary, notes } = project.runs.details(id);
    const series = options.series ? project.steps.series(id) : undefined;
    if (options.json) return printJson({ ...summary, series });
    printLines([...describeRun(summary), ...labelled('Error', summary.error), ...labelled('Notes', notes)]);
    if (series?.length) printLines(['', ...describeSeries(series)]);
  });
}

export function register(program: Command): void {
  projectCommand(program, 'show', 'summarise a run')
    .argument('<run>', "the run's id", parseRunId)
    .option('--series', 'add what was measured at every step')
    .action(show);
}
