// The entry of the solver's worker thread. It performs one task at a time, or else assists another such thread
// or computes views.
import { parentPort, workerData } from 'node:worker_threads';
import { parseCase, type Case } from '../model/case/index.ts';
import { buildMesh, Preparer } from '../solver/index.ts';
import { checkedEstimate } from './capacity.ts';
import { filesNamed, readCaseText, readInputFiles, type CaseFile, type CaseSource } from './caseSource.ts';
import { toFailure } from './failure.ts';
import { loadCase } from './loadCase.ts';
import { type Assignment, assist, assistance, sharedMesh } from './solving/assistants.ts';
import { Checkpoints } from './solving/checkpoints.ts';
import type { CheckedCase, FromWorker, SolveTask, StepReport, Task, ToWorker } from './solving/messages.ts';
import { stepReports } from './solving/reports.ts';
import { serveViews } from './views/serveViews.ts';
import { VIEW_ROLE } from './views/viewThread.ts';

/** A generous size for a step's record, so that runs without frames meet checkpoints too. */
const RECORD_BYTES = 4096;

const port = parentPort!;
const checkpoints = new Checkpoints(() => post({ kind: 'checkpoint' }));

function post(message: FromWorker): void {
  port.postMessage(message);
}

function parse(input: CaseSource | CaseFile): { parsed: Case; source: CaseSource } {
  const { overrides } = input;
  const { text, file } = 'path' in input ? { text: readCaseText(input.path), file: input.path } : input;
  const parsed = parseCase(text, { file, overrides });
  const files =
    'path' in input
      ? readInputFiles(input.path, parsed.inputFiles)
      : filesNamed(parsed.inputFiles, input.files);
  return { parsed, source: { text, file, overrides, files } };
}

function check(input: CaseSource | CaseFile): CheckedCase {
  const { parsed, source } = parse(input);
  const { problem, fileMesh } = loadCase(parsed, source.files);
  const { cells, unknowns, memoryBytes, form, warnings } = checkedEstimate(problem, fileMesh);
  const { dimension, time } = problem;
  return {
    name: parsed.name,
    text: parsed.text,
    source,
    fieldNames: problem.fields.map(({ name }) => name),
    estimate: { dimension, steps: time.steps, cells, unknowns, memoryBytes, form, warnings },
  };
}

function sizeOf({ frame, restartPoint }: StepReport): number {
  const arrays = frame
    ? [frame.cells, frame.cellClasses, frame.levelSet, ...Object.values(frame.fields)]
    : [];
  if (restartPoint) arrays.push(restartPoint.values);
  return arrays.reduce((sum, array) => sum + array.buffer.byteLength, RECORD_BYTES);
}

function load({ text, file, overrides, files }: CaseSource): ReturnType<typeof loadCase> {
  return loadCase(parseCase(text, { file, overrides }), files);
}

async function solve(task: SolveTask): Promise<void> {
  const { source, threads } = task;
  const { problem, fileMesh } = load(source);
  const mesh = threads > 1 ? sharedMesh(buildMesh(problem, fileMesh)) : buildMesh(problem, fileMesh);
  const helped = threads > 1 ? assistance(new URL(import.meta.url), threads - 1, source, mesh) : undefined;
  const { dimension, points, cellToVertices } = mesh;
  post({ kind: 'mesh', mesh: { dimension, points, cellToVertices } });

  for (const report of stepReports(problem, mesh, task, helped)) {
    post(report);
    await checkpoints.pass(sizeOf(report));
  }
}

async function perform(task: Task): Promise<void> {
  try {
    if (task.kind === 'check') post({ kind: 'checked', checked: check(task.input) });
    else await solve(task);
    post({ kind: 'done' });
  } catch (error) {
    post({ kind: 'failed', failure: toFailure(error) });
  }
}

const assignment = workerData as Assignment | typeof VIEW_ROLE | undefined;
if (assignment === VIEW_ROLE) {
  serveViews(port);
} else if (assignment) {
  assist(new Preparer(load(assignment.source).problem, assignment.mesh, assignment.form), assignment);
} else {
  port.on('message', (message: ToWorker) =>
    message.kind === 'stored' ? checkpoints.confirmStored() : void perform(message),
  );
}
