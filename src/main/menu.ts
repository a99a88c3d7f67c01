import { Menu, type MenuItemConstructorOptions } from 'electron';
import type { MenuCommand } from '../model/desktop.ts';

type Item = MenuItemConstructorOptions;

const SEPARATOR: Item = { type: 'separator' };

/** The page carries out the commands, so that they do the same as its own buttons. */
export function installMenu(send: (command: MenuCommand) => void): void {
  const item = (command: MenuCommand, label: string, accelerator?: string): Item => ({
    id: command,
    label,
    accelerator,
    click: () => send(command),
  });
  const mac = process.platform === 'darwin';
  // On a Mac, Option and a digit types a sign, which an accelerator would take from the editors.
  const viewItem = (command: MenuCommand, label: string, digit: number): Item =>
    item(command, label, mac ? undefined : `Alt+${digit}`);
  const menus: Item[] = [
    {
      label: '&File',
      submenu: [
        item('newProject', 'New Project…', 'CmdOrCtrl+N'),
        item('openProject', 'Open Project…', 'CmdOrCtrl+O'),
        item('saveProjectAs', 'Save Project As…', 'CmdOrCtrl+Shift+S'),
        SEPARATOR,
        item('exportVtk', 'Export VTK…', 'CmdOrCtrl+E'),
        item('exportCsv', 'Export CSV…', 'CmdOrCtrl+Shift+E'),
        item('savePicture', 'Save a Picture…'),
        item('saveAnimation', 'Save an Animation…'),
        SEPARATOR,
        { role: mac ? 'close' : 'quit' },
      ],
    },
    {
      label: '&Edit',
      submenu: [
        item('undo', 'Undo', 'CmdOrCtrl+Z'),
        item('redo', 'Redo', 'CmdOrCtrl+Shift+Z'),
        SEPARATOR,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
      ],
    },
    {
      label: '&Case',
      submenu: [
        item('newCase', 'New Case'),
        item('newSolidCase', 'New 3D Case'),
        item('newFromExample', 'From an Example…'),
        item('importCase', 'Import Case…', 'CmdOrCtrl+Shift+O'),
        SEPARATOR,
        item('duplicateCase', 'Duplicate Case'),
        item('deleteCase', 'Delete Case…'),
      ],
    },
    {
      label: '&Run',
      submenu: [
        item('run', 'Run Case', 'CmdOrCtrl+Enter'),
        item('cancel', 'Cancel Run', 'CmdOrCtrl+.'),
        item('newStudy', 'New Study…', 'CmdOrCtrl+Shift+Enter'),
        SEPARATOR,
        item('renameRun', 'Rename Run…', 'F2'),
        item('caseFromRun', 'New Case from This Run'),
      ],
    },
    {
      label: '&View',
      submenu: [
        viewItem('showDesign', 'Design', 1),
        viewItem('showResults', 'Results', 2),
        viewItem('showCompare', 'Compare', 3),
        viewItem('showStudy', 'Study', 4),
        SEPARATOR,
        item('toggleTheme', 'Switch Theme'),
        SEPARATOR,
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        { role: 'togglefullscreen' },
        SEPARATOR,
        { role: 'reload' },
      ],
    },
  ];
  Menu.setApplicationMenu(
    Menu.buildFromTemplate(mac ? [{ role: 'appMenu' }, ...menus, { role: 'windowMenu' }] : menus),
  );
}
