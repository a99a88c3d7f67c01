import { attachFile, importCaseFile } from '../editor/caseFiles.ts';
import { useProjectStore } from '../project/store.ts';
import { attempt, host } from './connection.ts';

const isCase = (file: File): boolean => /\.(ya?ml|json)$/i.test(file.name);

function openDropped(file: File): Promise<void> {
  if (isCase(file)) return importCaseFile(file);
  if (!/\.stillmesh$/i.test(file.name)) return attachFile(file);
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
  // Cases first, so that the files that come with one are attached to it.
  for (const file of files.sort((a, b) => Number(isCase(b)) - Number(isCase(a)))) {
    await attempt(`${file.name} could not be used`, () => openDropped(file));
  }
}
