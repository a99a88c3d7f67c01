import { needsIn, type Need } from '../../../model/case/needs.ts';
import { countFile, Totals } from '../../../model/limits.ts';
import { engine } from '../../app/connection.ts';
import { formatCount } from '../../ui/format.ts';
import { dismissToast, showToast } from '../../ui/toasts.ts';
import type { CaseDocument } from '../caseDocument.ts';
import { ENDINGS, type InputKind, KINDS, missingAmong } from './names.ts';

export function attachedTo(document: CaseDocument): string[] {
  return document.stored.value.files.map(({ name }) => name);
}

export function missingFrom(document: CaseDocument): Need[] {
  return missingAmong(needsIn(document.data.value), attachedTo(document));
}

/** Empty if the user cancels. Only images, or files of any kind, can be several. */
export function chooseFiles(kind?: InputKind): Promise<File[]> {
  // A chooser knows only the last of two endings.
  const endings = (kind ? [kind] : KINDS).flatMap((one) =>
    ENDINGS[one].map((end) => end.replace(/.+\./, '.')),
  );
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), {
      type: 'file',
      accept: endings.join(),
      multiple: !kind || kind === 'images',
    });
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}

/** Copies files into the project, by the names that the case has for them. */
export async function attach(document: CaseDocument, files: Map<string, File>): Promise<void> {
  const totals = new Totals();
  for (const [name, { size }] of files) countFile(totals, name, size);
  const toast = showToast({ tone: 'busy', title: `Copying ${formatCount(files.size, 'file')}`, fraction: 0 });
  let stored = document.stored.value;
  try {
    for (const [name, file] of files) {
      const bytes = new Uint8Array(await file.arrayBuffer());
      stored = await engine().call('cases.attach', { id: document.id, name, bytes });
      toast.fraction! += 1 / files.size;
    }
  } finally {
    dismissToast(toast);
    // Once for all, since each change has the previews read the files anew.
    document.stored.value = { ...document.stored.value, files: stored.files };
  }
}

export async function detach(document: CaseDocument, names: string[]): Promise<void> {
  const { files } = await engine().call('cases.detach', { id: document.id, names });
  document.stored.value = { ...document.stored.value, files };
}
