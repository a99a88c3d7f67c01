import type { RunSummary } from '../../model/run.ts';
import type { Project } from '../../store/project.ts';
import { Job, type Outcome, type RunObserver, type StopReason } from './job.ts';
import type { CheckedCase, SolveTask } from './messages.ts';
import { newRun } from './newRun.ts';
import type { ThreadPool } from './pool.ts';
import { threadsFor } from './threadCount.ts';

export interface QueuedRun {
  summary: RunSummary;
  finished: Promise<Outcome>;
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

  /** `threads` is the most that may work on the run; by default, as many as there are cores. */
  add(checked: CheckedCase, caseId: number | null, threads?: number): QueuedRun {
    return this.enqueue(this.project.runs.add(newRun(checked, caseId)), checked, threads);
  }

  /** Lets a stopped run go on. `checked` is its own case. */
  resume(id: number, checked: CheckedCase, threads?: number): QueuedRun {
    return this.enqueue(this.project.runs.reopen(id), checked, threads);
  }

  /** Resolves once the run has its final status. Does nothing for a run that is not in this queue. */
  async stop(id: number, reason: StopReason): Promise<void> {
    await this.jobs.get(id)?.stop(reason);
  }

  async stopAll(reason: StopReason): Promise<void> {
    await Promise.all([...this.jobs.values()].map((job) => job.stop(reason)));
  }

  private enqueue(summary: RunSummary, { source, estimate }: CheckedCase, limit?: number): QueuedRun {
    const { id, studyId } = summary;
    const task: SolveTask = {
      kind: 'solve',
      source,
      lastFrameOnly: studyId !== undefined,
      threads: threadsFor(estimate, limit),
    };
    const job = new Job(this.project, summary, task, this.options);
    this.jobs.set(id, job);
    void job.finished.then(() => {
      this.jobs.delete(id);
      this.startWaiting();
    });
    this.options.onChange?.(summary);
    this.startWaiting();
    return { summary: this.project.runs.summary(id), finished: job.finished };
  }

  private startWaiting(): void {
    const jobs = [...this.jobs.values()];
    const free = (this.options.capacity ?? 1) - jobs.filter(({ started }) => started).length;
    const waiting = jobs.filter(({ started }) => !started);
    for (const job of waiting.slice(0, Math.max(free, 0))) job.start(this.threads);
  }
}
