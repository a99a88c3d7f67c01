import { mkdirSync, writeFile } from 'node:fs';
import { dirname, join } from 'node:path';
import { app, dialog, ipcMain } from 'electron';
import { settingsFolder } from '../engine/settingsFolder.ts';
import { IPC, LAUNCH_VARIABLE, type DesktopLaunch, type Disconnection } from '../model/desktop.ts';
import { showDialog } from './dialogs.ts';
import { EngineSupervisor } from './engineSupervisor.ts';
import { installMenu } from './menu.ts';
import { prepareSession, registerScheme } from './session.ts';
import { createWindow, isFromPage, loadPage } from './window.ts';

const RESTARTED: Disconnection = {
  message:
    'The engine stopped, perhaps for lack of memory, and has been started again. ' +
    'Stored steps are kept, and unfinished runs are marked as interrupted.',
  recoverable: true,
};

function openWorkbench(launch: DesktopLaunch): void {
  prepareSession(launch.rendererFolder);
  const window = createWindow(launch.preloadFile);
  function tellPage(channel: string, value: unknown): void {
    if (!window.isDestroyed()) window.webContents.send(channel, value);
  }

  const { folder, projectPath } = launch;
  const engine = new EngineSupervisor(
    { folder, projectPath },
    {
      restarted: () => tellPage(IPC.disconnect, RESTARTED),
      failed(message) {
        dialog.showErrorBox('Stillmesh cannot go on', message);
        app.exit(1);
      },
    },
  );

  installMenu((command) => tellPage(IPC.menu, command));
  ipcMain.on(IPC.requestPort, async (event) => {
    if (!isFromPage(event, window)) return;
    const port = await engine.connect();
    if (window.isDestroyed()) return port.close();
    window.webContents.postMessage(IPC.port, null, [port]);
    // Only the first of these matters, so a later one may fail.
    writeFile(launch.readyFile, '', () => {});
  });
  ipcMain.handle(IPC.dialog, (event, kind: unknown, name: unknown) => {
    if (!isFromPage(event, window)) throw new Error('Only the workbench may open a dialog.');
    return showDialog(window, dirname(engine.projectPath), kind, name);
  });

  app.on('window-all-closed', () => app.quit());
  // By now the window has closed, so the engine has been sent the page's last edits.
  app.on('will-quit', (event) => {
    event.preventDefault();
    void engine.close().then(() => app.exit(0));
  });

  loadPage(window).catch((error: NodeJS.ErrnoException) => {
    // A reload or a quit during loading aborts it, and is no fault.
    if (error.code !== 'ERR_ABORTED' && !window.isDestroyed()) giveUp(error);
  });
}

/** Electron would only warn, and stay running without a window. */
function giveUp(error: unknown): void {
  console.error(error instanceof Error ? error.message : error);
  app.exit(1);
}

function start(launch: DesktopLaunch): void {
  const userData = join(settingsFolder(), 'electron');
  mkdirSync(userData, { recursive: true });
  app.setName('Stillmesh');
  app.setPath('userData', userData);
  registerScheme();
  // Not awaited: Electron becomes ready only after this module has finished loading.
  app
    .whenReady()
    .then(() => openWorkbench(launch))
    .catch(giveUp);
}

try {
  const launch = process.env[LAUNCH_VARIABLE];
  if (!launch) throw new Error('Open the desktop workbench with `stillmesh` or `npm start`.');
  start(JSON.parse(launch) as DesktopLaunch);
} catch (error) {
  giveUp(error);
}
