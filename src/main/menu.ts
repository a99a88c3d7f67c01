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
  const menus: Item[] = [
    {
      label: '&File',
      submenu: [
        item('newProject', 'New Project…', 'CmdOrCtrl+N'),
        item('openProject', 'Open Project…', 'CmdOrCtrl+O'),
        item('saveProjectAs', 'Save Project As…', 'CmdOrCtrl+Shift+S'),
        SEPARATOR,
        item('importCase', 'Import Case…', 'CmdOrCtrl+Shift+O'),
        item('exportVtk', 'Export VTK…', 'CmdOrCtrl+E'),
        item('exportCsv', 'Export CSV…', 'CmdOrCtrl+Shift+E'),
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
      label: '&Run',
      submenu: [item('run', 'Run Case', 'CmdOrCtrl+Enter'), item('cancel', 'Cancel Run', 'CmdOrCtrl+.')],
    },
    {
      label: '&View',
      submenu: [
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
