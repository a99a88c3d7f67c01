import { AnalysisThread } from '../engine/analysis/thread.ts';
import { installation } from '../engine/installation.ts';
import type { Project } from '../engine/project.ts';
import { ThreadPool } from '../engine/solving/pool.ts';
import { estimateStudy, planStudy, type StudyRequest } from '../engine/studies/planning.ts';
import { StudyRunner } from '../engine/studies/runner.ts';
import type { Study } from '../model/study.ts';
import { chosenQuantities, type TableChoice } from '../model/studyTable.ts';
import { plural } from './format.ts';
import type { Interruption } from './interruption.ts';
import { tell } from './output.ts';
import { Progress } from './progress.ts';

/** Runs studies in turn, with progress on standard error. After an interruption it returns them as they stand. */
export async function solveStudies(
  project: Project,
  requests: StudyRequest[],
  { signal, threads: limit, choice = {} }: { signal: AbortSignal; threads?: number; choice?: TableChoice },
): Promise<Study[]> {
  const { workerFile } = installation();
  const services = { project, threads: new ThreadPool(workerFile), analysis: new AnalysisThread() };
  const progress = new Progress('cell');
  const runner = new StudyRunner(services, {
    onStudy({ cells }) {
      const ended = cells.filter(({ status }) => status === 'done' || status === 'failed');
      progress.update(ended.length, cells.length, null);
    },
  });
  const stop = (): void => {
    void services.threads.close();
    void runner.stopAll((signal.reason as Interruption).status);
  };
  signal.addEventListener('abort', stop);
  try {
    const plans = [];
    for (const request of requests) {
      const planned = await planStudy(services, request, signal);
      // A table that cannot be made should show before the runs, not after them.
      chosenQuantities(planned, choice);
      const { cells, computed } = estimateStudy(planned);
      tell(`${planned.name}: ${plural(cells, 'cell')}, ${computed} computed already.`);
      plans.push(planned);
    }
    void services.threads.close();
    return await Promise.all(plans.map((planned) => runner.start(planned, limit).finished));
  } catch (error) {
    throw signal.aborted ? signal.reason : error;
  } finally {
    signal.removeEventListener('abort', stop);
    await runner.stopAll('interrupted');
    progress.clear();
    await Promise.all([services.threads.close(), services.analysis.close()]);
  }
}
