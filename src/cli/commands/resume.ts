import type { Command } from 'commander';
import { checkCase } from '../checkCase.ts';
import { catchInterruptions } from '../interruption.ts';
import { parseRunId, projectCommand, withProject } from '../options.ts';
import { tell } from '../output.ts';
import { checkVtkFolder, reportRun, solveRun, withSolveOptions, type SolveOptions } from '../solveRun.ts';
import { refuseActiveMeshAlone } from '../vtkExport.ts';

async function resume(id: number, options: SolveOptions): Promise<void> {
  refuseActiveMeshAlone(options);
  const signal = catchInterruptions();
  await withProject(options.project, async (project) => {
    const summary = project.runs.summary(id);
    checkVtkFolder(options);
    // A script cannot know whether the run ended just before it was killed.
    if (summary.status === 'done') {
      tell(`Run ${id} is done already.`);
      return reportRun(project, { summary }, options, signal);
    }
    const { checked, threads } = await checkCase(project.runs.source(id), signal);
    const outcome = await solveRun(
      project,
      threads,
      (queue) => queue.resume(id, checked, options.threads),
      signal,
    );
    await reportRun(project, outcome, options, signal);
  });
}

export function register(program: Command): void {
  const command = projectCommand(
    program,
    'resume',
    'continue a run that was interrupted, cancelled or failed',
  );
  withSolveOptions(command.argument('<run>', "the run's id", parseRunId)).action(resume);
}
