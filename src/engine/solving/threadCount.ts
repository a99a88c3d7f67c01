import { availableParallelism } from 'node:os';
import type { CaseEstimate } from '../../model/protocol.ts';
import { availableMemory } from '../memory.ts';

/** Beyond this many, the one thread that solves cannot keep up with those that prepare. */
const MOST_USEFUL = 4;
/** A run of fewer unknowns times steps is over before another thread has started and warmed up. */
const LEAST_WORK = 150_000;

/** How many threads a run is given, within the user's limit. Each further one holds a step or two in memory. */
export function threadsFor(
  { unknowns, steps, dimension, memoryBytes }: CaseEstimate,
  limit = Infinity,
): number {
  if (unknowns * steps * (dimension === 3 ? 5 : 1) < LEAST_WORK) return 1;
  const affordable = Math.floor(availableMemory() / memoryBytes);
  return Math.max(1, Math.min(limit, MOST_USEFUL, availableParallelism(), affordable));
}
