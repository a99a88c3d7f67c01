// The entry of the solver's worker thread. It performs one task at a time, or else assists another such thread
// or computes views.
import { parentPort, workerData } from 'node:worker_threads';
import { parseCase, type Case } from '../model/case/index.ts';
import { countCells } from '../solver/mesh/mesh.ts';
import { checkedEstimate } from './capacity.ts';
import { filesNamed, readCaseText, readInputFiles, type CaseFile, type CaseSource } from './caseSource.ts';
import { toFailure } from './failure.ts';
import { loadCase } from './loadCase.ts';
import { type Assignment, assist } from './solving/assistants.ts';
import { Checkpoints } from './solving/checkpoints.ts';
import type { CheckedCase, CheckTask, FromWorker, StepReport, Task, ToWorker } from './solving/messages.ts';
import { HeadStart } from './solving/headStart.ts';
import { solve } from './solving/solve.ts';
import { mayUseThreads } from './solving/threadCount.ts';
import { VIEW_ROLE } from './views/viewRole.ts';

/** A generous size for a step's record, so that runs without frames meet checkpoints too. */
const RECORD_BYTES = 4096;

const WORKER_FILE = new URL(import.meta.url);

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

/** Of the latest check, which a run mostly follows. */
let latest: HeadStart | undefined;

function replaceLatest(start?: HeadStart): void {
  latest?.assistants.employ(0);
  latest = start;
}

function takeHeadStart(source: CaseSource): HeadStart {
  if (!latest?.isFor(source)) replaceLatest(new HeadStart(WORKER_FILE, source));
  const start = latest!;
  latest = undefined;
  return start;
}

function check({ input, threads }: CheckTask): CheckedCase {
  const { parsed, source } = parse(input);
  const loaded = loadCase(parsed, source.files);
  const { problem, fileMesh } = loaded;
  // Input files can be large, and a check that no run follows should not hold on to them.
  replaceLatest(
    threads > 0 || source.files.size === 0 ? new HeadStart(WORKER_FILE, source, loaded) : undefined,
  );
  // It loads its code while the estimate leaves a core idle.
  if (threads > 1 && mayUseThreads(problem, countCells(problem.mesh, fileMesh))) latest?.assistants.employ(1);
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

async function perform(task: Task): Promise<void> {
  try {
    if (task.kind === 'check') post({ kind: 'checked', checked: check(task) });
    else
      for await (const report of solve(task, takeHeadStart(task.source))) {
        post(report);
        if (report.kind === 'step') await checkpoints.pass(sizeOf(report));
      }
    post({ kind: 'done' });
    if (task.kind === 'check' && task.threads > 0) latest?.workAhead();
  } catch (error) {
    post({ kind: 'failed', failure: toFailure(error) });
  }
}

const assignment = workerData as Assignment | typeof VIEW_ROLE | undefined;
if (assignment === VIEW_ROLE) {
  void import('./views/serveViews.ts').then(({ serveViews }) => serveViews(port));
} else if (assignment) {
  void assist(assignment, port);
} else {
  port.on('message', (message: ToWorker) =>
    message.kind === 'stored' ? checkpoints.confirmStored() : void perform(message),
  );
}
