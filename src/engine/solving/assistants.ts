import { once } from 'node:events';
import type { MessagePort, Worker } from 'node:worker_threads';
import { createStepper, type FormChoice, type Mesh } from '../../solver/index.ts';
import type { CaseSource } from '../caseSource.ts';
import { explain } from '../failure.ts';
import { loadSource } from '../loadCase.ts';
import { Relay, type Track } from './relay.ts';
import { reportOf } from './reports.ts';
import { spawnSolver } from './spawn.ts';

/** What an assistant thread is started with, so that it can load the case while the lead builds the mesh. */
export interface Assignment {
  source: CaseSource;
  /** In shared memory: 1 once it may have claimed a level. */
  hasJoined: Int32Array;
}

/** The arrays lie in shared memory. */
interface Invitation {
  mesh: Mesh;
  choice: FormChoice;
  memory: Float64Array;
  lastFrameOnly?: boolean;
}

/** The further threads of a run. It goes on without one that cannot start, but not without one that dies at work. */
export class Assistants {
  private readonly workerFile: string | URL;
  private readonly source: CaseSource;
  private readonly threads: { worker: Worker; hasJoined: Int32Array }[] = [];

  constructor(workerFile: string | URL, source: CaseSource) {
    this.workerFile = workerFile;
    this.source = source;
  }

  /** Starts or ends threads until there are so many. */
  employ(count: number): void {
    for (const { worker } of this.threads.splice(count)) void worker.terminate();
    while (this.threads.length < count) {
      const hasJoined = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
      const workerData: Assignment = { source: this.source, hasJoined };
      this.threads.push({
        worker: spawnSolver(this.workerFile, workerData).on('error', () => {}),
        hasJoined,
      });
    }
  }

  invite(invitation: Invitation, tracks: Track[], onDeath: (error: Error) => void): void {
    this.threads.forEach(({ worker, hasJoined }, i) => {
      worker.on('error', (error) => Atomics.load(hasJoined, 0) && onDeath(explain(error)));
      worker.postMessage({ ...invitation, track: tracks[i] }, tracks[i].ports);
    });
  }
}

/** The life of an assistant thread. */
export async function assist({ source, hasJoined }: Assignment, port: MessagePort): Promise<void> {
  const { problem } = loadSource(source);
  const [invitation] = (await once(port, 'message')) as [Invitation & { track: Track }];
  const stepper = createStepper(problem, invitation.mesh, invitation);
  Atomics.store(hasJoined, 0, 1);
  await new Relay(stepper, invitation.track, (step) =>
    reportOf(step, problem, invitation.lastFrameOnly),
  ).assist();
}
