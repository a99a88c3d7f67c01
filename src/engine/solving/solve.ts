import { RunError } from '../../model/errors.ts';
import type { StepRecord } from '../../model/run.ts';
import type { HeadStart } from './headStart.ts';
import type { Report, SolveTask } from './messages.ts';
import { newTracks, Relay } from './relay.ts';
import { reportOf } from './reports.ts';

/** Restart points are at least this far apart, and large ones farther, so that storing them costs about 1%. */
const RESTART = { leastMs: 500, bytesPerMs: 1000 };
/** Far above the linear solver's error, and far below that of any discretisation. */
const AGREEMENT = 1e-7;

/** Solves a task, and yields the mesh and each step that is not stored yet. */
export async function* solve(task: SolveTask, start: HeadStart): AsyncGenerator<Report> {
  const { lastFrameOnly, resumption } = task;
  const { assistants } = start;
  try {
    assistants.employ(task.threads - 1);
    const [{ problem }, mesh] = [start.case, start.mesh(task.threads > 1)];
    const { dimension, points, cellToVertices } = mesh;
    yield { kind: 'mesh', mesh: { dimension, points, cellToVertices } };

    const startedAt = process.hrtime.bigint();
    const stepper = start.stepper(mesh);
    const { memory } = stepper.history;
    const [track, ...others] = newTracks(
      task.threads,
      resumption?.point ? stepper.restore(resumption.point) : 0,
    );
    const spacing = Math.max(RESTART.leastMs, memory.byteLength / RESTART.bytesPerMs);
    let restartDue = performance.now() + spacing;
    const relay = new Relay(stepper, track, (step) => {
      const report = reportOf(step, problem, lastFrameOnly);
      if (performance.now() < restartDue || report.record.step === problem.time.steps) return report;
      restartDue = performance.now() + spacing;
      return { ...report, restartPoint: stepper.save(report.record.step) };
    });
    assistants.invite({ mesh, choice: stepper.choice, memory, lastFrameOnly }, others, (error) =>
      relay.abort(error),
    );

    const last = resumption?.last;
    for await (const report of relay.lead(startedAt)) {
      if (!last || report.record.step > last.step) yield report;
      else if (report.record.step === last.step) checkAgreement(report.record, last);
    }
  } finally {
    assistants.employ(0);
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
