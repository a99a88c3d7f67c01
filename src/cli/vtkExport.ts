import type { Project } from '../engine/project.ts';
import { InputError } from '../model/errors.ts';
import type { Replies } from '../model/protocol.ts';
import { plural } from './format.ts';
import { Progress } from './progress.ts';

export type VtkExport = Replies['runs.exportVtk'];

export const ACTIVE_MESH_HELP =
  'with --vtk, also write the active mesh with the level set and element classes';

export async function exportVtkWithProgress(
  project: Project,
  id: number,
  folder: string,
  options: { activeMesh?: boolean; signal: AbortSignal },
): Promise<VtkExport> {
  const { exportVtk } = await import('../engine/export/vtk.ts');
  const progress = new Progress('frame');
  const start = performance.now();
  function onProgress(done: number, total: number): void {
    const seconds = (performance.now() - start) / 1000;
    progress.update(done, total, done > 0 ? (seconds / done) * (total - done) : null);
  }
  try {
    return await exportVtk(project, id, folder, { ...options, onProgress });
  } finally {
    progress.clear();
  }
}

export function describeVtkExport({ collections, frames }: VtkExport): string[] {
  return collections.map((path) => `Wrote ${path} (${plural(frames, 'frame')})`);
}

export function refuseActiveMeshAlone({ vtk, activeMesh }: { vtk?: string; activeMesh?: boolean }): void {
  if (!activeMesh || vtk) return;
  throw new InputError({ place: {}, cause: '--active-mesh extends a VTK export.', fix: 'Add --vtk DIR.' });
}
