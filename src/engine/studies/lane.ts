import type { Report, Task } from '../solving/messages.ts';
import { ThreadPool } from '../solving/pool.ts';
import { SolverThread } from '../solving/thread.ts';

/** Outlives a run that it has completed, with its code compiled. */
class LastingThread extends SolverThread {
  private isIdle = false;

  override async perform(task: Task, onReport: (report: Report) => void): Promise<void> {
    this.isIdle = false;
    await super.perform(task, onReport);
    this.isIdle = true;
  }

  override async terminate(reason?: Error): Promise<void> {
    if (!this.isIdle) await super.terminate(reason);
  }

  end(): Promise<void> {
    return super.terminate();
  }
}

/** Solves one cell after another on one thread, since starting a thread costs more than a small cell does. */
export class Lane extends ThreadPool {
  private thread: LastingThread | undefined;

  override take(): SolverThread {
    if (!this.thread?.alive) this.thread = new LastingThread(this.workerFile);
    return this.thread;
  }

  /** Returns the thread's memory. The lane can be used again. */
  override async close(): Promise<void> {
    await this.thread?.end();
  }
}
