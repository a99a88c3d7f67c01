import { shallowRef } from 'vue';
import type { FrameInfo } from '../../../model/protocol.ts';
import type { NamedPoint } from '../../../model/view.ts';
import { coalesce } from '../../app/coalesce.ts';
import { attempt, engine } from '../../app/connection.ts';

/** Unknowns that one request evaluates, so that the history of a large run appears piece by piece. */
const UNKNOWNS_AT_ONCE = 400_000;
const FRAMES_AT_ONCE = 500;

export interface PlacedProbe extends NamedPoint {
  /** For the run's first frames: the values of its fields, or null outside the domain. */
  samples: (number[] | null)[];
}

/** The probes that are placed on one run, with their histories as far as the engine has computed them. */
export class RunProbes {
  readonly probes = shallowRef<PlacedProbe[]>([]);
  private readonly id: number;
  private frames: FrameInfo[] = [];
  private unknowns = 1;
  private stopped = false;

  constructor(id: number) {
    this.id = id;
    void this.guard(async () => this.adopt(await engine().call('probes.list', { id })));
  }

  /** Keeps the histories of those that were there before. */
  adopt(list: NamedPoint[]): void {
    const known = new Map(this.probes.value.map((probe) => [`${probe.name} ${probe.position}`, probe]));
    this.probes.value = list.map(
      (probe) => known.get(`${probe.name} ${probe.position}`) ?? { ...probe, samples: [] },
    );
    void this.catchUp();
  }

  /** Has the histories cover these frames, in time. */
  follow(frames: FrameInfo[], unknowns: number): void {
    if (frames.length <= this.frames.length) return;
    this.frames = frames;
    this.unknowns = Math.max(1, unknowns);
    void this.catchUp();
  }

  /** For a run that is deleted, or whose project is closed. */
  stop(): void {
    this.stopped = true;
  }

  private readonly catchUp = coalesce(() =>
    this.guard(async () => {
      while (!this.stopped) {
        const done = Math.min(...this.probes.value.map(({ samples }) => samples.length));
        if (done >= this.frames.length) return;
        const behind = this.probes.value.filter(({ samples }) => samples.length === done);
        const count = Math.min(FRAMES_AT_ONCE, Math.ceil(UNKNOWNS_AT_ONCE / this.unknowns));
        const rows = await engine().call('runs.sample', {
          id: this.id,
          steps: this.frames.slice(done, done + count).map(({ step }) => step),
          positions: behind.map(({ position }) => position),
        });
        behind.forEach(({ samples }, index) => samples.push(...rows.map((row) => row[index])));
        this.probes.value = [...this.probes.value];
      }
    }),
  );

  private guard(work: () => Promise<void>): Promise<void> {
    return attempt('The probes could not be read', () =>
      work().catch((error: unknown) => {
        if (!this.stopped) throw error;
      }),
    );
  }
}
