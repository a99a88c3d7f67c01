import { InvalidArgumentError, type Command } from 'commander';
import { describeComparison } from '../comparison.ts';
import { parseRunId, projectCommand, withProject, type CommonOptions } from '../options.ts';
import { printJson, printLines } from '../output.ts';

function parseTime(text: string): number {
  if (text.trim() !== '' && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('A time is a number.');
}

async function compare(
  first: number,
  others: number[],
  options: CommonOptions & { time?: number },
): Promise<void> {
  const [{ compareRuns }, { AnalysisThread }] = await Promise.all([
    import('../../engine/analysis/compareRuns.ts'),
    import('../../engine/analysis/thread.ts'),
  ]);
  const analysis = new AnalysisThread();
  const comparison = await withProject(options.project, (project) =>
    compareRuns(project, analysis, [first, ...others], options.time),
  ).finally(() => analysis.close());
  if (options.json) printJson(comparison);
  else printLines(describeComparison(comparison));
}

export function register(program: Command): void {
  projectCommand(program, 'compare', 'show how runs differ in settings, time series and fields')
    .argument('<run>', 'the id of the run to compare with', parseRunId)
    .argument('<other...>', "the other runs' ids", (text, earlier: number[] = []) => [
      ...earlier,
      parseRunId(text),
    ])
    .option('--time <t>', 'compare the fields at this stored time, instead of the last in common', parseTime)
    .action(compare);
}
