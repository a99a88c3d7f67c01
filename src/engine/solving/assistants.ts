import { once } from 'node:events';
import { type MessagePort, Worker } from 'node:worker_threads';
import type { Problem } from '../../model/problem.ts';
import { createStepper, type FormChoice, type Mesh } from '../../solver/index.ts';
import { explain } from '../failure.ts';
import type { SolveTask } from './messages.ts';
import { Relay, type Track } from './relay.ts';
import { reportOf } from './reports.ts';

/** What an assistant thread is started with, so that it can load the case while the lead builds the mesh. */
export interface Assignment {
  task: Pick<SolveTask, 'source' | 'lastFrameOnly'>;
  /** In shared memory: 1 once it may have claimed a level. */
  hasJoined: Int32Array;
}

/** The arrays lie in shared memory. */
interface Invitation {
  mesh: Mesh;
  choice: FormChoice;
  memory: Float64Array;
  track: Track;
}

/** The further threads of a run. It goes on without one that cannot start, but not without one that dies at work. */
export class Assistants {
  private readonly threads: { worker: Worker; hasJoined: Int32Array }[];

  constructor(workerFile: string | URL, { source, lastFrameOnly, threads }: SolveTask) {
    this.threads = Array.from({ length: threads - 1 }, () => {
      const hasJoined = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
      const workerData: Assignment = { task: { source, lastFrameOnly }, hasJoined };
      return { worker: new Worker(workerFile, { workerData }).on('error', () => {}), hasJoined };
    });
  }

  invite(invitation: Invitation, onDeath: (error: Error) => void): void {
    for (const { worker, hasJoined } of this.threads) {
      worker.on('error', (error) => Atomics.load(hasJoined, 0) && onDeath(explain(error)));
      worker.postMessage(invitation);
    }
  }

  dismiss(): void {
    for (const { worker } of this.threads) void worker.terminate();
  }
}

/** The life of an assistant thread. */
export async function assist(
  problem: Problem,
  { task, hasJoined }: Assignment,
  port: MessagePort,
): Promise<void> {
  const [{ mesh, track, ...shared }] = (await once(port, 'message')) as [Invitation];
  const stepper = createStepper(problem, mesh, shared);
  Atomics.store(hasJoined, 0, 1);
  await new Relay(stepper, track, (step) => reportOf(step, problem, task.lastFrameOnly)).assist();
}
