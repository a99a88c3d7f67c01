import type { EventName, Events } from '../model/protocol.ts';
import type { RunSummary } from '../model/run.ts';
import type { Study } from '../model/study.ts';
import type { Project } from '../store/project.ts';
import { isActive } from '../store/runs.ts';

export type Emit = <E extends EventName>(event: E, data: Events[E]) => void;

const POLL_MS = 500;

/** Tells of changes to a project's runs and studies, once each: those that this process reports, and those of others. */
export class RunWatcher {
  private readonly project: Project;
  private readonly emit: Emit;
  private readonly isOwn: (id: number) => boolean;
  private readonly known: Map<number, RunSummary>;
  /** As JSON. */
  private readonly studies: Map<number, string>;
  private readonly timer: NodeJS.Timeout;
  private revision: number;

  constructor(project: Project, emit: Emit, isOwn: (id: number) => boolean) {
    this.project = project;
    this.emit = emit;
    this.isOwn = isOwn;
    this.revision = project.revision();
    this.known = new Map(project.runs.list().map((run) => [run.id, run]));
    this.studies = new Map(project.studies.list().map((study) => [study.id, JSON.stringify(study)]));
    this.timer = setInterval(() => this.poll(), POLL_MS).unref();
  }

  changed(summary: RunSummary): void {
    this.known.set(summary.id, summary);
    this.emit('run.changed', summary);
  }

  deleted(id: number): void {
    this.known.delete(id);
    this.emit('run.deleted', { id });
  }

  studyChanged(study: Study): void {
    const text = JSON.stringify(study);
    if (this.studies.get(study.id) === text) return;
    this.studies.set(study.id, text);
    this.emit('study.changed', study);
  }

  /** Tells of whatever differs from what was last told. */
  refresh(): void {
    this.compare(this.project.runs.list());
    const studies = this.project.studies.list();
    for (const id of this.studies.keys()) {
      if (studies.some((study) => study.id === id)) continue;
      this.studies.delete(id);
      this.emit('study.deleted', { id });
    }
    for (const study of studies) this.studyChanged(study);
  }

  stop(): void {
    clearInterval(this.timer);
  }

  private poll(): void {
    try {
      const revision = this.project.revision();
      // A process that dies writes nothing, so its runs are looked at even when the file is unchanged.
      const othersRun = [...this.known.values()].some(
        ({ id, status }) => isActive(status) && !this.isOwn(id),
      );
      if (revision !== this.revision || othersRun) this.refresh();
      this.revision = revision;
    } catch {
      // Nobody waits for a poll. The next request meets the same fault and reports it.
    }
  }

  private compare(runs: RunSummary[]): void {
    const ids = new Set(runs.map(({ id }) => id));
    for (const id of this.known.keys()) if (!ids.has(id)) this.deleted(id);
    for (const run of runs.filter(({ id }) => !this.isOwn(id))) {
      const before = this.known.get(run.id);
      if (before?.status !== run.status || before.name !== run.name || before.studyId !== run.studyId)
        this.changed(run);
      else if (before.steps !== run.steps) this.progressed(run);
    }
  }

  private progressed(summary: RunSummary): void {
    const { id, steps: step, plannedSteps, seconds } = summary;
    const [{ time }] = this.project.steps.series(id, step);
    const secondsLeft = (seconds.total / step) * (plannedSteps - step);
    this.known.set(id, summary);
    this.emit('run.progress', { id, step, plannedSteps, time, secondsLeft, summary });
  }
}
