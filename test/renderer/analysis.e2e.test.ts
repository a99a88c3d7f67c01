import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { openWorkbench } from '../support/workbench.ts';
import { button, chooseFromMenu, chooseOption, region, replaceText, runToEnd, selectedRun } from './user.ts';

// The tests are one sitting at one project, in order.
let workbench: Awaited<ReturnType<typeof openWorkbench>>;
let page: Page;

beforeAll(async () => {
  workbench = await openWorkbench({
    viewport: { width: 1280, height: 720 },
    reducedMotion: 'reduce',
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  page = workbench.page;
});
afterEach(() => expect(workbench.errors.splice(0)).toEqual([]));
afterAll(() => workbench?.close());

/** Two of these differ by a constant, whose L2 norm on the unit square is that constant. */
const square = (offset: number) => `name: Square
mesh: {box: {min: [-0.75, -0.75], max: [0.75, 0.75]}, size: 0.125}
geometry: {levelSet: "max(abs(x), abs(y)) - 0.5"}
fields:
  u: {diffusivity: 1, exact: ${offset} + exp(-t)*cos(2*x + y), boundary: {type: dirichlet}}
time: {end: 0.5, steps: 4}
`;

const toNumber = (text: string) => Number(text.replaceAll('−', '-'));
const tab = (name: string) => page.getByRole('tab', { name, exact: true });
const progress = () => region(page, 'Study').getByRole('status').innerText();

test('two runs are compared: their settings, their histories and the norm of their difference', async () => {
  await page.getByRole('button', { name: /^Draw in 2D/ }).click();
  await region(page, 'Design').waitFor();
  for (const offset of [1, 1.25]) {
    await replaceText(page, square(offset));
    await runToEnd(page);
  }
  await page.getByRole('checkbox', { name: 'Compare run 1' }).click();
  await page.getByRole('checkbox', { name: 'Compare run 2' }).click();

  const norms = page.getByRole('table', { name: 'Difference from run 2' }).getByRole('cell');
  expect(toNumber(await norms.first().innerText())).toBeCloseTo(0.25, 2);
  const keys = await page
    .getByRole('table', { name: 'Settings that differ' })
    .getByRole('rowheader')
    .allInnerTexts();
  expect(keys).toContain('fields.u.exact');
  expect(keys.filter((key) => !key.startsWith('fields.u.'))).toEqual([]);
  await expect.poll(() => page.getByRole('img', { name: 'The field on its domain' }).count()).toBe(2);

  const masses = await page
    .getByRole('figure', { name: 'Mass', exact: true })
    .getByRole('listitem')
    .allInnerTexts();
  const [first, second] = masses.map((text) => toNumber(text.split(/\s+/).at(-1)!));
  expect(second - first).toBeCloseTo(0.25, 2);

  await button(page, 'Previous frame').click();
  await region(page, 'Differences').getByText('at t = 0.375').waitFor();
  await button(page, 'End comparison').click();
  await region(page, 'Case').waitFor();
});

test('a study fills its table, is copied as LaTeX, and a cell opens its run', async () => {
  await page.keyboard.press('ControlOrMeta+Shift+Enter');
  await chooseOption(page, 'Refine', 'Every mesh with every time step');
  await chooseOption(page, 'Time levels to', '1');
  await expect
    .poll(() => page.getByRole('status', { name: 'Cost' }).innerText())
    .toMatch(/Runs\s+6\b[^]*unknowns/);
  await button(page, 'Start study').click();
  await expect.poll(progress).toContain('Done · 6 runs');

  const cells = region(page, 'Study').getByRole('table').getByRole('button');
  const shown = await cells.allInnerTexts();
  const [, , , coarse, , fine] = shown.map(toNumber);
  expect(coarse / fine).toBeGreaterThan(2);
  await page.getByRole('figure', { name: 'Plot' }).getByText('order 2').waitFor();

  await chooseFromMenu(page, 'Copy the table', 'Copy as LaTeX');
  await page.getByText('Copied as LaTeX', { exact: true }).waitFor();
  const latex = await page.evaluate(() => navigator.clipboard.readText());
  expect(latex).toContain('\\begin{tabular}');
  const copied = [...latex.matchAll(/([\d.]+) \\cdot 10\^\{(-?\d+)\}/g)];
  expect(copied.map(([, digits, power]) => Number(`${digits}e${power}`))).toEqual(shown.map(toNumber));

  await cells.first().focus();
  for (const key of ['ArrowDown', 'ArrowRight', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await expect.poll(() => selectedRun(page).innerText()).toContain('Lx 2, Lt 1');
  expect(await tab('Results').getAttribute('aria-selected')).toBe('true');
  const stored = /Error in L²\(L²\)\s+(\S+)/.exec(await region(page, 'Run details').innerText())![1];
  expect(toNumber(stored)).toBe(fine);
});

test('a study whose run was deleted resumes', async () => {
  await selectedRun(page).press('Delete');
  await button(page, 'Delete').click();
  await tab('Study').click();
  await expect.poll(progress).toContain('Incomplete · 5 of 6 runs');
  await button(page, 'Resume').click();
  await expect.poll(progress).toContain('Done · 6 runs');
});

test('a note, a duplicated case and the study are there after a reload', async () => {
  const first = region(page, 'Runs').getByRole('button', { name: /^Square #1\b/ });
  const notes = page.getByRole('textbox', { name: 'Notes' });
  await first.click();
  await region(page, 'Viewer').getByRole('heading', { name: /#1$/ }).waitFor();
  await notes.click();
  await page.keyboard.type('a <b> c');
  await chooseFromMenu(page, 'Case actions', 'Duplicate case');
  await region(page, 'Design').waitFor();
  await page.reload();

  await first.click();
  await expect.poll(() => notes.inputValue()).toBe('a <b> c');
  expect(await page.getByRole('combobox', { name: 'Case', exact: true }).innerText()).toBe('Square copy');
  await tab('Study').click();
  expect(await progress()).toContain('Done · 6 runs');
});
