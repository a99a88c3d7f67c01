import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { Form } from '../../model/problem.ts';
import type { Assistance, Mesh, PreparedStep, Preparer, StepSupply } from '../../solver/index.ts';
import type { CaseSource } from '../caseSource.ts';
import { Board } from './board.ts';

/** What an assistant thread is started with. */
export interface Assignment {
  source: CaseSource;
  /** In shared memory. */
  mesh: Mesh;
  form: Form;
  board: Board['slots'];
  port: MessagePort;
}

/** Without `prepared`, preparing failed; the solver's thread then meets the same error itself, in its turn. */
interface Delivery {
  level: number;
  prepared?: PreparedStep;
}

/** An assistant that has died cannot say so while this thread waits. Past this, its level is prepared here. */
const PATIENCE = { leastMs: 5000, timesOwnPace: 20 };

/** Lets `count` further threads prepare the coming steps while this one solves. `mesh` must be shared. */
export function assistance(
  workerFile: string | URL,
  count: number,
  source: CaseSource,
  mesh: Mesh,
): Assistance {
  return (preparer, form, firstLevel) => {
    const board = Board.create(firstLevel, preparer.levels.length, count + 1);
    const assistants = Array.from({ length: count }, () => {
      const { port1, port2: port } = new MessageChannel();
      const workerData: Assignment = { source, mesh, form, board: board.slots, port };
      const worker = new Worker(workerFile, { workerData, transferList: [port] });
      // The run goes on without an assistant that fails.
      worker.on('error', () => {}).unref();
      return { worker, port: port1 };
    });
    return new SharedSupply(preparer, board, assistants);
  };
}

/** The life of an assistant thread. */
export function assist(preparer: Preparer, { board: slots, port }: Assignment): void {
  const board = new Board(slots);
  for (let level = board.waitForClaim(); level !== undefined; level = board.waitForClaim()) {
    const delivery = attempt(preparer, level);
    port.postMessage(delivery, delivery.prepared ? buffersToHandOver(delivery.prepared) : []);
    board.announceDelivery();
  }
}

function attempt(preparer: Preparer, level: number): Delivery {
  try {
    return { level, prepared: preparer.prepare(level) };
  } catch {
    return { level };
  }
}

// The domain is copied instead, since the preparer may need it for a later level.
function buffersToHandOver({ domain: _kept, ...rest }: PreparedStep): ArrayBuffer[] {
  const buffers = new Set<ArrayBuffer>();
  const collect = (value: unknown): void => {
    if (ArrayBuffer.isView(value)) buffers.add(value.buffer as ArrayBuffer);
    else if (typeof value === 'object' && value !== null) Object.values(value).forEach(collect);
  };
  collect(rest);
  return [...buffers];
}

class SharedSupply implements StepSupply {
  private readonly preparer: Preparer;
  private readonly board: Board;
  private readonly assistants: { worker: Worker; port: MessagePort }[];
  private readonly ready = new Map<number, Delivery>();
  private slowestMs = 0;

  constructor(preparer: Preparer, board: Board, assistants: SharedSupply['assistants']) {
    this.preparer = preparer;
    this.board = board;
    this.assistants = assistants;
  }

  take(level: number): PreparedStep {
    const { board, ready } = this;
    for (let isOverdue = false; !isOverdue;) {
      const deliveries = board.deliveries;
      this.collect(level);
      if (ready.has(level)) break;
      // Rather than wait, this thread works ahead too.
      const claimed = board.claim();
      if (claimed === undefined) {
        isOverdue = !board.waitForDelivery(
          deliveries,
          Math.max(PATIENCE.leastMs, PATIENCE.timesOwnPace * this.slowestMs),
        );
        continue;
      }
      const started = performance.now();
      ready.set(claimed, attempt(this.preparer, claimed));
      this.slowestMs = Math.max(this.slowestMs, performance.now() - started);
    }
    const prepared = ready.get(level)?.prepared ?? this.preparer.prepare(level);
    ready.delete(level);
    board.markTaken(level);
    return prepared;
  }

  close(): void {
    for (const { worker, port } of this.assistants) {
      port.close();
      void worker.terminate();
    }
  }

  private collect(least: number): void {
    for (const { port } of this.assistants) {
      for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) {
        const delivery = next.message as Delivery;
        if (delivery.level >= least) this.ready.set(delivery.level, delivery);
      }
    }
  }
}

/** A copy of the mesh that threads can read without copying it again. */
export function sharedMesh(mesh: Mesh): Mesh {
  const shared = <T extends Float64Array | Int32Array>(array: T): T => {
    const copy = new (array.constructor as new (buffer: SharedArrayBuffer) => T)(
      new SharedArrayBuffer(array.byteLength),
    );
    copy.set(array);
    return copy;
  };
  const { points, cellToVertices, facetToNeighbour } = mesh;
  return {
    ...mesh,
    points: shared(points),
    cellToVertices: shared(cellToVertices),
    facetToNeighbour: shared(facetToNeighbour),
  };
}
