import type { SimplexMesh } from '../../model/frame.ts';
import type { RunProgress } from '../../model/protocol.ts';
import { addStep } from '../../model/results.ts';
import type { Results, RunSummary, StepRecord } from '../../model/run.ts';
import { type PackedMesh, packFrame, packMesh } from '../../store/packing.ts';
import { packRestartPoint } from '../../store/restartPoints.ts';
import type { Steps } from '../../store/steps.ts';
import { installation } from '../installation.ts';
import type { StepReport } from './messages.ts';

/** The weight of the latest step in the pace, once there are enough steps. */
const PACE_WEIGHT = 0.05;

/** Gathers the steps of one run and stores them in batches, since every transaction waits for the disk. */
export class Recorder {
  private readonly store: Steps;
  private readonly run: RunSummary;
  private readonly onStored: (progress: RunProgress) => void;
  private readonly packing = new AbortController();
  private mesh: Promise<PackedMesh> | undefined;
  private waiting: StepReport[] = [];
  private results: Results;
  private previous: StepRecord | undefined;
  private secondsPerStep = 0;
  private flushes: Promise<void> = Promise.resolve();

  /** `previous` is the last step that the run has stored already. */
  constructor(
    store: Steps,
    run: RunSummary,
    previous: StepRecord | undefined,
    onStored: Recorder['onStored'],
  ) {
    this.store = store;
    this.run = this.results = run;
    this.previous = previous;
    if (run.steps > 0) this.secondsPerStep = run.seconds.total / run.steps;
    this.onStored = onStored;
  }

  setMesh(mesh: SimplexMesh): void {
    // Packed while the first step is solved. A failure shows in the flush.
    (this.mesh = packMesh(mesh, this.packing.signal)).catch(() => {});
  }

  /** Gives up a mesh that is still being packed, and the steps that wait for it. */
  hurry(): void {
    this.packing.abort();
  }

  add(step: StepReport): void {
    this.waiting.push(step);
  }

  /** Stores all that has been added. After one failure every flush fails, so the stored steps have no gap. */
  flush(): Promise<void> {
    this.flushes = this.flushes.then(() => this.storeWaiting());
    return this.flushes;
  }

  private async storeWaiting(): Promise<void> {
    const reports = this.waiting.splice(0);
    if (reports.length === 0) return;
    const point = reports.findLast((report) => report.restartPoint)?.restartPoint;
    let mesh: PackedMesh | undefined;
    try {
      mesh = await this.mesh;
    } catch (error) {
      if (this.packing.signal.aborted) return;
      throw error;
    }
    const [frames, restartPoint] = await Promise.all([
      Promise.all(reports.map(({ frame }) => frame && packFrame(frame))),
      point && packRestartPoint(point, installation().version),
    ]);
    this.mesh = undefined;
    for (const report of reports) this.tally(report);
    const { id, plannedSteps } = this.run;
    const steps = reports.map(({ record }, i) => ({ record, frame: frames[i] }));
    this.store.append(id, { mesh, steps, results: this.results, restartPoint });

    const { step, time } = steps[steps.length - 1].record;
    const secondsLeft = step > 0 ? this.secondsPerStep * (plannedSteps - step) : null;
    this.onStored({ id, step, plannedSteps, time, secondsLeft });
  }

  private tally(report: StepReport): void {
    const { step, seconds } = report.record;
    this.results = addStep(this.results, report, this.previous);
    this.previous = report.record;
    // The first steps include setting up and compiling, so their weight falls off faster than in a mean.
    const weight = Math.max(2 / (step + 1), PACE_WEIGHT);
    if (step > 0) this.secondsPerStep += weight * (seconds - this.secondsPerStep);
  }
}
