/** Asks the user for paths: in native dialogs under Electron, in the page's own picker in a browser. */
import { host } from '../app/connection.ts';
import { showDialog } from '../ui/dialogs.ts';
import FilePicker from './FilePicker.vue';
import type { PickedPath, PickerRequest } from './pickerRequest.ts';

async function pick(request: PickerRequest): Promise<string | null> {
  return (await showDialog<PickedPath>(FilePicker, request))?.path ?? null;
}

/** A file name made from a user's words. */
export function fileStem(name: string): string {
  const stem = name
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .slice(0, 60)
    .replace(/^-|-$/g, '');
  return stem || 'untitled';
}

export function chooseProject(): Promise<string | null> {
  return host().dialogs?.openProject() ?? pick({ title: 'Open project', action: 'Open', kind: 'project' });
}

function pickProjectName(title: string, action: string, initial: string): Promise<string | null> {
  return pick({ title, action, name: { initial, extension: '.stillmesh', existing: 'refuse' } });
}

export function chooseNewProject(): Promise<string | null> {
  return host().dialogs?.newProject() ?? pickProjectName('New project', 'Create', 'untitled');
}

export function chooseProjectCopy(initial: string): Promise<string | null> {
  return (
    host().dialogs?.saveFile(`${initial}.stillmesh`) ?? pickProjectName('Save project as', 'Save', initial)
  );
}

export function chooseCaseFile(): Promise<string | null> {
  return host().dialogs?.openCase() ?? pick({ title: 'Import case', action: 'Import', kind: 'case' });
}

export function chooseExportFolder(title: string, initial: string): Promise<string | null> {
  const name = { initial, extension: '', existing: 'use' } as const;
  return host().dialogs?.chooseFolder() ?? pick({ title, action: 'Export', name });
}

export async function chooseTarget(
  title: string,
  stem: string,
  extension: string,
): Promise<PickedPath | undefined> {
  const { dialogs } = host();
  const initial = stem + extension;
  if (!dialogs) {
    const request: PickerRequest = {
      title,
      action: 'Save',
      name: { initial, extension, existing: 'replace' },
    };
    return showDialog<PickedPath>(FilePicker, request);
  }
  const path = await dialogs.saveFile(initial);
  // The native dialog has asked already.
  return path ? { path, overwrite: true } : undefined;
}
