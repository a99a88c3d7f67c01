import { Worker } from 'node:worker_threads';
import type { FrameDifference } from '../../solver/index.ts';
import type { Steps } from '../../store/steps.ts';
import { RemoteThread } from '../remoteThread.ts';
import type { Analyst, StoredFrame } from './analyst.ts';

type FrameKey = [runId: number, step: number];

async function spawn(): Promise<Worker> {
  const { url, role } = (await import('./analyst.ts')).ENTRY;
  return new Worker(new URL(url), { workerData: role });
}

/** Reads cases and compares frames without holding up the engine. */
export class AnalysisThread extends RemoteThread<Analyst> {
  constructor() {
    super({ spawn, work: 'The analysis' });
  }

  difference(steps: Steps, first: FrameKey, second: FrameKey): Promise<FrameDifference> {
    const read = ([id, step]: FrameKey): StoredFrame => ({
      frame: steps.packedFrame(id, step),
      mesh: steps.packedMesh(id),
      step,
    });
    return this.call('difference', read(first), read(second));
  }
}
