import { exportCsv } from '../export/csv.ts';
import { checkReplaceable, writeWhole } from '../export/files.ts';
import { exportVtk } from '../export/vtk.ts';
import type { Handlers } from './handlers.ts';

const PROGRESS_MS = 100;

export const exportHandlers = {
  'runs.exportVtk': ({ id, folder, activeMesh }, { session, paths, emit }) => {
    let lastTold = -Infinity;
    function onProgress(done: number, total: number): void {
      if (done < total && performance.now() - lastTold < PROGRESS_MS) return;
      lastTold = performance.now();
      emit('export.progress', { id, done, total });
    }
    return session.hold((signal) =>
      exportVtk(session.project, id, paths.resolve(folder), { activeMesh, onProgress, signal }),
    );
  },

  'runs.exportCsv': ({ id, path, overwrite }, { session, paths }) =>
    session.hold(() => exportCsv(session.project, id, paths.resolve(path), { overwrite })),

  'pictures.save': async ({ path, bytes, overwrite }, { paths }) => {
    const target = paths.resolve(path);
    await checkReplaceable(target, { content: Buffer.from(bytes) }, overwrite);
    await writeWhole(target, bytes);
    return { path: target };
  },
} satisfies Partial<Handlers>;
