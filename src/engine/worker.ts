// The entry of the solver's worker thread. It performs one task at a time, or else assists another such thread
// or computes views.
import { isDeepStrictEqual } from 'node:util';
import { parentPort, workerData } from 'node:worker_threads';
import { parseCase, type Case } from '../model/case/index.ts';
import { checkedEstimate } from './capacity.ts';
import { filesNamed, readCaseText, readInputFiles, type CaseFile, type CaseSource } from './caseSource.ts';
import { toFailure } from './failure.ts';
import { loadCase, type LoadedCase, loadSource } from './loadCase.ts';
import { type Assignment, assist } from './solving/assistants.ts';
import { Checkpoints } from './solving/checkpoints.ts';
import type { CheckedCase, FromWorker, StepReport, Task, ToWorker } from './solving/messages.ts';
import { solve } from './solving/solve.ts';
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

/** A run mostly follows the check of its case, and finds here what that has loaded. */
let checked: { source: CaseSource; loaded: LoadedCase } | undefined;

function load(source: CaseSource): LoadedCase {
  const known = checked;
  checked = undefined;
  return known && isDeepStrictEqual(known.source, source) ? known.loaded : loadSource(source);
}

function check(input: CaseSource | CaseFile): CheckedCase {
  const { parsed, source } = parse(input);
  checked = undefined;
  const loaded = loadCase(parsed, source.files);
  const { problem, fileMesh } = loaded;
  const { cells, unknowns, memoryBytes, form, warnings } = checkedEstimate(problem, fileMesh);
  const { dimension, time } = problem;
  // Images and paths that are traced keep what they have computed, which no run may depend on.
  if (source.files.size === 0 && problem.boundaryMotion !== 'carried') checked = { source, loaded };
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

async function perform(task: Task): Promise<void> {
  try {
    if (task.kind === 'check') post({ kind: 'checked', checked: check(task.input) });
    else
      for await (const report of solve(task, new URL(import.meta.url), load)) {
        post(report);
        if (report.kind === 'step') await checkpoints.pass(sizeOf(report));
      }
    post({ kind: 'done' });
  } catch (error) {
    post({ kind: 'failed', failure: toFailure(error) });
  }
}

const assignment = workerData as Assignment | typeof VIEW_ROLE | undefined;
if (assignment === VIEW_ROLE) {
  serveViews(port);
} else if (assignment) {
  void assist(loadSource(assignment.task.source).problem, assignment, port);
} else {
  port.on('message', (message: ToWorker) =>
    message.kind === 'stored' ? checkpoints.confirmStored() : void perform(message),
  );
}
