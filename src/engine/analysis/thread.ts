import { Worker } from 'node:worker_threads';
import { RunError } from '../../model/errors.ts';
import type { FrameDifference } from '../../solver/index.ts';
import type { Steps } from '../../store/steps.ts';
import { link, type Remote } from '../views/remote.ts';
import type { Analyst, ENTRY, StoredFrame } from './analyst.ts';

type FrameKey = [runId: number, step: number];

/** Reads cases and compares frames without holding up the engine. It starts when first needed. */
export class AnalysisThread {
  private running?: { worker: Worker; call: Remote<Analyst> };
  private openCalls = 0;

  readonly call: Remote<Analyst> = async (name, ...parameters) => {
    const entry = (await import('./analyst.ts')).ENTRY;
    const { worker, call } = (this.running ??= this.start(entry));
    this.openCalls++;
    worker.ref();
    try {
      return await call(name, ...parameters);
    } finally {
      if (--this.openCalls === 0) worker.unref();
    }
  };

  difference(steps: Steps, first: FrameKey, second: FrameKey): Promise<FrameDifference> {
    const read = ([id, step]: FrameKey): StoredFrame => ({
      frame: steps.packedFrame(id, step),
      mesh: steps.packedMesh(id),
      step,
    });
    return this.call('difference', read(first), read(second));
  }

  async close(): Promise<void> {
    await this.running?.worker.terminate();
  }

  private start({ url, role }: typeof ENTRY): NonNullable<AnalysisThread['running']> {
    const worker = new Worker(new URL(url), { workerData: role });
    const { call, fail } = link<Analyst>(worker, () => ({}));
    let cause = 'The analysis was stopped.';
    worker.on('error', ({ message }: Error) => (cause = `The analysis failed: ${message}.`));
    worker.on('exit', () => {
      this.running = undefined;
      fail(new RunError({ place: {}, cause, fix: 'Try again.' }));
    });
    return { worker, call };
  }
}
