import {
  app,
  BrowserWindow,
  dialog,
  protocol,
  session,
  type IpcMainEvent,
  type IpcMainInvokeEvent,
} from 'electron';
import type { DesktopLaunch } from '../model/desktop.ts';
import { PageFiles } from '../server/page.ts';

const SCHEME = 'stillmesh';
const PAGE_URL = `${SCHEME}://workbench/`;

interface Requester {
  isMainFrame: boolean;
  requestingUrl?: string;
}

function isPage(url: string): boolean {
  return url.split('#')[0] === PAGE_URL;
}

/** Must be called before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

export function isFromPage(event: IpcMainEvent | IpcMainInvokeEvent, window: BrowserWindow): boolean {
  if (window.isDestroyed()) return false;
  const frame = event.senderFrame;
  return frame !== null && frame === window.webContents.mainFrame && isPage(frame.url);
}

/** The page may put text on the clipboard. It may not read it, nor do anything else that needs a permission. */
function isPermitted(permission: string, { isMainFrame, requestingUrl = '' }: Requester): boolean {
  return permission === 'clipboard-sanitized-write' && isMainFrame && isPage(requestingUrl);
}

function prepareSession(rendererFolder: string): void {
  const page = new PageFiles(rendererFolder);
  protocol.handle(SCHEME, async ({ method, url }) => {
    if (!url.startsWith(PAGE_URL)) return new Response(null, { status: 404 });
    const { status, headers, body } = await page.reply(method, new URL(url).pathname);
    return new Response(body, { status, headers });
  });
  session.defaultSession.setPermissionRequestHandler((_contents, permission, answer, details) =>
    answer(isPermitted(permission, details)),
  );
  session.defaultSession.setPermissionCheckHandler((_contents, permission, _origin, details) =>
    isPermitted(permission, details),
  );
  // The spell checker would download dictionaries.
  session.defaultSession.setSpellCheckerEnabled(false);
}

async function offerReload(window: BrowserWindow, reason: string): Promise<void> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message: `The window stopped working (${reason}).`,
    detail: 'The project is saved, and its runs are going on.',
    buttons: ['Reload', 'Quit'],
    cancelId: 0,
  });
  if (response === 0) window.webContents.reload();
  else app.quit();
}

export function createWindow({ preloadFile, rendererFolder }: DesktopLaunch): BrowserWindow {
  prepareSession(rendererFolder);
  const window = new BrowserWindow({
    title: 'Stillmesh',
    width: 1440,
    height: 900,
    minWidth: 900,
    minHeight: 600,
    webPreferences: { preload: preloadFile, contextIsolation: true, sandbox: true, nodeIntegration: false },
  });
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  window.webContents.on('will-navigate', (event) => {
    // The page may reload itself, and go nowhere else.
    if (!isPage(event.url)) event.preventDefault();
  });
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason !== 'clean-exit') void offerReload(window, reason);
  });
  return window;
}

export function loadPage(window: BrowserWindow): Promise<void> {
  return window.loadURL(PAGE_URL);
}
