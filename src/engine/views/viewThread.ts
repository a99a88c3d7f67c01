import { Worker } from 'node:worker_threads';
import type { PackedFrame, PackedMesh } from '../../store/packing.ts';
import type { Project } from '../../store/project.ts';
import { RemoteThread } from '../remoteThread.ts';
import type { RunViews } from './runViews.ts';
import { VIEW_ROLE } from './viewRole.ts';

/** What the thread may read of the project. It unpacks the data itself. */
export interface RunSource {
  frame(id: number, step: number): PackedFrame & { time: number };
  mesh(id: number): PackedMesh;
  case(id: number): { text: string; files: Map<string, Uint8Array> };
}

/** The thread that computes views, so that a large frame never holds up the engine. */
export class ViewThread extends RemoteThread<RunViews> {
  constructor(workerFile: string, { runs, steps }: Project) {
    const offered: RunSource = {
      frame: (id, step) => steps.packedFrame(id, step),
      mesh: (id) => steps.packedMesh(id),
      case: (id) => runs.source(id),
    };
    super({
      spawn: () => new Worker(workerFile, { workerData: VIEW_ROLE }),
      offered,
      work: 'Computing the view',
    });
  }
}
