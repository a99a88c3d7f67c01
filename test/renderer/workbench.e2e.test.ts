import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { openWorkbench } from '../support/workbench.ts';
import { distance, look, VIRIDIS } from './screen.ts';
import {
  addExample,
  button,
  chooseFromMenu,
  chooseOption,
  colourBar,
  editor,
  region,
  replaceText,
  runToEnd,
  selectedRun,
  showCaseAs,
  startRun,
  waitForStep,
} from './user.ts';

// The tests are one sitting at one project, in order.
let workbench: Awaited<ReturnType<typeof openWorkbench>>;
let page: Page;

beforeAll(async () => {
  workbench = await openWorkbench({
    viewport: { width: 1280, height: 720 },
    colorScheme: 'light',
    reducedMotion: 'reduce',
  });
  page = workbench.page;
});
afterEach(() => expect(workbench.errors.splice(0)).toEqual([]));
afterAll(() => workbench?.close());

const problems = () => page.getByRole('log', { name: 'Problems' }).innerText();
const estimate = () => page.getByRole('group', { name: 'Estimate' }).innerText();

/** The travelling circle holds cos(pi r)^2 in a disc of radius 1/2. */
async function expectCircleAt(centre: number) {
  const screen = await look(page);
  expect(distance(screen.at(centre, 0), VIRIDIS.high)).toBeLessThan(12);
  expect(distance(screen.at(centre, 0.25), VIRIDIS.middle)).toBeLessThan(12);
  expect(distance(screen.at(centre - 0.48, 0), VIRIDIS.low)).toBeLessThan(12);
  expect(screen.at(centre - 0.52, 0)).toEqual(screen.background);
  expect(screen.at(centre + 0.52, 0)).toEqual(screen.background);
  const [area, ...others] = screen.regions();
  expect(others).toEqual([]);
  expect(area / (Math.PI * screen.pixelsPer(0.5) ** 2)).toBeCloseTo(1, 1);
}
const LAST_CENTRE = Math.sin(0.4 * Math.PI) / Math.PI;

test('an example runs, and its field is drawn where the domain is', async () => {
  await page.getByRole('button', { name: /^Travelling circle/ }).click();
  await expect.poll(estimate).toMatch(/[\d,]+ unknowns/);
  const steps = await runToEnd(page);
  await expectCircleAt(LAST_CENTRE);

  await button(page, 'First frame').click();
  await waitForStep(page, 0);
  await expectCircleAt(0);
  await page.keyboard.press('ArrowRight');
  await waitForStep(page, 1);
  await button(page, 'Play').click();
  await waitForStep(page, steps);
  await button(page, 'Play').waitFor();
});

test('the charts show the mass and the error, zoom, and a click on one moves the timeline', async () => {
  const mass = page.getByRole('figure', { name: 'Mass', exact: true });
  const shown = /0\.\d+/.exec(await mass.getByRole('list', { name: 'Values' }).innerText());
  expect(Number(shown?.[0])).toBeCloseTo(Math.PI / 8 - 1 / (2 * Math.PI), 2);
  const error = page.getByRole('figure', { name: 'L² error' });
  const plot = error.locator('.u-over');
  const { width } = (await plot.boundingBox())!;
  await plot.dragTo(plot, {
    sourcePosition: { x: width / 2, y: 20 },
    targetPosition: { x: 0.75 * width, y: 20 },
  });
  await error.getByRole('switch', { name: 'Log' }).click();
  await plot.click({ position: { x: 2, y: 20 } });
  await waitForStep(page, 8);
  await plot.dblclick();
  await plot.click({ position: { x: 2, y: 20 } });
  await waitForStep(page, 0);
});

test('the view zooms, pans and fits again, and follows the theme', async () => {
  const scene = page.getByRole('img', { name: 'The field on its domain' });
  const before = await look(page);
  await scene.hover();
  await page.mouse.wheel(0, -100);
  await page.mouse.down();
  const box = (await scene.boundingBox())!;
  await page.mouse.move(box.x + box.width / 2 + 40, box.y + box.height / 2);
  await page.mouse.up();
  await expect.poll(async () => (await look(page)).pixelsPer(1)).toBeGreaterThan(1.15 * before.pixelsPer(1));
  await expectCircleAt(0);
  await page.keyboard.press('f');
  await button(page, 'Switch theme').click();
  await expect.poll(async () => Math.max(...(await look(page)).background)).toBeLessThan(40);
  expect((await look(page)).pixelsPer(1)).toBe(before.pixelsPer(1));
  await button(page, 'Switch theme').click();
});

test('an invalid edit shows its message at its line, and undo mends it', async () => {
  await showCaseAs(page, 'Text');
  await editor(page).click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('\nvelocty: [0, 0]');
  await expect.poll(problems).toMatch(/line \d+[^]*velocty[^]*velocity/);
  expect(await page.locator('.cm-lintRange-error').allTextContents()).toEqual(['velocty']);
  expect(await button(page, 'Run').isDisabled()).toBe(true);
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(estimate).toContain('unknowns');
  expect(await editor(page).innerText()).not.toContain('velocty');
  expect(await page.locator('.cm-lintRange-error').count()).toBe(0);
});

test('a run is exported as VTK and CSV', async () => {
  await chooseFromMenu(page, 'Export', 'Export VTK…');
  await page.getByRole('textbox', { name: 'Folder to export into' }).fill('frames');
  await page.getByRole('dialog').getByRole('button', { name: 'Export' }).click();
  const frames = Number(/\d+/.exec(await page.getByText(/^Exported \d+ frames$/).innerText()));
  const files = readdirSync(join(workbench.folder, 'frames'), { recursive: true }).map(String);
  expect(files.filter((name) => name.endsWith('.vtu'))).toHaveLength(frames);
  expect(files.filter((name) => name.endsWith('.pvd'))).toHaveLength(1);

  const table = join(workbench.folder, 'series.csv');
  writeFileSync(table, 'mine');
  await chooseFromMenu(page, 'Export', 'Export CSV…');
  await page.getByRole('textbox', { name: 'File name' }).fill('series');
  await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click();
  await button(page, 'Replace').click();
  await page.getByText(`Exported ${frames} rows`, { exact: true }).waitFor();
  expect(readFileSync(table, 'utf8')).toContain('u.mass');
});

test('the colliding discs are two, then one, then two', async () => {
  await addExample(page, 'Colliding discs');
  await runToEnd(page);
  expect((await look(page)).regions()).toHaveLength(2);
  await region(page, 'Viewer').locator('.track').click();
  await expect.poll(async () => (await look(page)).regions()).toHaveLength(1);
  await page.keyboard.press('Home');
  await waitForStep(page, 0);
  expect((await look(page)).regions()).toHaveLength(2);
});

test('a 3D run draws its boundary', async () => {
  await addExample(page, 'Travelling sphere');
  await runToEnd(page);
  await chooseOption(page, 'Colour range', 'Range per frame');
  await expect
    .poll(async () => (await look(page)).regions().reduce((sum, area) => sum + area, 0))
    .toBeGreaterThan(10_000);
  await chooseOption(page, 'Colour range', 'Fixed range');
});

const STILL_DISC = `name: <b>Small</b> & still
mesh: {box: {min: [-1e-5, -1e-5], max: [1e-5, 1e-5]}, size: 5e-7}
geometry: {levelSet: "hypot(x, y) - 8e-6"}
fields:
  c: {diffusivity: 1e-18, initial: 1e-9 * (1 + x/8e-6)}
  d: {diffusivity: 1e-18, initial: 1e-9 * y/8e-6}
time: {end: 1, steps: 2}
`;

test('lengths of 1e-5 and values of 1e-9 are drawn and labelled rightly', async () => {
  await chooseFromMenu(page, 'Add a case', 'New case');
  await expect.poll(() => editor(page).innerText()).toContain('New case');
  await replaceText(page, STILL_DISC);
  await runToEnd(page);
  expect(await selectedRun(page).innerText()).toContain('<b>Small</b> & still');
  const screen = await look(page);
  expect(distance(screen.at(0, 0), VIRIDIS.middle)).toBeLessThan(8);
  expect(distance(screen.at(7.7e-6, 0), VIRIDIS.high)).toBeLessThan(16);
  expect(screen.at(8.3e-6, 0)).toEqual(screen.background);
  expect((await colourBar(page)).at(-1)! / 1e-9).toBeCloseTo(2, 1);

  await chooseOption(page, 'Field', 'd');
  await chooseOption(page, 'Colour map', 'Cool to warm');
  await expect.poll(async () => (await colourBar(page))[0] / 1e-9).toBeCloseTo(-1, 1);
  const diverging = await look(page);
  const [red, , blue] = diverging.at(0, 7e-6);
  expect(red - blue).toBeGreaterThan(100);
  expect(distance(diverging.at(0, 0), [221, 221, 221])).toBeLessThan(8);
  await chooseOption(page, 'Colour map', 'Viridis');
});

test('frames appear while a run goes on, and it can be cancelled and resumed', async () => {
  await replaceText(page, STILL_DISC.replace('steps: 2', 'steps: 9000').replace('size: 5e-7', 'size: 4e-7'));
  await startRun(page);
  await expect.poll(() => selectedRun(page).innerText()).toMatch(/Step [\d,]+ · .* left/);
  await expect
    .poll(async () => Number(await page.locator('[data-step]').getAttribute('data-step')))
    .toBeGreaterThan(2);
  await button(page, 'Cancel run').click();
  await expect.poll(() => selectedRun(page).innerText()).toContain('Cancelled');
  expect((await look(page)).regions()).toHaveLength(1);

  const resume = page.getByRole('button', { name: 'Resume from step' });
  const stoppedAt = Number((await resume.innerText()).replace(/\D/g, ''));
  await resume.click();
  await expect
    .poll(async () => Number(await page.locator('[data-step]').getAttribute('data-step')))
    .toBeGreaterThan(stoppedAt);
  await button(page, 'Cancel run').click();
  await resume.waitFor();
});

test('a failed run says why, and can be deleted', async () => {
  // The source has no value at step 13 alone, which the check before a run does not sample.
  await replaceText(
    page,
    STILL_DISC.replace('steps: 2', 'steps: 20').replace(
      'd: {',
      'd: {source: 1e-9 * sqrt(abs(t - 0.65) - 0.01), ',
    ),
  );
  await startRun(page);
  await expect.poll(() => selectedRun(page).innerText()).toContain('Failed');
  expect(await region(page, 'Run details').getByRole('alert').innerText()).toMatch(/fields\.d\.source/);
  await waitForStep(page, 12);
  await chooseFromMenu(page, 'Run actions', 'Delete run');
  await button(page, 'Delete').click();
  await expect.poll(() => region(page, 'Runs').innerText()).not.toContain('Failed');
});

test('after a reload the last keystroke, a new name and the stored runs are there', async () => {
  await region(page, 'Runs')
    .getByRole('button', { name: /Travelling circle/ })
    .click();
  await page.keyboard.press('F2');
  await page.getByRole('textbox', { name: 'Name' }).fill('First try');
  await page.keyboard.press('Enter');
  await expect.poll(() => selectedRun(page).innerText()).toContain('First try');
  await editor(page).click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('# last words');
  await page.reload();

  await expect.poll(() => editor(page).innerText()).toContain('# last words');
  await region(page, 'Runs')
    .getByRole('button', { name: /First try/ })
    .click();
  await region(page, 'Viewer')
    .getByRole('heading', { name: /First try/ })
    .waitFor();
  await expect.poll(async () => (await colourBar(page)).at(-1)).toBeCloseTo(1, 1);
  await waitForStep(page, 16);
  await expectCircleAt(LAST_CENTRE);
});

test('a new project starts empty, imports a case, and the old one opens again', async () => {
  writeFileSync(join(workbench.folder, 'disc.yaml'), STILL_DISC);
  await chooseFromMenu(page, 'Project', 'New project');
  await page.getByRole('textbox', { name: 'File name' }).fill('second');
  await page.keyboard.press('Enter');
  await button(page, 'Import case…').click();
  expect(existsSync(join(workbench.folder, 'second.stillmesh'))).toBe(true);
  await button(page, 'disc.yaml').dblclick();
  await expect.poll(() => editor(page).innerText()).toContain('hypot(x, y) - 8e-6');
  expect(await region(page, 'Runs').innerText()).toContain('No runs yet');

  await page.keyboard.press('ControlOrMeta+o');
  await button(page, 'project.stillmesh').click();
  await button(page, 'Open').click();
  await expect.poll(() => region(page, 'Runs').innerText()).toContain('First try');
  expect(await editor(page).innerText()).toContain('# last words');
});

test('the loss of the engine is told', async () => {
  await workbench.server.stop();
  await page.getByRole('dialog', { name: 'The engine has stopped' }).waitFor();
});
