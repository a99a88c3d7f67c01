import { SERIES_HEADER_START, seriesCsv } from '../../formats/csv.ts';
import type { Replies } from '../../model/protocol.ts';
import type { Project } from '../../store/project.ts';
import { checkReplaceable, nothingToExport, writeWhole } from './files.ts';

export async function exportCsv(
  project: Project,
  id: number,
  path: string,
  { overwrite }: { overwrite?: boolean } = {},
): Promise<Replies['runs.exportCsv']> {
  const records = project.steps.series(project.runs.summary(id).id);
  if (records.length === 0) throw nothingToExport(id, 'steps');
  await checkReplaceable(path, { start: Buffer.from(SERIES_HEADER_START) }, overwrite);
  await writeWhole(path, seriesCsv(records));
  return { path, rows: records.length };
}
