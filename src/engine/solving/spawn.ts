import { Worker } from 'node:worker_threads';

/** A step leaves large arrays and few objects, so with Node's young generation they would long wait to be freed. */
const YOUNG_GENERATION_MB = 6;

export function spawnSolver(workerFile: string | URL, workerData?: unknown): Worker {
  return new Worker(workerFile, {
    workerData,
    resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
  });
}
