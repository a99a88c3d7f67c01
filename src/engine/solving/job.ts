import type { StillmeshError } from '../../model/errors.ts';
import type { Events } from '../../model/protocol.ts';
import type { RunSummary } from '../../model/run.ts';
import type { Project } from '../../store/project.ts';
import type { FinalStatus } from '../../store/runs.ts';
import { explain } from '../failure.ts';
import { installation } from '../installation.ts';
import type { Report, SolveTask } from './messages.ts';
import type { ThreadPool } from './pool.ts';
import { Recorder } from './recorder.ts';
import type { SolverThread } from './thread.ts';

/** How often steps are stored and progress is told: also the most work that a killed process loses. */
const FLUSH_MS = 200;

export type StopReason = 'cancelled' | 'interrupted';

export interface RunObserver {
  onChange?(summary: RunSummary): void;
  onProgress?(progress: Events['run.progress']): void;
}

export interface Outcome {
  summary: RunSummary;
  /** Why the run failed. */
  error?: StillmeshError;
}

/** One run, from queued to its final status. It goes on after any steps that the run has stored. */
export class Job {
  /** Never rejects. */
  readonly finished: Promise<Outcome>;
  started = false;
  private readonly project: Project;
  private readonly task: SolveTask;
  private readonly observer: RunObserver;
  private summary: RunSummary;
  private thread: SolverThread | undefined;
  private stopReason: StopReason | undefined;
  private settle!: (outcome: Outcome) => void;

  constructor(project: Project, summary: RunSummary, task: SolveTask, observer: RunObserver) {
    this.project = project;
    this.summary = summary;
    this.task = task;
    this.observer = observer;
    this.finished = new Promise((resolve) => (this.settle = resolve));
  }

  start(threads: ThreadPool): void {
    this.started = true;
    this.solve(threads).then(
      (status) => this.finish(status),
      (error) => this.finish('failed', explain(error)),
    );
  }

  stop(reason: StopReason): Promise<Outcome> {
    this.stopReason ??= reason;
    if (!this.started) {
      this.started = true;
      this.finish(reason);
    }
    void this.thread?.terminate();
    return this.finished;
  }

  private async solve(threads: ThreadPool): Promise<FinalStatus> {
    const { runs, steps } = this.project;
    this.summary = runs.start(this.summary.id);
    const last = steps.series(this.summary.id, this.summary.steps).at(0);
    const resumption = last && { last, point: steps.restartPoint(this.summary.id, installation().version) };
    const thread = (this.thread = threads.take());
    const recorder = new Recorder(steps, this.summary, last, (progress) => {
      this.summary = runs.summary(progress.id);
      this.observer.onProgress?.({ ...progress, summary: this.summary });
    });
    // A flush that fails only has to stop the solver here: the last flush fails with the same error.
    const flush = (): Promise<void> => recorder.flush().catch(() => thread.terminate());
    const onReport = (report: Report): void => {
      if (report.kind === 'mesh') recorder.setMesh(report.mesh);
      if (report.kind === 'step') recorder.add(report);
      if (report.kind === 'checkpoint') void flush().then(() => thread.post({ kind: 'stored' }));
    };
    const timer = setInterval(flush, FLUSH_MS);
    try {
      this.observer.onChange?.(this.summary);
      await thread.perform({ ...this.task, resumption }, onReport);
      return 'done';
    } catch (error) {
      if (!this.stopReason) throw error;
      recorder.hurry();
      return this.stopReason;
    } finally {
      clearInterval(timer);
      void thread.terminate();
      await recorder.flush().finally(() => recorder.hurry());
    }
  }

  private finish(status: FinalStatus, error?: StillmeshError): void {
    try {
      this.summary = this.project.runs.finish(this.summary.id, status, error?.message);
    } catch (storeError) {
      // Not even the status can be stored, so the file will show the run as interrupted.
      error ??= explain(storeError);
      this.summary = { ...this.summary, status: 'failed', error: error.message };
    }
    this.settle({ summary: this.summary, error });
    this.observer.onChange?.(this.summary);
  }
}
