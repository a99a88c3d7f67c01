import type { Worker } from 'node:worker_threads';
import { errorOf } from '../../model/client.ts';
import { RunError } from '../../model/errors.ts';
import { explain } from '../failure.ts';
import type { FromWorker, Report, Task, ToWorker } from './messages.ts';
import { spawnSolver } from './spawn.ts';

interface Pending {
  onReport(report: Report): void;
  resolve(): void;
  reject(error: Error): void;
}

/** A worker thread that runs the solver. It keeps the process alive only while it has a task. */
export class SolverThread {
  private readonly worker: Worker;
  private pending: Pending | undefined;
  private death: Error | undefined;

  constructor(workerFile: string) {
    this.worker = spawnSolver(workerFile);
    this.worker.on('message', (message: FromWorker) => this.receive(message));
    this.worker.on('error', (error) => (this.death ??= explain(error)));
    // By now every message has been delivered, which is not yet so when the error comes.
    this.worker.on('exit', (code) => {
      this.death ??= new RunError({
        place: {},
        cause: `The solver stopped unexpectedly (exit code ${code}).`,
        fix: 'Run the case again; if it stops again, try a coarser mesh.',
      });
      this.pending?.reject(this.death);
    });
    this.worker.unref();
  }

  get alive(): boolean {
    return !this.death;
  }

  perform(task: Task, onReport: (report: Report) => void): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.death) throw this.death;
      this.pending = { onReport, resolve, reject };
      this.worker.ref();
      this.post(task);
    });
  }

  post(message: ToWorker): void {
    this.worker.postMessage(message);
  }

  /** Takes effect at once, within a step too. A task under way rejects with `reason`. */
  async terminate(reason?: Error): Promise<void> {
    this.death ??= reason ?? new RunError({ place: {}, cause: 'The solver was stopped.', fix: 'Try again.' });
    await this.worker.terminate();
  }

  private receive(message: FromWorker): void {
    const { pending } = this;
    if (message.kind !== 'done' && message.kind !== 'failed') return pending?.onReport(message);
    this.pending = undefined;
    if (this.alive) this.worker.unref();
    if (message.kind === 'done') pending?.resolve();
    else pending?.reject(errorOf(message.failure));
  }
}
