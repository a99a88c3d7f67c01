import { basename } from 'node:path';
import type { ProjectInfo } from '../model/protocol.ts';
import { Project } from '../store/project.ts';
import { RunWatcher, type Emit } from './runWatcher.ts';
import type { ThreadPool } from './solving/pool.ts';
import { RunQueue } from './solving/queue.ts';
import { ViewThread } from './views/viewThread.ts';

export const PROJECT_EXTENSION = '.stillmesh';

export function projectInfo(path: string): ProjectInfo {
  return { path, name: basename(path, PROJECT_EXTENSION) };
}

/** An open project, with the work that is under way in it. */
export class Session {
  readonly project: Project;
  readonly queue: RunQueue;
  readonly watcher: RunWatcher;
  readonly views: ViewThread;
  private readonly closing = new AbortController();
  private readonly tasks = new Set<Promise<unknown>>();

  constructor(path: string, create: boolean, threads: ThreadPool, emit: Emit) {
    this.project = new Project(path, { create });
    this.views = new ViewThread(threads.workerFile, this.project);
    this.queue = new RunQueue(this.project, threads, {
      onChange: (summary) => this.watcher.changed(summary),
      onProgress: (progress) => emit('run.progress', progress),
    });
    try {
      this.watcher = new RunWatcher(this.project, emit, (id) => this.queue.has(id));
    } catch (error) {
      this.project.close();
      throw error;
    }
  }

  get busy(): boolean {
    return this.queue.size + this.tasks.size > 0;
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
    await Promise.allSettled([this.queue.stopAll('interrupted'), this.views.close(), ...this.tasks]);
    this.project.close();
  }
}
