import { engine, host } from '../app/connection.ts';
import { fileStem } from '../project/paths.ts';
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

/** Needs no engine. */
export function downloadCase({ text, stored }: CaseDocument): void {
  const href = URL.createObjectURL(new Blob([text.value], { type: 'application/yaml' }));
  Object.assign(document.createElement('a'), {
    href,
    download: `${fileStem(stored.value.name)}.yaml`,
  }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
