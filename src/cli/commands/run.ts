import { accessSync, constants, mkdirSync } from 'node:fs';
import { basename } from 'node:path';
import type { Command } from 'commander';
import { explain } from '../../engine/failure.ts';
import type { Project } from '../../engine/project.ts';
import type { Outcome } from '../../engine/solving/job.ts';
import type { ThreadPool } from '../../engine/solving/pool.ts';
import type { RunRequest } from '../../engine/solving/queue.ts';
import { checkCaseFile } from '../caseFile.ts';
import { reportFailure } from '../failure.ts';
import { catchInterruptions, type Interruption } from '../interruption.ts';
import {
  parsePath,
  projectCommand,
  setOption,
  wholeNumber,
  withProject,
  type CommonOptions,
} from '../options.ts';
import { printJson, printLines, tell } from '../output.ts';
import { Progress } from '../progress.ts';
import { describeRun } from '../summary.ts';
import {
  ACTIVE_MESH_HELP,
  describeVtkExport,
  exportVtkWithProgress,
  refuseActiveMeshAlone,
} from '../vtkExport.ts';

interface RunOptions extends CommonOptions {
  set?: string[];
  vtk?: string;
  activeMesh?: boolean;
  threads?: number;
}

async function solve(
  project: Project,
  threads: ThreadPool,
  request: RunRequest,
  signal: AbortSignal,
): Promise<Outcome> {
  const { RunQueue } = await import('../../engine/solving/queue.ts');
  const progress = new Progress('step');
  let warningsTold = 0;
  const queue = new RunQueue(project, threads, {
    onProgress({ step, plannedSteps, secondsLeft, summary: { warnings } }) {
      if (step === plannedSteps) return;
      if (warnings.length > warningsTold) progress.clear();
      while (warningsTold < warnings.length) tell(`Warning: ${warnings[warningsTold++]}`);
      progress.update(step, plannedSteps, secondsLeft);
    },
  });
  signal.throwIfAborted();
  signal.addEventListener('abort', () => void queue.stopAll((signal.reason as Interruption).status));
  const { finished } = queue.add(request);
  progress.update(0, request.checked.estimate.steps, null);
  const { summary, error } = await finished;
  progress.clear();
  return { summary, error: error ?? (summary.status === 'done' ? undefined : signal.reason) };
}

async function report(
  project: Project,
  { summary, error }: Outcome,
  options: RunOptions,
  signal: AbortSignal,
): Promise<void> {
  const { json, vtk: folder, activeMesh } = options;
  if (!json) printLines(describeRun(summary));
  if (error) return reportFailure(error, json, summary);
  try {
    const vtk = folder && (await exportVtkWithProgress(project, summary.id, folder, { activeMesh, signal }));
    if (json) printJson({ ...summary, vtk });
    else if (vtk) printLines(describeVtkExport(vtk));
  } catch (exportError) {
    reportFailure(explain(exportError), json, summary);
  }
}

async function run(file: string, options: RunOptions): Promise<void> {
  refuseActiveMeshAlone(options);
  const signal = catchInterruptions();
  const [{ checked, threads }] = await Promise.all([
    checkCaseFile({ path: file, overrides: options.set }, signal),
    // The store loads while the case is checked.
    import('../../engine/project.ts'),
  ]);
  if (options.vtk) {
    // A folder that cannot be used should show before the run, not after it.
    mkdirSync(options.vtk, { recursive: true });
    accessSync(options.vtk, constants.W_OK);
  }
  async function runIn(project: Project): Promise<void> {
    const caseId = project.cases.mirror(basename(file), { ...checked, files: checked.source.files });
    await report(
      project,
      await solve(project, threads, { checked, caseId, threads: options.threads }, signal),
      options,
      signal,
    );
  }
  await withProject(options.project, runIn, { create: true });
}

export function register(program: Command): void {
  projectCommand(program, 'run', 'solve a case and store the run')
    .argument('<case>', 'a YAML or JSON case file', parsePath)
    .addOption(setOption())
    .option('--vtk <dir>', 'export the frames when the run is done', parsePath)
    .option('--active-mesh', ACTIVE_MESH_HELP)
    .option('--threads <n>', 'solve on at most this many threads', wholeNumber('The number of threads'))
    .action(run);
}
