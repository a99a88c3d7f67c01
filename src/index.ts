// The library: solves cases in the calling thread, with no project file.
import { loadCase } from './engine/loadCase.ts';
import type { Case } from './model/case/index.ts';
import type { SimplexMesh } from './model/frame.ts';
import { addStep, NO_RESULTS } from './model/results.ts';
import type { Results, StepRecord } from './model/run.ts';
import { buildMesh, simulate as simulateProblem, type Step as SolverStep } from './solver/index.ts';

export { parseCase, type Case } from './model/case/index.ts';
export { InputError, RunError, StillmeshError, type Diagnostic, type Place } from './model/errors.ts';
export type { Frame, SimplexMesh } from './model/frame.ts';
export type { FieldRecord, FieldSummary, Results, StepRecord } from './model/run.ts';

export interface Step extends SolverStep {
  /** The background mesh, which is the same at every step. */
  mesh: SimplexMesh;
}

export interface SimulateOptions {
  /** The contents of the case's `inputFiles`, by their paths as the case writes them or as its patterns match them. */
  files?: ReadonlyMap<string, Uint8Array>;
}

/** Solves each step when it is asked for, from step 0, the initial state. Throws InputError or RunError. */
export function* simulate(parsed: Case, { files = new Map() }: SimulateOptions = {}): Generator<Step> {
  const { problem, fileMesh } = loadCase(parsed, files);
  const background = buildMesh(problem, fileMesh);
  const { dimension, points, cellToVertices } = background;
  const mesh = { dimension, points, cellToVertices };
  for (const step of simulateProblem(problem, background)) {
    yield { record: step.record, form: step.form, warnings: step.warnings, frame: () => step.frame(), mesh };
  }
}

/** What steps from step 0 on add up to: the figures of a run's summary. */
export function summarise(steps: Iterable<Pick<Step, 'record' | 'form' | 'warnings'>>): Results {
  let results = structuredClone(NO_RESULTS);
  let previous: StepRecord | undefined;
  for (const step of steps) {
    results = addStep(results, step, previous);
    previous = step.record;
  }
  return results;
}
