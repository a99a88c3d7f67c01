import type { Worker } from 'node:worker_threads';
import { RunError } from '../model/errors.ts';
import { link, type Remote } from './remote.ts';

interface ThreadSetup {
  spawn(): Worker | Promise<Worker>;
  /** What the thread may call in turn. */
  offered?: object;
  /** For messages: what the thread does, as in "The analysis". */
  work: string;
}

/** An object on a thread of its own, which starts when first needed and keeps the process alive only during calls. */
export class RemoteThread<Target> {
  private readonly setup: ThreadSetup;
  private running?: Promise<{ worker: Worker; call: Remote<Target> }>;
  private openCalls = 0;

  constructor(setup: ThreadSetup) {
    this.setup = setup;
  }

  readonly call: Remote<Target> = async (name, ...parameters) => {
    const { worker, call } = await (this.running ??= this.start());
    this.openCalls++;
    worker.ref();
    try {
      return await call(name, ...parameters);
    } finally {
      if (--this.openCalls === 0) worker.unref();
    }
  };

  async close(): Promise<void> {
    await (await this.running)?.worker.terminate();
  }

  private async start(): NonNullable<RemoteThread<Target>['running']> {
    const { spawn, offered = {}, work } = this.setup;
    const worker = await spawn();
    const { call, fail } = link<Target>(worker, () => offered);
    let cause = `${work} was stopped, because the project was closed.`;
    worker.on('error', ({ message }: Error) => (cause = `${work} failed: ${message}.`));
    worker.on('exit', () => {
      this.running = undefined;
      fail(new RunError({ place: {}, cause, fix: 'Try again.' }));
    });
    return { worker, call };
  }
}
