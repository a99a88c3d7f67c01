import { MessageChannel, type MessagePort } from 'node:worker_threads';
import { errorOf } from '../../model/client.ts';
import type { Failure } from '../../model/protocol.ts';
import type { Step, Stepper, StepperState } from '../../solver/index.ts';
import { toFailure } from '../failure.ts';
import type { StepReport } from './messages.ts';

/** How one thread of a run meets the others. */
export interface Track {
  /** To each of them, the lead first. A BroadcastChannel would do, but its first message loads Node's HTTP client. */
  ports: MessagePort[];
  /** In shared memory: the first level that no thread has claimed. */
  unclaimed: Int32Array;
}

/** What comes of a level. */
interface Baton {
  level: number;
  /** Left out if the same thread has the next level. */
  state?: StepperState;
  report?: StepReport;
  failure?: Failure;
  finishedAt: bigint;
}

/** For each thread, the lead first. */
export function newTracks(threads: number, firstLevel: number): Track[] {
  const unclaimed = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  unclaimed[0] = firstLevel;
  const tracks: Track[] = [];
  while (tracks.length < threads) {
    const ports = tracks.map((earlier) => {
      const { port1, port2 } = new MessageChannel();
      earlier.ports.push(port1);
      return port2;
    });
    tracks.push({ ports, unclaimed });
  }
  return tracks;
}

/**
 * One thread's part in a run. It claims a level, prepares it, waits for the state after the level before, solves, and
 * passes the state on. So only solving is done in turn, no matrix changes threads, and who took a level does not show.
 */
export class Relay {
  private readonly stepper: Stepper;
  private readonly track: Track;
  private readonly describe: (step: Step) => StepReport;
  private readonly inbox = new Map<number, Baton>();
  private wake = (): void => {};
  private breakdown: Error | undefined;
  private claimed: number;

  /** `describe` is called before the next level is prepared. */
  constructor(stepper: Stepper, track: Track, describe: Relay['describe']) {
    this.stepper = stepper;
    this.track = track;
    this.describe = describe;
    for (const port of track.ports) {
      port.on('message', (baton: Baton) => {
        this.inbox.set(baton.level, baton);
        this.wake();
      });
    }
    this.claimed = Atomics.add(track.unclaimed, 0, 1);
  }

  /** For the thread that made the track: does its share, and yields the reports of all in order. */
  async *lead(startedAt: bigint): AsyncGenerator<StepReport> {
    let [since, solve] = [startedAt, this.prepare()];
    try {
      for (let level = this.claimed; level < this.stepper.levels.length; level++) {
        const isOwn = level === this.claimed;
        const { report, failure, finishedAt } = isOwn ? this.finish(solve, false) : await this.receive(level);
        if (failure) throw errorOf(failure);
        if (report) {
          report.record.seconds = Number(finishedAt - since) / 1e9;
          since = finishedAt;
          yield report;
        }
        if (isOwn) solve = this.prepare();
      }
    } finally {
      this.close();
    }
  }

  /** For any other thread. */
  async assist(): Promise<void> {
    for (let solved = -1; this.claimed < this.stepper.levels.length;) {
      const [level, solve] = [this.claimed, this.prepare()];
      if (solved < level - 1 && (await this.receive(level - 1)).failure) break;
      if (this.finish(solve, true).failure) break;
      solved = level;
    }
    this.close();
  }

  /** Ends the wait for a thread that has died. */
  abort(error: Error): void {
    this.breakdown = error;
    this.wake();
  }

  private close(): void {
    for (const port of this.track.ports) port.close();
  }

  /** Prepares the claimed level, and returns the rest of the work on it. An error too waits for its turn. */
  private prepare(): () => Step | undefined {
    const { stepper, claimed } = this;
    try {
      const prepared = claimed < stepper.levels.length ? stepper.prepare(claimed) : undefined;
      return () => prepared && stepper.advance(prepared, false);
    } catch (error) {
      return () => {
        throw error;
      };
    }
  }

  private finish(solve: () => Step | undefined, sendsReport: boolean): Baton {
    const baton: Baton = { level: this.claimed, finishedAt: 0n };
    try {
      const step = solve();
      baton.report = step && this.describe(step);
    } catch (error) {
      baton.failure = toFailure(error);
    }
    baton.finishedAt = process.hrtime.bigint();
    this.claimed = Atomics.add(this.track.unclaimed, 0, 1);
    const state = this.claimed > baton.level + 1 ? this.stepper.state : undefined;
    this.track.ports.forEach((port, i) => {
      const isReported = sendsReport && i === 0;
      if (state || isReported)
        port.postMessage({ ...baton, state, report: isReported ? baton.report : undefined });
    });
    return baton;
  }

  private async receive(level: number): Promise<Baton> {
    while (!this.inbox.has(level)) {
      if (this.breakdown) throw this.breakdown;
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
    const baton = this.inbox.get(level)!;
    for (const old of this.inbox.keys()) if (old <= level) this.inbox.delete(old);
    if (baton.state) this.stepper.state = baton.state;
    return baton;
  }
}
