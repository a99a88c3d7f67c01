import { accessSync, constants, mkdirSync } from 'node:fs';
import type { Command } from 'commander';
import { explain } from '../engine/failure.ts';
import type { Project } from '../engine/project.ts';
import type { Outcome } from '../engine/solving/job.ts';
import type { ThreadPool } from '../engine/solving/pool.ts';
import type { QueuedRun, RunQueue } from '../engine/solving/queue.ts';
import { reportFailure } from './failure.ts';
import type { Interruption } from './interruption.ts';
import { parsePath, wholeNumber, type CommonOptions } from './options.ts';
import { printJson, printLines, tell } from './output.ts';
import { Progress } from './progress.ts';
import { describeRun } from './summary.ts';
import { ACTIVE_MESH_HELP, describeVtkExport, exportVtkWithProgress } from './vtkExport.ts';

export interface SolveOptions extends CommonOptions {
  vtk?: string;
  activeMesh?: boolean;
  threads?: number;
}

export function withSolveOptions(command: Command): Command {
  return command
    .option('--vtk <dir>', 'export the frames when the run is done', parsePath)
    .option('--active-mesh', ACTIVE_MESH_HELP)
    .option('--threads <n>', 'solve on at most this many threads', wholeNumber('The number of threads'));
}

/** A folder that cannot be used should show before the run, not after it. */
export function checkVtkFolder({ vtk }: SolveOptions): void {
  if (!vtk) return;
  mkdirSync(vtk, { recursive: true });
  accessSync(vtk, constants.W_OK);
}

/** Solves the run that `enqueue` adds, with progress on standard error. */
export async function solveRun(
  project: Project,
  threads: ThreadPool,
  enqueue: (queue: RunQueue) => QueuedRun,
  signal: AbortSignal,
): Promise<Outcome> {
  const { RunQueue } = await import('../engine/solving/queue.ts');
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
  const queued = enqueue(queue);
  progress.update(queued.summary.steps, queued.summary.plannedSteps, null);
  const { summary, error } = await queued.finished;
  progress.clear();
  return { summary, error: error ?? (summary.status === 'done' ? undefined : signal.reason) };
}

export async function reportRun(
  project: Project,
  { summary, error }: Outcome,
  options: SolveOptions,
  signal: AbortSignal,
): Promise<void> {
  const { json, vtk: folder, activeMesh } = options;
  if (!json) printLines(describeRun(summary));
  if (error) {
    reportFailure(error, json, summary);
    if (summary.status !== 'failed' && !json) tell(`stillmesh resume ${summary.id} continues the run.`);
    return;
  }
  try {
    const vtk = folder && (await exportVtkWithProgress(project, summary.id, folder, { activeMesh, signal }));
    if (json) printJson({ ...summary, vtk });
    else if (vtk) printLines(describeVtkExport(vtk));
  } catch (exportError) {
    reportFailure(explain(exportError), json, summary);
  }
}
