import { RunError, StillmeshError } from '../../model/errors.ts';
import type { Problem } from '../../model/problem.ts';
import { keepsFrame } from '../../model/results.ts';
import type { RestartPoint, StepRecord } from '../../model/run.ts';
import { type Assistance, type Mesh, simulate } from '../../solver/index.ts';
import type { SolveTask, StepReport } from './messages.ts';

/** Restart points are at least this far apart, and large ones farther, so that storing them costs about 1%. */
const RESTART = { leastMs: 500, bytesPerMs: 1000 };
/** Far above the linear solver's error, and far below that of any discretisation. */
const AGREEMENT = 1e-7;

/** A restart point comes from the project, and only saves time: if the solver makes no sense of it, it starts over. */
function* stepsFrom(
  problem: Problem,
  mesh: Mesh,
  from?: RestartPoint,
  assistance?: Assistance,
): ReturnType<typeof simulate> {
  let hasStarted = false;
  try {
    for (const step of simulate(problem, mesh, { assistance, from })) {
      hasStarted = true;
      yield step;
    }
  } catch (error) {
    if (!from || hasStarted || error instanceof StillmeshError) throw error;
    yield* simulate(problem, mesh, { assistance });
  }
}

/** Solves a task, and yields what is to be stored of each step that is not stored yet. */
export function* stepReports(
  problem: Problem,
  mesh: Mesh,
  { lastFrameOnly, resumption }: SolveTask,
  assistance?: Assistance,
): Generator<StepReport> {
  const dueAfter = ({ byteLength }: Float64Array): number =>
    performance.now() + Math.max(RESTART.leastMs, byteLength / RESTART.bytesPerMs);
  let restartDue = dueAfter(mesh.points);
  for (const step of stepsFrom(problem, mesh, resumption?.point, assistance)) {
    const { record, form, warnings } = step;
    if (resumption && record.step <= resumption.last.step) {
      if (record.step === resumption.last.step) checkAgreement(record, resumption.last);
      continue;
    }
    const isLast = record.step === problem.time.steps;
    const frame = (lastFrameOnly ? isLast : keepsFrame(problem, record.step)) ? step.frame() : undefined;
    const restartPoint = !isLast && performance.now() > restartDue ? step.restartPoint() : undefined;
    if (restartPoint) restartDue = dueAfter(restartPoint.values);
    yield { kind: 'step', record, form, warnings, frame, restartPoint };
  }
}

/** A run must not be pieced together from the results of two methods. */
function checkAgreement(again: StepRecord, stored: StepRecord): void {
  const agrees = Object.entries(again.fields).every(([name, { l2, mass }]) => {
    const field = stored.fields[name];
    const allowed = AGREEMENT * l2;
    return (
      field !== undefined &&
      Math.abs(l2 - field.l2) <= allowed &&
      Math.abs(mass - field.mass) <= allowed * Math.sqrt(again.volume)
    );
  });
  if (agrees) return;
  throw new RunError({
    place: { step: stored.step, time: stored.time },
    cause:
      'The stored steps differ from what this release of Stillmesh computes, so the run cannot go on from them.',
    fix: 'Start a new run from its case, or resume with the release that started it.',
  });
}
