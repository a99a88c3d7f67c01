// The library: solves cases in the calling thread, with no project file.
import { checkCapacity } from './engine/capacity.ts';
import { readCaseText, readInputFiles } from './engine/caseSource.ts';
import { explain } from './engine/failure.ts';
import { loadCase } from './engine/loadCase.ts';
import { parseCase as parseText } from './model/case/index.ts';
import type { Frame, SimplexMesh } from './model/frame.ts';
import type { Form } from './model/problem.ts';
import { addStep, NO_RESULTS } from './model/results.ts';
import type { Results, StepRecord } from './model/run.ts';
import { domainGrid, type Grid } from './solver/grid/index.ts';
import { buildMesh, simulate as simulateProblem } from './solver/index.ts';

export { InputError, RunError, StillmeshError, type Diagnostic, type Place } from './model/errors.ts';
export type { Frame, SimplexMesh } from './model/frame.ts';
export type { Dimension, Form } from './model/problem.ts';
export type { FieldRecord, FieldSummary, Results, StepRecord } from './model/run.ts';
export type { Grid } from './solver/grid/grid.ts';

export interface CaseOptions {
  /** Names the case in messages, and gives it its name if it has none. */
  file?: string;
  /** Each `PATH=VALUE`, such as `mesh.refine=4`, where VALUE is YAML. */
  overrides?: readonly string[];
  /** The contents of its input files, by their paths as the case writes them or as its patterns match them. */
  files?: ReadonlyMap<string, Uint8Array>;
}

/** A case without the faults that show before its input files are decoded. It is plain data, and can cross to a thread. */
export interface Case {
  readonly name: string;
  /** The text with the overrides written in and the comments kept. */
  readonly text: string;
  /** The other files that it needs, by their paths as it writes them. Those of snapshots may be patterns. */
  readonly inputFiles: string[];
  /** The contents of those files. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  /** What it was made from, to which messages refer. */
  readonly source: Omit<CaseOptions, 'files'> & { text: string };
}

export interface Step {
  record: StepRecord;
  form: Form;
  /** Those that are new in this step. */
  warnings: string[];
  /** The background mesh, which is the same at every step. */
  mesh: SimplexMesh;
  /** The finite element solution, as a project stores it. */
  frame(): Frame;
  /** The fields on the physical domain, cut at its boundary, as a VTK export has them. */
  domain(): Grid;
}

/** Reads the text of a case, YAML or JSON, and touches no file. Throws an InputError with every fault. */
export function parseCase(text: string, options: CaseOptions = {}): Case {
  const { file, overrides, files = new Map() } = options;
  return { ...parseText(text, { file, overrides }), files };
}

/** Reads a case file and the input files that it names, as `stillmesh run` does. Throws an InputError. */
export function readCase(path: string, options: Pick<CaseOptions, 'overrides'> = {}): Case {
  const parsed = parseCase(readCaseText(path), { file: path, overrides: options.overrides });
  try {
    return { ...parsed, files: readInputFiles(path, parsed.inputFiles) };
  } catch (error) {
    throw explain(error);
  }
}

/** Solves each step when it is asked for, from step 0, the initial state. Throws InputError or RunError. */
export function* simulate(parsed: Case): Generator<Step> {
  const { problem, fileMesh } = loadCase(parsed, parsed.files);
  checkCapacity(problem, fileMesh);
  const background = buildMesh(problem, fileMesh);
  const { dimension, points, cellToVertices } = background;
  const mesh = { dimension, points, cellToVertices };
  for (const { record, form, warnings, frame } of simulateProblem(problem, background)) {
    yield { record, form, warnings, mesh, frame, domain: () => domainGrid(mesh, frame()) };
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
