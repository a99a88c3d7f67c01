import { basename, extname, join } from 'node:path';
import { dialog, type BrowserWindow, type FileFilter, type OpenDialogOptions } from 'electron';
import type { Dialogs } from '../model/desktop.ts';

const PROJECTS: FileFilter = { name: 'Stillmesh projects', extensions: ['stillmesh'] };
const CASES: FileFilter = { name: 'Cases', extensions: ['yaml', 'yml', 'json'] };

/** Shows the dialog that the page asks for, starting in `folder`. The page's arguments are not trusted. */
export function showDialog(
  window: BrowserWindow,
  folder: string,
  kind: unknown,
  name: unknown,
): Promise<string | null> {
  async function open(options: OpenDialogOptions): Promise<string | null> {
    const { canceled, filePaths } = await dialog.showOpenDialog(window, { defaultPath: folder, ...options });
    return canceled ? null : filePaths[0];
  }

  async function save(title: string, suggestion: string): Promise<string | null> {
    const extension = extname(suggestion).slice(1);
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      title,
      defaultPath: join(folder, basename(suggestion)),
      filters: extension ? [{ name: `.${extension} files`, extensions: [extension] }] : [],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    return canceled ? null : filePath;
  }

  switch (kind as keyof Dialogs) {
    case 'openProject':
      return open({ title: 'Open Project', filters: [PROJECTS], properties: ['openFile'] });
    case 'openCase':
      return open({ title: 'Import Case', filters: [CASES], properties: ['openFile'] });
    case 'chooseFolder':
      return open({ title: 'Choose a Folder', properties: ['openDirectory', 'createDirectory'] });
    case 'newProject':
      return save('New Project', 'untitled.stillmesh');
    case 'saveFile':
      return save('Save', String(name));
    default:
      throw new Error('There is no such dialog.');
  }
}
