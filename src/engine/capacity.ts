import { totalmem } from 'node:os';
import { InputError } from '../model/errors.ts';
import type { SimplexMesh } from '../model/frame.ts';
import { checkLimit, formatSize } from '../model/limits.ts';
import type { Problem } from '../model/problem.ts';
import { estimate, type Estimate } from '../solver/index.ts';
import { countCells } from '../solver/mesh/mesh.ts';
import { MOST_BYTES } from '../solver/wasm/arena.ts';
import { availableMemory } from './memory.ts';

/** Cells, times the nodes in each, times the pairs of fields. Below it, a run takes some hundred megabytes at most. */
const SMALL_RUN = 100_000;

/** The estimate of a run, which is refused if it would not fit. */
export function checkedEstimate(problem: Problem, fileMesh?: SimplexMesh): Estimate {
  const result = estimate(problem, fileMesh);
  const { place } = problem.mesh;
  checkLimit('unknowns', result.unknowns, place);
  if (result.stepBytes > MOST_BYTES) {
    throw new InputError({
      place,
      cause: `A step would need about ${formatSize(result.stepBytes)} for its equations, and the solver holds ${formatSize(MOST_BYTES)}.`,
      fix: 'Lower mesh.refine or method.order, or raise mesh.size.',
    });
  }
  const available = availableMemory();
  if (result.memoryBytes <= available) return result;
  const isCapped = available < totalmem();
  throw new InputError({
    place,
    cause: `The run would need about ${formatSize(result.memoryBytes)} of memory, and ${isCapped ? 'this process is limited to' : 'this machine has'} ${formatSize(available)}.`,
    fix: `Lower mesh.refine, or raise mesh.size${isCapped ? ' or the limit' : ''}.`,
  });
}

/** Refuses the same, but spares a small run the estimate, which could take longer than the run. */
export function checkCapacity(problem: Problem, fileMesh?: SimplexMesh): void {
  const { mesh, method, dimension, fields } = problem;
  const size = countCells(mesh, fileMesh) * method.order ** dimension * fields.length ** 2;
  if (size > SMALL_RUN) checkedEstimate(problem, fileMesh);
}
