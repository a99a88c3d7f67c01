import { importCaseFile } from '../editor/caseFiles.ts';
import { supplyMissing, useFiles } from '../editor/inputs/adopt.ts';
import { useCaseStore } from '../editor/store.ts';
import { useProjectStore } from '../project/store.ts';
import { attempt, host } from './connection.ts';

const isCase = (file: File): boolean => /\.(ya?ml|json)$/i.test(file.name);
const isDocument = (file: File): boolean => isCase(file) || /\.stillmesh$/i.test(file.name);

function openDropped(file: File): Promise<void> {
  if (isCase(file)) return importCaseFile(file);
  const path = host().pathOf(file);
  if (!path) throw new Error('A browser does not tell where a dropped project lies. Use “Open project”.');
  return useProjectStore().open(path);
}

export function allowFileDrop(event: DragEvent): void {
  if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
}

/** A case file becomes a case, a project opens, and any other file becomes an input of the current case. */
export async function dropFiles(event: DragEvent): Promise<void> {
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length === 0) return;
  event.preventDefault();
  // The text editor would paste the file's content.
  event.stopPropagation();
  for (const file of files.filter(isDocument))
    await attempt(`${file.name} could not be used`, () => openDropped(file));
  const inputs = files.filter((file) => !isDocument(file));
  const { current } = useCaseStore();
  // Files that come with a case are its inputs, and leave its text as it is.
  await attempt('The files could not be used', () =>
    files.some(isCase) ? current && supplyMissing(current, inputs) : useFiles(inputs),
  );
}
