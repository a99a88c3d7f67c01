import type { Frame, SimplexMesh } from '../../model/frame.ts';
import type { Form } from '../../model/problem.ts';
import type { CaseEstimate, Failure } from '../../model/protocol.ts';
import type { RestartPoint, StepRecord } from '../../model/run.ts';
import type { CaseFile, CaseSource } from '../caseSource.ts';

/** A case that has been loaded and found valid. */
export interface CheckedCase {
  name: string;
  /** With the overrides applied. */
  text: string;
  /** With only those input files that the case uses. */
  source: CaseSource;
  fieldNames: string[];
  estimate: CaseEstimate;
}

export interface SolveTask {
  kind: 'solve';
  source: CaseSource;
  /** In place of the frames that `output.every` chooses. */
  lastFrameOnly?: boolean;
  /** How many threads may work on the run. */
  threads: number;
  resumption?: Resumption;
}

/** A run goes on after its `last` stored step. Steps up to that one are solved again, from `point` or the start. */
export interface Resumption {
  last: StepRecord;
  point?: RestartPoint;
}

export interface CheckTask {
  kind: 'check';
  input: CaseSource | CaseFile;
  /** The most that a run which follows at once may use; 0 if none does. */
  threads: number;
}

export type Task = CheckTask | SolveTask;

/** `stored` answers a checkpoint. */
export type ToWorker = Task | { kind: 'stored' };

export interface StepReport {
  kind: 'step';
  record: StepRecord;
  form: Form;
  warnings: string[];
  frame?: Frame;
  restartPoint?: RestartPoint;
}

/** A checkpoint asks that all that came before it be stored. The worker sends no other until it is answered. */
export type Report =
  | { kind: 'checked'; checked: CheckedCase }
  | { kind: 'mesh'; mesh: SimplexMesh }
  | StepReport
  | { kind: 'checkpoint' };

export type FromWorker = Report | { kind: 'done' } | { kind: 'failed'; failure: Failure };
