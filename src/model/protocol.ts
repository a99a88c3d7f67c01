import { z } from 'zod';
import type { Comparison } from './compare.ts';
import type { Diagnostic } from './errors.ts';
import type { SimplexMesh } from './frame.ts';
import type { Inputs } from './inputs.ts';
import type { Dimension, Form } from './problem.ts';
import type { RunSummary, StepRecord } from './run.ts';
import { MAX_LEVEL, type Study, type StudyEstimate } from './study.ts';
import { VIEW_REQUESTS, type ViewReplies } from './viewRequests.ts';

/** One end of a connection. Messages are structured-clonable and may hold typed arrays. */
export interface Channel {
  post(message: unknown): void;
  onMessage(listener: (message: unknown) => void): void;
  onClose(listener: () => void): void;
}

export interface ProjectInfo {
  path: string;
  /** The file's name without `.stillmesh`. */
  name: string;
}

export interface FolderListing {
  path: string;
  /** Null at the top of what may be browsed. */
  parent: string | null;
  /** Folders first, then in natural order, without hidden entries. */
  entries: { name: string; path: string; kind: 'folder' | 'project' | 'case' | 'file' }[];
}

export interface Example {
  id: string;
  name: string;
  description: string;
  text: string;
}

export interface InputFile {
  /** The path as the case writes it. */
  name: string;
  size: number;
}

export interface StoredCase {
  id: number;
  /** The `name` in the text, or the last one that could be read. */
  name: string;
  text: string;
  files: InputFile[];
  /** ISO 8601. */
  modified: string;
}

export interface CaseEstimate {
  dimension: Dimension;
  steps: number;
  cells: number;
  unknowns: number;
  memoryBytes: number;
  form: Form;
  warnings: string[];
}

/** There is an estimate exactly when there are no diagnostics. */
export interface CaseCheck {
  diagnostics: Diagnostic[];
  estimate?: CaseEstimate;
}

export interface FrameInfo {
  step: number;
  time: number;
}

export interface RunDetails {
  summary: RunSummary;
  /** The case that it was started from, while that exists. */
  caseId: number | null;
  caseText: string;
  files: InputFile[];
  notes: string;
  dimension: Dimension;
  /** Of the background mesh, with `dimension` coordinates each. Null until the mesh is built. */
  bounds: { min: number[]; max: number[] } | null;
  fieldNames: string[];
  frames: FrameInfo[];
}

export interface RunProgress {
  id: number;
  step: number;
  plannedSteps: number;
  time: number;
  /** Null until there is a step to judge by. */
  secondsLeft: number | null;
}

const id = z.int().positive();
const step = z.int().nonnegative();
const path = z
  .string()
  .min(1)
  .max(4096)
  .regex(/^[^\0]*$/);
const text = z.string().max(4_000_000);
const nothing = z.strictObject({});
const level = z.int().min(0).max(MAX_LEVEL);
const plan = z.strictObject({
  space: z.tuple([level, level]).optional(),
  time: z.tuple([level, level]).optional(),
  diagonal: z.boolean().optional(),
  vary: z.array(z.strictObject({ path, values: z.array(text) })).optional(),
});

/** The parameters of every method. Relative paths start at the engine's folder. */
export const REQUESTS = {
  ...VIEW_REQUESTS,
  'project.current': nothing,
  /** With `create`, a missing file is created and `.stillmesh` added if absent; an existing project is opened. */
  'project.open': z.strictObject({ path, create: z.boolean().optional() }),
  /** Copies the open project to a new file and opens the copy. An existing file is never replaced. */
  'project.saveAs': z.strictObject({ path }),
  'project.recent': nothing,
  'folder.list': z.strictObject({ path: path.optional() }),
  'folder.create': z.strictObject({ parent: path, name: path }),
  'examples.list': nothing,
  'cases.list': nothing,
  /** Without `id` it adds a case. Invalid text is saved too. */
  'cases.save': z.strictObject({ id: id.optional(), text }),
  /** Adds a case with this text and the input files of the case `id`. */
  'cases.copy': z.strictObject({ id, text }),
  'cases.delete': z.strictObject({ id }),
  /** `id` names the case whose input files the text may use. */
  'cases.check': z.strictObject({ id: id.optional(), text }),
  'cases.import': z.strictObject({ path }),
  /** Adds an example as a case, with its input files. */
  'cases.fromExample': z.strictObject({ id: z.string().regex(/^[\w-]+$/) }),
  /** What the files that the text names hold, of those that the case has; `readDesign` takes it. */
  'cases.inputs': z.strictObject({ id, text }),
  'cases.attach': z.strictObject({ id, name: path, bytes: z.instanceof(Uint8Array) }),
  /** Removes input files from a case. Runs keep theirs. */
  'cases.detach': z.strictObject({ id, names: z.array(path) }),
  /** The mesh in one of a case's input files. */
  'cases.mesh': z.strictObject({ id, name: path }),
  /** Adds a case with the text and input files of a run. */
  'cases.fromRun': z.strictObject({ runId: id }),
  /** Runs the case as it is saved. An invalid case is refused and leaves no run. */
  'runs.start': z.strictObject({ caseId: id }),
  'runs.resume': z.strictObject({ id }),
  'runs.cancel': z.strictObject({ id }),
  'runs.list': nothing,
  'runs.get': z.strictObject({ id }),
  /** The steps from `from` on. */
  'runs.series': z.strictObject({ id, from: step.optional() }),
  'runs.update': z.strictObject({
    id,
    name: z.string().trim().min(1).max(1000).optional(),
    notes: text.optional(),
  }),
  'runs.delete': z.strictObject({ id }),
  'runs.exportVtk': z.strictObject({ id, folder: path, activeMesh: z.boolean().optional() }),
  /** An existing file is replaced only if it is an earlier export, or with `overwrite`. */
  'runs.exportCsv': z.strictObject({ id, path, overwrite: z.boolean().optional() }),
  /** Fields are compared with the first run's at `time`, or else at the last time that both have stored. */
  'runs.compare': z.strictObject({ ids: z.array(id).min(2).max(100), time: z.number().optional() }),
  /** Refuses what `studies.start` would refuse. */
  'studies.estimate': z.strictObject({ caseId: id, plan }),
  /** Studies the case as it is saved. If the same study is stored already, that one is resumed. */
  'studies.start': z.strictObject({ caseId: id, plan }),
  /** Runs the cells that are not done, with the case as it was. */
  'studies.resume': z.strictObject({ id }),
  'studies.cancel': z.strictObject({ id }),
  'studies.list': nothing,
  'studies.get': z.strictObject({ id }),
  /** With the runs that it started, but for those that another study uses. */
  'studies.delete': z.strictObject({ id }),
};

export type Method = keyof typeof REQUESTS;
export type Params<M extends Method> = z.input<(typeof REQUESTS)[M]>;
export type CheckedParams<M extends Method> = z.output<(typeof REQUESTS)[M]>;

export interface Replies extends ViewReplies {
  'project.current': ProjectInfo | null;
  'project.open': ProjectInfo;
  'project.saveAs': ProjectInfo;
  /** Latest first. */
  'project.recent': ProjectInfo[];
  'folder.list': FolderListing;
  'folder.create': { path: string };
  'examples.list': Example[];
  /** Oldest first, like `runs.list`. */
  'cases.list': StoredCase[];
  'cases.save': StoredCase;
  'cases.copy': StoredCase;
  'cases.delete': null;
  'cases.check': CaseCheck;
  'cases.import': StoredCase;
  'cases.fromExample': StoredCase;
  'cases.inputs': Inputs;
  'cases.attach': StoredCase;
  'cases.detach': StoredCase;
  'cases.mesh': SimplexMesh | null;
  'cases.fromRun': StoredCase;
  'runs.start': RunSummary;
  'runs.resume': RunSummary;
  'runs.cancel': RunSummary;
  'runs.list': RunSummary[];
  'runs.get': RunDetails;
  'runs.series': StepRecord[];
  'runs.update': RunSummary;
  'runs.delete': null;
  /** The .pvd files, the domain's first. */
  'runs.exportVtk': { collections: string[]; frames: number };
  'runs.exportCsv': { path: string; rows: number };
  'runs.compare': Comparison;
  'studies.estimate': StudyEstimate;
  'studies.start': Study;
  'studies.resume': Study;
  'studies.cancel': Study;
  'studies.list': Study[];
  'studies.get': Study;
  'studies.delete': null;
}

export interface Events {
  'project.changed': ProjectInfo;
  /** A run was added, or its status, name or notes changed, in this process or another. */
  'run.changed': RunSummary;
  'run.deleted': { id: number };
  /** Throttled. All steps up to `step` are stored; `summary` covers them. */
  'run.progress': RunProgress & { summary: RunSummary };
  /** A study was added, or it or one of its cells changed. */
  'study.changed': Study;
  'study.deleted': { id: number };
  'export.progress': { id: number; done: number; total: number };
}

export type EventName = keyof Events;

/** An error as it crosses a channel: `input` for an InputError, `run` for any other. */
export interface Failure {
  kind: 'input' | 'run';
  diagnostics: Diagnostic[];
}

export interface RequestMessage {
  id: number;
  method: Method;
  params: unknown;
}

export type EngineMessage =
  { id: number; result: unknown } | { id: number; failure: Failure } | { event: EventName; data: unknown };
