import { availableParallelism } from 'node:os';
import type { Problem } from '../../model/problem.ts';
import type { CaseEstimate } from '../../model/protocol.ts';
import { availableMemory } from '../memory.ts';

/** Beyond this many, the one thread that solves cannot keep up with those that prepare. */
const MOST_USEFUL = 4;
/** A run of fewer unknowns times steps is over before another thread has started and warmed up. */
const LEAST_WORK = 150_000;

function isShort({
  unknowns,
  steps,
  dimension,
}: Pick<CaseEstimate, 'unknowns' | 'steps' | 'dimension'>): boolean {
  return unknowns * steps * (dimension === 3 ? 5 : 1) < LEAST_WORK;
}

/** A guess before the estimate, for a domain that takes up half of the mesh. */
export function mayUseThreads({ dimension, method, time, fields }: Problem, cells: number): boolean {
  const unknowns = (cells / (dimension === 2 ? 4 : 12)) * method.order ** dimension * fields.length;
  return availableParallelism() > 1 && !isShort({ unknowns, steps: time.steps, dimension });
}

/** How many threads a run is given, within the user's limit. Each further one holds a step or two in memory. */
export function threadsFor(estimate: CaseEstimate, limit = Infinity): number {
  if (isShort(estimate)) return 1;
  const affordable = Math.floor(availableMemory() / estimate.memoryBytes);
  return Math.max(1, Math.min(limit, MOST_USEFUL, availableParallelism(), affordable));
}
