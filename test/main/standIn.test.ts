// The stand-in is worth only as much as it refuses, so each of its guards is shown a fault here.
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, afterEach, beforeEach, describe, expect, test } from 'vitest';
import { reactive } from 'vue';
import { launchBrowser } from '../support/browser.ts';
import { temporaryFolder } from '../support/command.ts';
import { createElectron, runMain, type StandIn } from '../support/electron/index.ts';
import { portPair } from '../support/electron/port.ts';

const browser = await launchBrowser();
const folder = temporaryFolder();
let standIn: StandIn;
let files = 0;

function script(text: string) {
  const file = join(folder, `${++files}.mjs`);
  writeFileSync(file, text);
  return file;
}

beforeEach(() => void (standIn = createElectron(browser)));
afterEach(async () => {
  standIn.electron.app.exit(0);
  await standIn.exited;
});
afterAll(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

describe('start-up', () => {
  test.each([
    ['await electron.app.whenReady()', /top-level await/],
    ["electron.utilityProcess.fork('child.mjs')", /fork needs the app to be ready/],
    ['new electron.BrowserWindow({})', /BrowserWindow needs the app to be ready/],
    ['electron.session.defaultSession', /session needs the app to be ready/],
  ])('refuses %s', async (code, reason) => {
    await expect(runMain(standIn, script(`import * as electron from 'electron'; ${code}`))).rejects.toThrow(
      reason,
    );
  });

  test('refuses a late scheme, and an env that is not all strings', () => {
    standIn.becomeReady();
    const { protocol, utilityProcess } = standIn.electron;
    expect(() => protocol.registerSchemesAsPrivileged([])).toThrow(/before the app is ready/);
    expect(() => utilityProcess.fork('child.mjs', [], { env: { A: undefined } })).toThrow(/only strings/);
  });
});

describe('ports', () => {
  const buffer = new ArrayBuffer(8);
  test.each([
    ['a transferred buffer', buffer, [buffer], /Only ports/],
    ['shared memory', { values: new Float64Array(new SharedArrayBuffer(8)) }, [], /SharedArrayBuffer/],
    ['a Vue proxy', reactive({ id: 1 }), [], /could not be cloned/],
    ['a subarray', [new Float64Array(4).subarray(1)], [], /whole buffer/],
    ['2 GiB', { buffer: new ArrayBuffer(2 ** 31) }, [], /under 2 GiB/],
  ])('refuse %s', (_name, message, transfer, reason) => {
    expect(() => portPair(standIn.refuse).port1.postMessage(message, transfer)).toThrow(reason);
  });

  test('have no onmessage, and deliver only after start()', async () => {
    const { port1, port2 } = portPair(standIn.refuse);
    expect(() => (port2.onmessage = () => {})).toThrow(/no onmessage/);
    const received = once(port2, 'message');
    port1.postMessage(7);
    expect(await Promise.race([received, sleep(20, 'nothing')])).toBe('nothing');
    port2.start();
    expect(await received).toEqual([{ data: 7, ports: [] }]);
  });

  test('in a utility process: events are wrapped, rejections only warn, unheld ports are lost', async () => {
    standIn.becomeReady();
    const entry = script(`
      process.removeAllListeners('warning');
      Promise.reject(new Error('unhandled'));
      process.parentPort.on('message', ({ data, ports }) => {
        ports[0].on('message', () => {}).start();
        process.parentPort.postMessage([data, process.pid]);
      });`);
    const child = standIn.electron.utilityProcess.fork(entry);
    const { port1, port2 } = portPair(standIn.refuse);
    child.postMessage('hello', [port1]);
    expect(await once(child, 'message')).toEqual([['hello', child.pid]]);
    expect(child.pid).not.toBe(process.pid);
    expect(() => port1.postMessage(1)).toThrow(/has been transferred/);
    port2.postMessage(1);
    await expect.poll(() => standIn.violations.at(-1)).toMatch(/garbage-collected/);
  });
});

describe('windows', () => {
  const SAFE = {
    sandbox: true,
    contextIsolation: true,
    granted: false,
    newWindows: 'deny',
    staysPut: true,
    policy: "default-src 'none'",
    url: 'app://page/',
    preload: '',
    others: {},
  };

  async function open(faults: Partial<typeof SAFE>) {
    const { sandbox, contextIsolation, granted, newWindows, staysPut, policy, url, preload, others } = {
      ...SAFE,
      ...faults,
    };
    const { protocol, session, BrowserWindow } = standIn.electron;
    protocol.registerSchemesAsPrivileged([{ scheme: 'app', privileges: { standard: true, secure: true } }]);
    standIn.becomeReady();
    const headers = { 'Content-Security-Policy': policy, 'Content-Type': 'text/html' };
    protocol.handle('app', async () => new Response('<p>Page', { headers }));
    session.defaultSession.setPermissionCheckHandler(() => granted);
    session.defaultSession.setPermissionRequestHandler((_page, _name, answer) => answer(granted));
    const window = new BrowserWindow({
      webPreferences: { sandbox, contextIsolation, preload: script(preload), ...others },
    });
    window.webContents.setWindowOpenHandler(() => ({ action: newWindows }));
    window.webContents.on(
      'will-navigate',
      (event) => staysPut && event.url !== url && event.preventDefault(),
    );
    await window.loadURL(url);
    return window;
  }

  test.each([
    [{ sandbox: false }, /sandbox/],
    [{ contextIsolation: false }, /context isolation/],
    [{ others: { webSecurity: false } }, /webSecurity must keep its safe default/],
    [{ granted: true }, /Permission/],
    [{ newWindows: 'allow' }, /New windows/],
    [{ staysPut: false }, /Navigation/],
    [{ policy: '' }, /CSP/],
    [{ policy: "script-src 'unsafe-eval'" }, /CSP/],
    [{ url: 'file:///index.html' }, /custom scheme/],
    [{ preload: "import 'electron'" }, /CommonJS/],
  ])('refuse %j', async (faults, reason) => {
    await expect(open(faults)).rejects.toThrow(reason);
  });

  test('report the faults of a preload script, an unchecked sender, and use after closing', async () => {
    standIn.electron.ipcMain.on('hello', () => {});
    const window = await open({
      preload: `
        const { contextBridge, ipcRenderer } = require('electron');
        const buffer = new ArrayBuffer(8);
        for (const fault of [
          () => require('node:fs'),
          () => contextBridge.exposeInMainWorld('ipc', { ipcRenderer }),
          () => contextBridge.exposeInMainWorld('port', new MessageChannel().port1),
          () => new MessageChannel().port1.postMessage(buffer, [buffer]),
          () => ipcRenderer.send('hello'),
        ]) try { fault(); } catch {}`,
    });
    await expect
      .poll(() => standIn.violations)
      .toEqual(
        [/require node:fs/, /ipcRenderer/, /context bridge/, /Only ports/, /sender/].map((reason) =>
          expect.stringMatching(reason),
        ),
      );
    await window.close();
    expect(() => window.webContents.send('hello')).toThrow(/destroyed/);
  });
});
