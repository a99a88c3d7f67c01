import type { Dimension } from '../../../model/problem.ts';
import { showToast } from '../../ui/toasts.ts';
import type { CaseDocument } from '../caseDocument.ts';
import { useMeshBox, useMeshFile } from './edits/box.ts';
import { withDimension } from './edits/dimension.ts';

/** Carries the case along, and tells what the user may not expect. `remesh` gives it a new mesh in the same undo step. */
export function changeDimension(
  document: CaseDocument,
  dimension: Dimension,
  remesh?: (text: string) => string,
): void {
  if (dimension === document.dimension.value) return remesh && document.edit(remesh);
  document.edit((before) => {
    const { text, notes } = withDimension(before, dimension, !remesh);
    if (notes.size > 0)
      showToast({ tone: 'success', title: `The case is now ${dimension}D`, text: [...notes].join(' ') });
    return remesh?.(text) ?? text;
  });
}

export async function chooseMeshFile(document: CaseDocument, name: string): Promise<void> {
  const mesh = await document.readMeshFile(name);
  changeDimension(document, mesh?.dimension ?? document.dimension.value, (text) => useMeshFile(text, name));
  await document.check();
}

export async function chooseMeshBox(document: CaseDocument): Promise<void> {
  const mesh = await document.readMeshFile(document.valueAt(['mesh', 'file']));
  document.edit((text) => useMeshBox(text, document.dimension.value, mesh));
}
