import { parseDocument, visit } from 'yaml';
import { engine, host } from '../app/connection.ts';
import { fileStem } from '../project/paths.ts';
import { showToast } from '../ui/toasts.ts';
import type { CaseDocument } from './caseDocument.ts';
import { useCaseStore } from './store.ts';

export async function importCase(path: string): Promise<void> {
  useCaseStore().adopt(await engine().call('cases.import', { path }));
}

/** Only with the file's path can the engine fetch the input files that lie beside it. */
export async function importCaseFile(file: File): Promise<void> {
  const path = host().pathOf(file);
  if (path) return importCase(path);
  const text = await file.text();
  if (/[\0\uFFFD]/.test(text))
    throw new Error('It is not UTF-8 text. “Import case” reads other encodings too.');
  await useCaseStore().create(text);
}

/** The path by which a case's text names a file, which may lead through folders. */
function pathInText(text: string, fileName: string): string | undefined {
  let path: string | undefined;
  visit(parseDocument(text), {
    Scalar(_, { value }) {
      if (typeof value === 'string' && value.split(/[/\\]/).pop() === fileName) path ??= value;
    },
  });
  return path;
}

/** The name under which the file is attached to the case. */
export function inputNameOf(document: CaseDocument, file: File): string {
  return pathInText(document.text.value, file.name) ?? file.name;
}

export async function attachFile(file: File): Promise<void> {
  const document = useCaseStore().current;
  if (!document)
    throw new Error('It is not a case file, and there is no case to attach it to. Add a case first.');
  const name = inputNameOf(document, file);
  const bytes = new Uint8Array(await file.arrayBuffer());
  await document.save();
  document.stored.value = await engine().call('cases.attach', { id: document.id, name, bytes });
  showToast({ tone: 'success', title: `Attached ${name}`, text: 'The project keeps its own copy.' });
  await document.check();
}

export function chooseUpload(): Promise<File | undefined> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), { type: 'file' });
    input.onchange = input.oncancel = () => resolve(input.files?.[0]);
    input.click();
  });
}

/** Needs no engine. */
export function downloadCase({ text, stored }: CaseDocument): void {
  const href = URL.createObjectURL(new Blob([text.value], { type: 'application/yaml' }));
  Object.assign(document.createElement('a'), {
    href,
    download: `${fileStem(stored.value.name)}.yaml`,
  }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
