import { availableParallelism } from 'node:os';
import type { Study } from '../../model/study.ts';
import { describeCell } from '../../model/studyPlan.ts';
import { installation } from '../installation.ts';
import { Job, type RunObserver, type StopReason } from '../solving/job.ts';
import type { CheckedCase, SolveTask } from '../solving/messages.ts';
import { newRun } from '../solving/newRun.ts';
import { availableMemory } from '../memory.ts';
import { Lane } from './lane.ts';
import { measureCells } from './measuring.ts';
import type { PlannedStudy, Services } from './planning.ts';
import { schedule } from './schedule.ts';

/** The rest is left to the store, the window and other programs. */
const MEMORY_SHARE = 0.75;
/** After a cell that needs more, its thread is ended to return the memory. */
const LASTING_BYTES = 512 * 2 ** 20;

/** Telling of a study reads all its cells, so it is done at most this often, and for a large one less. */
const NEWS_MS = 100;

export interface StudyObserver extends RunObserver {
  onStudy?(study: Study): void;
  onDiscard?(runId: number): void;
}

interface Underway {
  controller: AbortController;
  ended: Promise<unknown>;
}

/** Works through studies in the order that they were started, with the cells of each in parallel. */
export class StudyRunner {
  private readonly services: Services;
  private readonly observer: StudyObserver;
  private readonly underway = new Map<number, Underway>();
  private readonly jobs = new Map<number, { job: Job; studyId: number }>();
  /** They pass from one study to the next that waits. */
  private readonly lanes: Lane[] = [];
  private turn: Promise<unknown> = Promise.resolve();

  constructor(services: Services, observer: StudyObserver = {}) {
    this.services = services;
    this.observer = observer;
  }

  get size(): number {
    return this.underway.size;
  }

  hasRun(id: number): boolean {
    return this.jobs.has(id);
  }

  /** `finished` rejects only for a fault outside the cells, such as a full disk. */
  start(planned: PlannedStudy, threads = Infinity): { study: Study; finished: Promise<Study> } {
    const { studies } = this.services.project;
    const { id, discarded } = studies.open(planned, installation().version);
    for (const runId of discarded) this.observer.onDiscard?.(runId);
    studies.live.add(id);
    const controller = new AbortController();
    const { signal } = controller;
    const stopped = new Promise((resolve) => signal.addEventListener('abort', resolve));
    const finished = Promise.race([this.turn, stopped])
      .then(() => this.work(id, planned, Math.min(threads, availableParallelism()), signal))
      .finally(() => {
        studies.live.delete(id);
        this.underway.delete(id);
        if (this.underway.size === 0) for (const lane of this.lanes) void lane.close();
        this.tell(id);
      })
      .then(() => studies.get(id));
    this.underway.set(id, { controller, ended: finished.catch(() => {}) });
    this.turn = Promise.allSettled([this.turn, finished]);
    this.tell(id);
    return { study: studies.get(id), finished };
  }

  /** Resolves once it has stopped. Does nothing for a study that is not under way here. */
  async stop(id: number, reason: StopReason): Promise<void> {
    const underway = this.underway.get(id);
    underway?.controller.abort();
    for (const { job, studyId } of this.jobs.values()) if (studyId === id) void job.stop(reason);
    await underway?.ended;
  }

  /** The study goes on without this cell. */
  async stopRun(id: number, reason: StopReason): Promise<void> {
    await this.jobs.get(id)?.job.stop(reason);
  }

  async stopAll(reason: StopReason): Promise<void> {
    await Promise.all([...this.underway.keys()].map((id) => this.stop(id, reason)));
  }

  private tell(id: number): void {
    this.observer.onStudy?.(this.services.project.studies.get(id));
  }

  private async work(id: number, planned: PlannedStudy, count: number, signal: AbortSignal): Promise<void> {
    const pieces = planned.cells.flatMap(({ checked }, position) => {
      if (!checked) return [];
      const { unknowns, steps, memoryBytes } = checked.estimate;
      return { position, checked, work: unknowns * steps, memoryBytes };
    });
    const { lanes } = this;
    while (lanes.length < count) lanes.push(new Lane(this.services.threads.workerFile));
    const memoryBytes = MEMORY_SHARE * availableMemory();
    let measuring: Promise<unknown> | undefined;
    let hasNews = true;
    // This only fills the table early. A fault that lasts shows in the pass at the end.
    const timer = setInterval(
      () => {
        if (!hasNews || measuring) return;
        hasNews = false;
        measuring = measureCells(this.services, id, signal)
          .then(() => this.tell(id))
          .catch(() => {})
          .finally(() => (measuring = undefined));
      },
      Math.max(NEWS_MS, pieces.length),
    );
    try {
      await schedule(pieces, { lanes: count, memoryBytes, signal }, async (piece, lane) => {
        hasNews = true;
        await this.solve(id, planned, piece, lanes[lane]);
        if (piece.memoryBytes > LASTING_BYTES) await lanes[lane].close();
        hasNews = true;
      });
    } finally {
      clearInterval(timer);
      await measuring;
    }
    await measureCells(this.services, id, signal);
  }

  private async solve(
    studyId: number,
    { name, plan, caseId, cells }: PlannedStudy,
    { position, checked }: { position: number; checked: CheckedCase },
    lane: Lane,
  ): Promise<void> {
    const { project } = this.services;
    const run = { ...newRun(checked, caseId), name: `${name} (${describeCell(plan, cells[position])})` };
    const summary = project.studies.addRun(studyId, position, run, cells[position].meaning!);
    const task: SolveTask = { kind: 'solve', source: checked.source, lastFrameOnly: true, threads: 1 };
    const job = new Job(project, summary, task, this.observer);
    this.jobs.set(summary.id, { job, studyId });
    job.start(lane);
    await job.finished;
    this.jobs.delete(summary.id);
  }
}
