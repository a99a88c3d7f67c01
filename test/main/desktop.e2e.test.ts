// The bundled main, engine process and preload, with src/renderer/host, against the strict stand-in.
import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { desktopCommand } from '../../src/cli/hosts/desktop.ts';
import { IPC, LAUNCH_VARIABLE } from '../../src/model/desktop.ts';
import { launchBrowser } from '../support/browser.ts';
import { temporaryFolder } from '../support/command.ts';
import { createElectron, runMain, type StandIn } from '../support/electron/index.ts';

const browser = await launchBrowser();
const top = temporaryFolder();
const hostPage = join(top, 'page');
await build({
  configFile: false,
  logLevel: 'error',
  root: join(import.meta.dirname, 'hostPage'),
  base: './',
  build: { outDir: hostPage },
});

let standIn: StandIn;
let launches = 0;

async function launch(projectPath: string, rendererFolder?: string) {
  const readyFile = join(top, `ready-${++launches}`);
  const { args, env } = await desktopCommand(projectPath, readyFile);
  const settings = JSON.parse(env[LAUNCH_VARIABLE]!);
  vi.stubEnv(LAUNCH_VARIABLE, JSON.stringify({ ...settings, ...(rendererFolder && { rendererFolder }) }));
  vi.stubEnv('XDG_CONFIG_HOME', join(top, 'settings'));
  standIn = createElectron(browser);
  await runMain(standIn, args[0]);
  await expect.poll(() => standIn.windows.length).toBe(1);
  return { window: standIn.windows[0], readyFile };
}

/** Opens a page that does nothing but connect, and puts its `host` and what that heard on the window. */
async function openHost(projectPath: string) {
  const { window, readyFile } = await launch(projectPath, hostPage);
  await window.loaded;
  const page = window.webContents.page!;
  const inPage = (code: string) => page.evaluate(`ready.then(async (host) => ${code})`);
  const call = (method: string, params = {}) =>
    inPage(`host.client.call('${method}', ${JSON.stringify(params)})`);
  async function saveExample(steps?: number) {
    const { text } = (await call('examples.list')).find(({ id }) => id === 'travelling-circle');
    return call('cases.save', {
      text: steps ? text.replace(/steps: \d+/, `steps: ${steps}`).replace(/refine: \d+/, 'refine: 1') : text,
    });
  }
  return { window, page, readyFile, inPage, call, saveExample };
}

const clickMenu = (id: string) => standIn.menuItems().find((item) => item.id === id)!.click!();

afterEach(async () => {
  standIn.electron.app.exit(0);
  await standIn.exited;
  vi.unstubAllEnvs();
  expect(standIn.violations).toEqual([]);
  expect(standIn.windows[0].webContents.errors).toEqual([]);
});
afterAll(async () => {
  await browser.close();
  rmSync(top, { recursive: true });
});

test('an example is run, viewed, found again after a reload, exported, and closed cleanly', async () => {
  const { window, page, readyFile, inPage, call, saveExample } = await openHost(join(top, 'a.stillmesh'));
  const { id } = await call('runs.start', { caseId: (await saveExample()).id });
  await expect.poll(async () => (await call('runs.get', { id })).summary.status).toBe('done');
  const { summary, frames } = await call('runs.get', { id });
  expect(summary.volume.final).toBeCloseTo(Math.PI / 4, 2);
  expect(summary.fields.u.errors.l2l2).toBeLessThan(2e-3);
  expect(existsSync(readyFile)).toBe(true);

  await page.reload();
  expect(await call('runs.list')).toEqual([summary]);
  const view = `await host.client.call('runs.view', { id: ${id}, step: ${summary.steps}, options: { field: 'u' } })`;
  expect(await inPage(`(${view}).sheet.points`)).toBeInstanceOf(Float64Array);
  await call('runs.exportVtk', { id, folder: join(top, 'vtk') });
  expect(
    readdirSync(join(top, 'vtk'), { recursive: true }).filter((name) => /\.vtu$/.test(name)),
  ).toHaveLength(frames.length);

  await window.close();
  expect(await standIn.exited).toBe(0);
  // SQLite removes its companion files only when it is closed properly.
  expect(readdirSync(top).filter((name) => name.startsWith('a.'))).toEqual(['a.stillmesh']);
});

test('menus, dialogs and dropped files reach the page, and nothing else reaches main', async () => {
  const { window, page, inPage } = await openHost(join(top, 'b.stillmesh'));
  await inPage('null');
  const commands = standIn.menuItems().flatMap(({ id }) => id ?? []);
  expect(commands).toHaveLength(25);
  commands.forEach(clickMenu);
  await expect.poll(() => inPage('heard')).toEqual(commands);

  standIn.dialogs.answers.push('/chosen.stillmesh', '/chosen.csv');
  expect(await inPage('host.dialogs.openProject()')).toBe('/chosen.stillmesh');
  expect(await inPage(`host.dialogs.saveFile('../up.csv')`)).toBe('/chosen.csv');
  expect(standIn.dialogs.shown[1]).toMatchObject({
    defaultPath: join(top, 'up.csv'),
    filters: [{ extensions: ['csv'] }],
  });
  for (const kind of ['newProject', 'chooseFolder', 'openCase'])
    expect(await inPage(`host.dialogs.${kind}()`)).toBeNull();
  expect(
    await inPage(`[1, 0].map((lastModified) => host.pathOf(new File([], 'c.yaml', { lastModified })))`),
  ).toEqual(['/dropped/c.yaml', undefined]);

  for (const frame of [null, { url: window.webContents.mainFrame.url }]) {
    expect(() => standIn.dispatch(window.webContents, frame, IPC.dialog, ['openCase'], true)).toThrow(
      /Only the workbench/,
    );
  }
  for (const path of ['workbench/..%2fb.stillmesh', 'other/index.html']) {
    expect((await standIn.fetch(`stillmesh://${path}`)).status).toBe(404);
  }

  const { url } = window.webContents.mainFrame;
  expect(standIn.grants('clipboard-sanitized-write', url)).toEqual([true, true]);
  expect(standIn.grants('clipboard-sanitized-write', url, false)).toEqual([false, false]);
  expect(standIn.grants('clipboard-sanitized-write', 'stillmesh://other/')).toEqual([false, false]);
  expect(standIn.grants('clipboard-read', url)).toEqual([false, false]);

  standIn.dialogs.answers.push('Reload');
  const reloaded = page.waitForEvent('load');
  window.webContents.emit('render-process-gone', {}, { reason: 'oom' });
  await reloaded;
  expect(await inPage('heard')).toEqual([]);
});

test('an engine that dies is restarted on the project that was open, and the page is told', async () => {
  const { page, inPage, call, saveExample } = await openHost(join(top, 'c.stillmesh'));
  const project = await call('project.open', { path: join(top, 'd.stillmesh'), create: true });
  const { id } = await call('runs.start', { caseId: (await saveExample(100_000)).id });
  await expect.poll(async () => (await call('runs.get', { id })).summary.steps).toBeGreaterThan(0);

  process.kill(standIn.children[0].pid!, 'SIGKILL');
  await expect
    .poll(() => inPage('heard'))
    .toEqual([{ message: expect.stringContaining('started again'), recoverable: true }]);
  await expect(call('runs.list')).rejects.toThrow(/closed/);
  await page.reload();
  expect(await call('project.current')).toEqual(project);
  expect(await call('runs.list')).toMatchObject([{ id, status: 'interrupted' }]);
});

test('an engine that cannot start says why, and is not started again', async () => {
  writeFileSync(join(top, 'e.stillmesh'), 'These are only notes, and no project at all.');
  const { readyFile } = await launch(join(top, 'e.stillmesh'), hostPage);
  expect(await standIn.exited).toBe(1);
  expect(standIn.dialogs.shown).toMatchObject([{ content: expect.stringContaining('e.stillmesh') }]);
  expect(standIn.children).toHaveLength(1);
  expect(existsSync(readyFile)).toBe(false);
});

test('the real page opens in the shell and runs an example from the menu', async () => {
  const { window } = await launch(join(top, 'f.stillmesh'));
  await window.loaded;
  const page = window.webContents.page!;
  await page.getByText('Travelling circle').first().click();
  await page.getByRole('button', { name: 'Run', exact: true }).waitFor();
  clickMenu('run');
  await page
    .getByText(/^Done in /)
    .first()
    .waitFor();
});
