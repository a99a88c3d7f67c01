import type { Project } from '../engine/project.ts';
import type { StudyRequest } from '../engine/studies/planning.ts';
import { RunError } from '../model/errors.ts';
import type { Study } from '../model/study.ts';
import { reportFailure } from './failure.ts';
import type { CommonOptions } from './options.ts';
import { printJson } from './output.ts';
import { solveStudies } from './solveStudies.ts';
import { printStudy, studyJson } from './studyOutput.ts';
import { choiceOf, type TableOptions } from './tableOptions.ts';

function failureOf({ status, cells }: Study): RunError | undefined {
  if (status === 'done') return undefined;
  const lacking = cells.filter((cell) => cell.status !== 'done').length;
  return new RunError({
    place: {},
    cause: `${lacking} of ${cells.length} cells ${status === 'failed' ? 'failed' : 'did not finish'}.`,
    fix: 'Remove the cause and run the command again; cells that are done are kept.',
  });
}

/** Solves what is missing of a study, and prints its tables. */
export async function runStudy(
  project: Project,
  request: StudyRequest,
  options: CommonOptions & TableOptions & { threads?: number },
  signal: AbortSignal,
): Promise<void> {
  const { json, threads } = options;
  const [result] = await solveStudies(project, [request], { signal, threads, choice: choiceOf(options) });
  if (!json) printStudy(result, options);
  const error = signal.aborted ? signal.reason : failureOf(result);
  if (error) reportFailure(error, json, studyJson(result, options));
  else if (json) printJson(studyJson(result, options));
}
