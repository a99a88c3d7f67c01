// Runs the trials of one target, in a thread that can be stopped if one of them hangs.
import { parentPort, workerData } from 'node:worker_threads';
import { randomFor, TARGETS } from './targets.ts';
import type { Outcome } from './trial.ts';

/** No input here has more than some kilobytes. */
const MOST_NEW_BYTES = 128 * 2 ** 20;

export interface Assignment {
  target: string;
  seed: number;
  first: number;
  end: number;
  /** Holds the number of the current trial. */
  progress: Int32Array;
}

export interface Report {
  counts: Record<Outcome, number>;
  slowestSeconds: number;
  faults: { index: number; message: string; input: string }[];
}

const { target, seed, first, end, progress } = workerData as Assignment;
const report: Report = { counts: { checked: 0, sound: 0, refused: 0 }, slowestSeconds: 0, faults: [] };
let held = process.memoryUsage().arrayBuffers;
for (let index = first; index < end; index++) {
  Atomics.store(progress, 0, index);
  const started = performance.now();
  let input: string | Uint8Array = '';
  try {
    const outcome = TARGETS[target].trial(randomFor(seed, index), (made) => (input = made));
    const growth = -held + (held = process.memoryUsage().arrayBuffers);
    if (growth > MOST_NEW_BYTES) throw new Error(`Allocated ${growth} bytes`);
    report.counts[outcome]++;
  } catch (error) {
    const shown = typeof input === 'string' ? input : Buffer.from(input).toString('base64');
    report.faults.push({ index, message: (error as Error).stack ?? String(error), input: shown });
  }
  report.slowestSeconds = Math.max(report.slowestSeconds, (performance.now() - started) / 1000);
}
parentPort!.postMessage(report);
