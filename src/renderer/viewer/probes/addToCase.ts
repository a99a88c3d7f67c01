import { setValue } from '../../../model/case/edit.ts';
import type { NamedPoint } from '../../../model/view.ts';
import { useCaseStore } from '../../editor/store.ts';
import type { LoadedRun } from '../../runs/loadedRun.ts';
import { showToast } from '../../ui/toasts.ts';

/** Writes a probe into the case that the run came from, as an edit that can be undone. */
export function addToCase(run: LoadedRun, { name, position }: NamedPoint): void {
  const document = useCaseStore().documents.find(({ id }) => id === run.caseId);
  if (!document) throw new Error('The run’s case is not in the project. Make a new case from the run first.');
  if (document.syntaxFault.value) throw new Error('The case is not valid YAML. Mend its text first.');
  if (document.dimension.value !== position.length)
    throw new Error(`The case is no longer in ${position.length}D.`);

  const isFree = (key: string): boolean => {
    const present = document.valueAt(['probes', key]);
    return present === undefined || JSON.stringify(present) === JSON.stringify(position);
  };
  let key = name;
  for (let copy = 2; !isFree(key); copy++) key = `${name}_${copy}`;
  document.edit((text) => setValue(text, ['probes', key], [...position]));
  showToast({
    tone: 'success',
    title: `Added ${key} to “${document.stored.value.name}”`,
    text: 'Further runs record it at every step.',
  });
}
