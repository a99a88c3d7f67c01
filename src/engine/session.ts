import { basename } from 'node:path';
import type { ProjectInfo } from '../model/protocol.ts';
import { Project } from '../store/project.ts';
import { AnalysisThread } from './analysis/thread.ts';
import { RunWatcher, type Emit } from './runWatcher.ts';
import type { RunObserver } from './solving/job.ts';
import type { ThreadPool } from './solving/pool.ts';
import { RunQueue } from './solving/queue.ts';
import { StudyRunner } from './studies/runner.ts';
import { ViewThread } from './views/viewThread.ts';

export const PROJECT_EXTENSION = '.stillmesh';

export function projectInfo(path: string): ProjectInfo {
  return { path, name: basename(path, PROJECT_EXTENSION) };
}

/** An open project, with the work that is under way in it. */
export class Session {
  readonly project: Project;
  readonly queue: RunQueue;
  readonly studies: StudyRunner;
  readonly threads: ThreadPool;
  readonly analysis: AnalysisThread;
  readonly watcher: RunWatcher;
  readonly views: ViewThread;
  private readonly closing = new AbortController();
  private readonly tasks = new Set<Promise<unknown>>();

  constructor(path: string, create: boolean, threads: ThreadPool, emit: Emit) {
    this.project = new Project(path, { create });
    this.views = new ViewThread(threads.workerFile, this.project);
    this.threads = threads;
    this.analysis = new AnalysisThread();
    const observer: RunObserver = {
      onChange: (summary) => this.watcher.changed(summary),
      onProgress: (progress) => emit('run.progress', progress),
    };
    this.queue = new RunQueue(this.project, threads, observer);
    this.studies = new StudyRunner(this, {
      ...observer,
      onStudy: (study) => this.watcher.studyChanged(study),
      onDiscard: (id) => this.watcher.deleted(id),
    });
    try {
      this.watcher = new RunWatcher(
        this.project,
        emit,
        (id) => this.queue.has(id) || this.studies.hasRun(id),
      );
    } catch (error) {
      this.project.close();
      throw error;
    }
  }

  get busy(): boolean {
    return this.queue.size + this.studies.size + this.tasks.size > 0;
  }

  async cancelRun(id: number): Promise<void> {
    await Promise.all([this.queue.stop(id, 'cancelled'), this.studies.stopRun(id, 'cancelled')]);
  }

  /** Keeps the project open until `work` ends. The signal asks it to end early. */
  hold<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const task = work(this.closing.signal).finally(() => this.tasks.delete(task));
    this.tasks.add(task);
    return task;
  }

  async close(): Promise<void> {
    this.watcher.stop();
    this.closing.abort();
    await Promise.allSettled([
      this.queue.stopAll('interrupted'),
      this.studies.stopAll('interrupted'),
      this.views.close(),
      ...this.tasks,
    ]);
    await this.analysis.close();
    this.project.close();
  }
}
