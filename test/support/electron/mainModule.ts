import { EventEmitter } from 'node:events';
import { existsSync } from 'node:fs';
import type { BrowserWindowConstructorOptions, CustomScheme, MenuItemConstructorOptions } from 'electron';
import type { Browser } from 'playwright-core';
import { portPair } from './port.ts';
import { WebContents } from './rendererProcess.ts';
import { UtilityProcess } from './utilityProcess.ts';

type Handler = (event: object, ...args: unknown[]) => unknown;

/**
 * The part of `electron` that main uses, and the controls with which a test plays the system and the user.
 * It throws where Electron would fail, hang or be unsafe, and lists each such use in `violations`.
 */
export function createElectron(browser: Browser) {
  const violations: string[] = [];
  const windows: BrowserWindow[] = [];
  const children: UtilityProcess[] = [];
  const dialogs = { shown: [] as Record<string, unknown>[], answers: [] as (string | null)[] };
  const ready = Promise.withResolvers<void>();
  const awaited = Promise.withResolvers<void>();
  const exit = Promise.withResolvers<number>();
  const schemes = new Map<string, ((request: Request) => Promise<Response>) | undefined>();
  const invokeHandlers = new Map<string, Handler>();
  const permits = new Map<'check' | 'request', (name: string, details: object) => boolean>();
  let isReady = false;
  let quitting = false;
  let menu: MenuItemConstructorOptions[] = [];

  function refuse(reason: string): never {
    violations.push(reason);
    throw new Error(reason);
  }
  /** The answers to a check and to a request. Electron grants what no handler denies. */
  function grants(name: string, requestingUrl: string, isMainFrame = true) {
    return (['check', 'request'] as const).map(
      (kind) => permits.get(kind)?.(name, { requestingUrl, isMainFrame }) ?? true,
    );
  }
  function needReady(what: string) {
    if (!isReady) refuse(`${what} needs the app to be ready.`);
  }

  const app = Object.assign(new EventEmitter(), {
    whenReady() {
      awaited.resolve();
      return ready.promise;
    },
    setName() {},
    setPath: (_name: string, path: string) =>
      existsSync(path) || refuse('setPath needs a folder that exists.'),
    async quit() {
      quitting = true;
      await Promise.all(windows.map((window) => window.close()));
      let prevented = false;
      app.emit('will-quit', { preventDefault: () => (prevented = true) });
      if (!prevented) app.exit(0);
    },
    /** Ends everything at once, as Electron does. */
    exit(status: number) {
      for (const child of children) {
        child.removeAllListeners();
        if (child.pid) process.kill(child.pid, 'SIGKILL');
      }
      void Promise.all(windows.map(({ webContents }) => webContents.destroy())).then(() =>
        exit.resolve(status),
      );
    },
  });

  const ipcMain = Object.assign(new EventEmitter(), {
    handle: (channel: string, handler: Handler) => void invokeHandlers.set(channel, handler),
  });
  function dispatch(sender: object, frame: object | null, channel: string, args: unknown[], invoke: boolean) {
    let checked = false;
    const event = {
      sender,
      get senderFrame() {
        checked = true;
        return frame;
      },
    };
    const result = invoke
      ? invokeHandlers.get(channel)!(event, ...args)
      : ipcMain.emit(channel, event, ...args);
    if (!checked) refuse(`The sender of ${channel} must be checked at once.`);
    return result;
  }
  function fetch(url: string) {
    const handler = schemes.get(url.split(':')[0]);
    return handler
      ? handler(new Request(url))
      : refuse('The page must come from a privileged custom scheme.');
  }

  class BrowserWindow {
    readonly webContents: WebContents;
    loaded: Promise<void> | undefined;

    constructor({ webPreferences = {} }: BrowserWindowConstructorOptions) {
      needReady('BrowserWindow');
      const { contextIsolation, sandbox, nodeIntegration, preload, ...others } = webPreferences;
      if (!contextIsolation || !sandbox || nodeIntegration)
        refuse('A window needs context isolation and the sandbox.');
      for (const name of Object.keys(others)) refuse(`The preference ${name} must keep its safe default.`);
      this.webContents = new WebContents({ refuse, violations, fetch, dispatch }, preload!);
      windows.push(this);
    }
    async loadURL(url: string) {
      const granted = ['media', 'geolocation', 'clipboard-read'].flatMap((name) => grants(name, url));
      if (granted.includes(true)) refuse('Permission requests and checks must be denied.');
      return (this.loaded = this.webContents.load(url, browser));
    }
    isDestroyed() {
      return this.webContents.isDestroyed();
    }
    async close() {
      await this.webContents.destroy();
      if (!quitting) app.emit('window-all-closed');
    }
  }

  function answerDialog(options: object) {
    dialogs.shown.push({ ...options });
    return dialogs.answers.shift() ?? null;
  }

  const electron = {
    app,
    ipcMain,
    BrowserWindow,
    MessageChannelMain: function () {
      return portPair(refuse);
    },
    utilityProcess: {
      fork(entry: string, args: string[] = [], { env = process.env } = {}) {
        needReady('utilityProcess.fork');
        children.push(new UtilityProcess(entry, args, env, refuse, violations));
        return children.at(-1)!;
      },
    },
    protocol: {
      registerSchemesAsPrivileged(list: CustomScheme[]) {
        if (isReady) refuse('Schemes must be registered before the app is ready.');
        for (const { scheme, privileges } of list) {
          if (privileges?.standard && privileges.secure && !privileges.bypassCSP)
            schemes.set(scheme, undefined);
        }
      },
      handle(scheme: string, handler: (request: Request) => Promise<Response>) {
        needReady('protocol.handle');
        if (schemes.has(scheme)) schemes.set(scheme, handler);
      },
    },
    session: {
      get defaultSession() {
        needReady('session');
        return {
          setSpellCheckerEnabled() {},
          setPermissionCheckHandler(
            check: (page: null, name: string, origin: string, details: object) => boolean,
          ) {
            permits.set('check', (name, details) => check(null, name, '', details));
          },
          setPermissionRequestHandler(
            ask: (page: null, name: string, answer: (granted: boolean) => void, details: object) => void,
          ) {
            permits.set('request', (name, details) => {
              let granted = true;
              ask(null, name, (answer) => (granted = answer), details);
              return granted;
            });
          },
        };
      },
    },
    Menu: {
      buildFromTemplate: (template: MenuItemConstructorOptions[]) => template,
      setApplicationMenu: (template: MenuItemConstructorOptions[]) => void (menu = template),
    },
    dialog: {
      async showOpenDialog(_window: BrowserWindow, options: object) {
        const path = answerDialog(options);
        return { canceled: path === null, filePaths: path === null ? [] : [path] };
      },
      async showSaveDialog(_window: BrowserWindow, options: object) {
        const path = answerDialog(options);
        return { canceled: path === null, filePath: path ?? '' };
      },
      async showMessageBox(_window: BrowserWindow, options: { buttons: string[] }) {
        return { response: options.buttons.indexOf(answerDialog(options)!) };
      },
      showErrorBox: (title: string, content: string) => void dialogs.shown.push({ title, content }),
    },
  };

  return {
    electron,
    violations,
    windows,
    children,
    dialogs,
    grants,
    refuse,
    dispatch,
    fetch,
    exited: exit.promise,
    /** Settles when main has called `whenReady`. */
    awaited: awaited.promise,
    becomeReady() {
      isReady = true;
      ready.resolve();
    },
    menuItems: () => menu.flatMap(({ submenu = [] }) => submenu as MenuItemConstructorOptions[]),
  };
}

export type StandIn = ReturnType<typeof createElectron>;
