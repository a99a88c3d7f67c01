import { Worker } from 'node:worker_threads';
import { RunError } from '../../model/errors.ts';
import type { PackedFrame, PackedMesh } from '../../store/packing.ts';
import type { Project } from '../../store/project.ts';
import { link, type Remote } from './remote.ts';
import type { RunViews } from './runViews.ts';

/** The `workerData` that makes the engine's worker compute views. */
export const VIEW_ROLE = 'views';

/** What the thread may read of the project. It unpacks the data itself. */
export interface RunSource {
  frame(id: number, step: number): PackedFrame & { time: number };
  mesh(id: number): PackedMesh;
  case(id: number): { text: string; files: Map<string, Uint8Array> };
}

/** The thread that computes views, so that a large frame never holds up the engine. It starts when first needed. */
export class ViewThread {
  private readonly workerFile: string;
  private readonly source: RunSource;
  private running?: { worker: Worker; call: Remote<RunViews> };
  private openCalls = 0;

  constructor(workerFile: string, { runs, steps }: Project) {
    this.workerFile = workerFile;
    this.source = {
      frame: (id, step) => steps.packedFrame(id, step),
      mesh: (id) => steps.packedMesh(id),
      case: (id) => runs.source(id),
    };
  }

  readonly call: Remote<RunViews> = async (name, ...parameters) => {
    const { worker, call } = (this.running ??= this.start());
    this.openCalls++;
    worker.ref();
    try {
      return await call(name, ...parameters);
    } finally {
      if (--this.openCalls === 0) worker.unref();
    }
  };

  async close(): Promise<void> {
    await this.running?.worker.terminate();
  }

  private start(): NonNullable<ViewThread['running']> {
    const worker = new Worker(this.workerFile, { workerData: VIEW_ROLE });
    const { call, fail } = link<RunViews>(worker, () => this.source);
    let cause = 'The frame was not computed, because the project was closed.';
    worker.on('error', ({ message }: Error) => (cause = `The frame could not be computed: ${message}.`));
    worker.on('exit', () => {
      this.running = undefined;
      fail(new RunError({ place: {}, cause, fix: 'Choose the frame again.' }));
    });
    return { worker, call };
  }
}
