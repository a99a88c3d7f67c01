import type { Dimension } from '../../../model/problem.ts';
import { showToast } from '../../ui/toasts.ts';
import type { CaseDocument } from '../caseDocument.ts';
import { attachFile, chooseUpload, inputNameOf } from '../caseFiles.ts';
import { useMeshBox, useMeshFile } from './edits/box.ts';
import { withDimension } from './edits/dimension.ts';

/** Carries the case along, makes a further change in the same undo step, and tells what the user may not expect. */
export function changeDimension(
  document: CaseDocument,
  dimension: Dimension,
  then = (text: string): string => text,
): void {
  if (dimension === document.dimension.value) return document.edit(then);
  document.edit((before) => {
    const { text, notes } = withDimension(before, dimension);
    if (notes.size > 0)
      showToast({ tone: 'success', title: `The case is now ${dimension}D`, text: [...notes].join(' ') });
    return then(text);
  });
}

export async function chooseMeshFile(document: CaseDocument, name: string): Promise<void> {
  const mesh = await document.readMeshFile(name);
  changeDimension(document, mesh?.dimension ?? document.dimension.value, (text) => useMeshFile(text, name));
  await document.check();
}

export async function uploadMeshFile(document: CaseDocument): Promise<void> {
  const file = await chooseUpload();
  if (!file) return;
  await attachFile(file);
  await chooseMeshFile(document, inputNameOf(document, file));
}

export async function chooseMeshBox(document: CaseDocument): Promise<void> {
  const mesh = await document.readMeshFile(document.valueAt(['mesh', 'file']));
  document.edit((text) => useMeshBox(text, document.dimension.value, mesh));
}
