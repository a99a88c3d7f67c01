// The other end of an `AnalysisThread`.
import { parentPort, workerData } from 'node:worker_threads';
import { frameDifference, FrameSolution, type FrameDifference } from '../../solver/index.ts';
import { unpackFrame, unpackMesh, type PackedFrame, type PackedMesh } from '../../store/packing.ts';
import { link } from '../remote.ts';
import { meaningOf } from './settings.ts';

export interface StoredFrame {
  mesh: PackedMesh;
  frame: PackedFrame & { time: number };
  step: number;
}

function solutionOf({ mesh, frame, step }: StoredFrame): FrameSolution {
  const unpacked = unpackMesh(mesh);
  return new FrameSolution(unpacked, unpackFrame(frame, step, unpacked));
}

const ANALYST = {
  meaningOf,
  difference: (first: StoredFrame, second: StoredFrame): FrameDifference =>
    frameDifference(solutionOf(first), solutionOf(second)),
};

export type Analyst = typeof ANALYST;

/** This module is its own worker, both as a source file and as a chunk of the bundle. */
export const ENTRY = { url: import.meta.url, role: 'analysis' };

if (parentPort && workerData === ENTRY.role) link(parentPort, () => ANALYST);
