import type { RunSummary } from '../../model/run.ts';
import type { Project } from '../../store/project.ts';
import { Job, type Outcome, type RunObserver, type StopReason } from './job.ts';
import type { CheckedCase } from './messages.ts';
import type { ThreadPool } from './pool.ts';
import { threadsFor } from './threadCount.ts';

export interface RunRequest {
  checked: CheckedCase;
  caseId: number | null;
  /** The steps whose frames are kept, in place of those that `output.every` chooses. */
  keptFrames?: number[];
  /** The most threads that may work on the run; by default, as many as there are cores. */
  threads?: number;
}

export interface QueueOptions extends RunObserver {
  /** How many runs are solved at once; 1 by default. */
  capacity?: number;
}

/** Solves runs in the order that they were added, and stores them in one project. */
export class RunQueue {
  private readonly project: Project;
  private readonly threads: ThreadPool;
  private readonly options: QueueOptions;
  private readonly jobs = new Map<number, Job>();

  constructor(project: Project, threads: ThreadPool, options: QueueOptions = {}) {
    this.project = project;
    this.threads = threads;
    this.options = options;
  }

  get size(): number {
    return this.jobs.size;
  }

  has(id: number): boolean {
    return this.jobs.has(id);
  }

  add({ checked, caseId, keptFrames, threads }: RunRequest): {
    summary: RunSummary;
    finished: Promise<Outcome>;
  } {
    const { source } = checked;
    const summary = this.project.runs.add({
      name: checked.name,
      caseId,
      caseText: checked.text,
      files: source.files,
      dimension: checked.estimate.dimension,
      fieldNames: checked.fieldNames,
      plannedSteps: checked.estimate.steps,
    });
    const task = {
      kind: 'solve',
      source,
      keptFrames,
      threads: threadsFor(checked.estimate, threads),
    } as const;
    const job = new Job(this.project, summary, task, this.options);
    this.jobs.set(summary.id, job);
    void job.finished.then(() => {
      this.jobs.delete(summary.id);
      this.startWaiting();
    });
    this.options.onChange?.(summary);
    this.startWaiting();
    return { summary: this.project.runs.summary(summary.id), finished: job.finished };
  }

  /** Resolves once the run has its final status. Does nothing for a run that is not in this queue. */
  async stop(id: number, reason: StopReason): Promise<void> {
    await this.jobs.get(id)?.stop(reason);
  }

  async stopAll(reason: StopReason): Promise<void> {
    await Promise.all([...this.jobs.values()].map((job) => job.stop(reason)));
  }

  private startWaiting(): void {
    const jobs = [...this.jobs.values()];
    const free = (this.options.capacity ?? 1) - jobs.filter(({ started }) => started).length;
    const waiting = jobs.filter(({ started }) => !started);
    for (const job of waiting.slice(0, Math.max(free, 0))) job.start(this.threads);
  }
}
