import type { RunSummary } from '../../model/run.ts';
import { engine } from '../app/connection.ts';
import { chooseExportFolder, chooseTarget, fileStem } from '../project/paths.ts';
import { formatCount } from '../ui/format.ts';
import { dismissToast, showToast } from '../ui/toasts.ts';

const stemOf = ({ id, name }: RunSummary): string => `${fileStem(name)}-${id}`;

async function withProgress<Result>({ id, name }: RunSummary, work: Promise<Result>): Promise<Result> {
  const toast = showToast({ tone: 'busy', title: `Exporting ${name}`, fraction: 0 });
  const stopListening = engine().on('export.progress', (progress) => {
    if (progress.id !== id || progress.total === 0) return;
    toast.fraction = progress.done / progress.total;
    toast.text = `${formatCount(progress.done)} of ${formatCount(progress.total)}`;
  });
  try {
    return await work;
  } finally {
    stopListening();
    dismissToast(toast);
  }
}

export async function exportVtk(run: RunSummary, activeMesh: boolean): Promise<void> {
  const folder = await chooseExportFolder('Export VTK', stemOf(run));
  if (!folder) return;
  const { collections, frames } = await withProgress(
    run,
    engine().call('runs.exportVtk', { id: run.id, folder, activeMesh }),
  );
  showToast({
    tone: 'success',
    title: `Exported ${formatCount(frames, 'frame')}`,
    text: collections.join('\n'),
  });
}

export async function exportCsv(run: RunSummary): Promise<void> {
  const target = await chooseTarget('Export CSV', stemOf(run), '.csv');
  if (!target) return;
  const { path, rows } = await withProgress(run, engine().call('runs.exportCsv', { id: run.id, ...target }));
  showToast({ tone: 'success', title: `Exported ${formatCount(rows, 'row')}`, text: path });
}
