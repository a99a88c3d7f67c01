import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { KEYS } from '../../../src/model/case/keys.ts';
import { openWorkbench } from '../../support/workbench.ts';
import { button, chooseOption, editor, region, replaceText, showCaseAs } from '../user.ts';

const CASE = `# A disc at rest.
name: Disc
define:
  R: 0.5 # radius
mesh:
  box: {min: [-1, -1], max: [1, 1]}
  size: 0.5 # coarse
geometry:
  levelSet: hypot(x, y) - R
fields:
  u:
    diffusivity: 2 # fast
    initial: 1
    source: -u
time: {end: 1, steps: 4}`;

const CUBE_CORNER = `$MeshFormat\n2.2 0 8\n$EndMeshFormat
$Nodes\n4\n1 0 0 0\n2 2 0 0\n3 0 2 0\n4 0 0 2\n$EndNodes
$Elements\n1\n1 4 0 1 2 3 4\n$EndElements\n`;

// The tests are one sitting at one case, in order.
let workbench: Awaited<ReturnType<typeof openWorkbench>>;
let page: Page;

beforeAll(async () => {
  workbench = await openWorkbench({ viewport: { width: 1280, height: 720 }, reducedMotion: 'reduce' });
  page = workbench.page;
  await page.getByRole('button', { name: /^Draw in 2D/ }).click();
  await replaceText(page, CASE);
  await showCaseAs(page, 'Form');
});
afterEach(() => expect(workbench.errors.splice(0)).toEqual([]));
afterAll(() => workbench?.close());

const box = (name: string) => page.getByRole('textbox', { name, exact: true });
const row = (key: string) => page.locator(`[data-key="${key}"]`).last();
const heading = (title: string) =>
  region(page, 'Case').getByRole('button', { name: new RegExp(`^${title}`) });
const estimate = () => page.getByRole('group', { name: 'Estimate' }).innerText();

async function retype(name: string, ...bursts: string[]) {
  await box(name).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('Backspace');
  for (const burst of bursts) await page.keyboard.insertText(burst);
}

async function caseText() {
  await showCaseAs(page, 'Text');
  const lines = await editor(page).locator('.cm-line').allTextContents();
  await showCaseAs(page, 'Form');
  return lines.join('\n');
}

test('edits in the form reach the text with its comments, and one history undoes both', async () => {
  await retype('Diffusivity', 'R', '/4');
  expect(await row('fields.u.diffusivity').innerText()).toContain('= 0.125');
  expect(await page.getByRole('note', { name: 'Explanation' }).innerText()).toContain(
    'How fast the field spreads',
  );
  await retype('Field name', 'R', 'NA');
  const edited = CASE.replace('2 # fast', 'R/4 # fast').replace('  u:', '  RNA:').replace('-u', '-RNA');
  expect(await caseText()).toBe(edited);

  await replaceText(page, edited.replace('initial: 1', 'initial: x^2'));
  await showCaseAs(page, 'Form');
  expect(await box('Initial value').innerText()).toBe('x^2');
  for (const [name, before] of [
    ['Initial value', '1'],
    ['Source', '-u'],
    ['Diffusivity', '2'],
  ]) {
    await button(page, 'Undo').click();
    expect(await box(name).innerText()).toBe(before);
  }
  expect(await caseText()).toBe(CASE);
});

test('an invalid edit is told at its field and on its folded section, and is undone and redone', async () => {
  const message = row('fields.u.diffusivity').getByRole('alert');
  await retype('Diffusivity', '-', '3');
  expect(await message.innerText()).toBe('-3 is not allowed here. Make it 0 or more.');
  expect(await button(page, 'Run').isDisabled()).toBe(true);
  await page.keyboard.press('ControlOrMeta+z');
  expect([await box('Diffusivity').innerText(), await message.count()]).toEqual(['2', 0]);
  await page.keyboard.press('ControlOrMeta+Shift+z');
  expect([await box('Diffusivity').innerText(), await message.count()]).toEqual(['-3', 1]);

  await heading('Fields').click();
  expect(await heading('Fields').innerText()).toContain('1 problem');
  await button(page, '1 problem to fix').click();
  await box('Diffusivity').and(page.locator(':focus')).waitFor();
  await page.keyboard.type('2');
  await expect.poll(estimate).toMatch(/unknowns[^]*32 cells · 4 steps · convective/);
});

test('a fault that only the engine finds is told at its field too', async () => {
  await retype('Level set', '1');
  await row('geometry.levelSet').getByRole('alert').filter({ hasText: /empty/ }).waitFor();
  await page.keyboard.press('ControlOrMeta+z');
});

test('text that is not YAML leaves the form with a way to the line and back', async () => {
  await replaceText(page, CASE.replace('steps: 4', 'steps: "4'));
  await showCaseAs(page, 'Form');
  await button(page, 'Go to line 15').click();
  await editor(page).and(page.locator(':focus')).waitFor();
  await showCaseAs(page, 'Form');
  await page.getByRole('tabpanel', { name: 'Form' }).getByRole('button', { name: 'Undo' }).click();
  expect(await box('Source').innerText()).toBe('-u');
});

test('formulas and the text suggest what may be typed', async () => {
  async function accept(typed: string, suggestion: string) {
    await page.keyboard.type(typed);
    // While the list catches up with the typing it takes no clicks.
    const list = page.locator('.cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)');
    await list.getByRole('option', { name: suggestion }).first().click();
  }
  await retype('Source');
  await accept('hy', 'hypot');
  await page.keyboard.type('x, u)');
  await showCaseAs(page, 'Text');
  await editor(page).click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('\nmethod:\n');
  await accept('gp', 'ghostPenalty');
  await accept('j', 'jump');
  expect(await caseText()).toBe(`${CASE.replace('-u', 'hypot(x, u)')}\nmethod:\n  ghostPenalty: jump`);
});

test('rules are added, changed and reordered', async () => {
  await button(page, 'Add a rule for the boundary').click();
  await box('Where').fill('y > 0');
  await button(page, 'Add a rule for the boundary').click();
  await chooseOption(page, 'Type', 'Exchange');
  await button(page, 'Move the rule up').click();
  expect(await row('fields.u.boundary[0].coefficient').getByRole('textbox').innerText()).toBe('1');
  expect(await page.getByRole('group', { name: 'Rule 2' }).getByRole('alert').innerText()).toContain(
    'can never apply',
  );
  await button(page, 'Move the rule down').click();
  await expect.poll(estimate).toContain('unknowns');
});

test('every key of the case format has a control, with a mesh file that makes the case 3D', async () => {
  await button(page, 'Add a rule for the walls').click();
  await chooseOption(page, 'Type', 'Exchange');
  for (const title of ['About', 'Defined names', 'Mesh', 'Velocity', 'Time', 'Method', 'Advanced', 'Output'])
    await heading(title).click();
  await heading('Probes').click();
  await button(page, 'Add a probe').click();
  await chooseOption(page, 'Flow', 'Given by formulas');
  const keysOnScreen = () =>
    page
      .locator('[data-key]:has([role=textbox], button)')
      .evaluateAll((rows) => rows.map((one) => one.getAttribute('data-key')!));
  const withBox = await keysOnScreen();

  const chooser = page.waitForEvent('filechooser');
  await chooseOption(page, 'Mesh given by', 'A file…');
  await (
    await chooser
  ).setFiles({ name: 'corner.msh', mimeType: 'text/plain', buffer: Buffer.from(CUBE_CORNER) });
  await box('Velocity z').waitFor();
  await expect.poll(estimate).toContain('1 cell ·');
  await page.getByRole('button', { name: /^\d warnings?/ }).click();
  expect(await page.getByRole('group', { name: 'Warnings' }).getByRole('list').innerText()).toMatch(
    /mesh|cell/,
  );

  const shown = [...withBox, ...(await keysOnScreen())].map((key) =>
    key.replace(/\[\d+\]/, '').replace(/^fields\.u/, 'fields.NAME'),
  );
  // The geometry panel has the keys below geometry, and inputs.e2e.test.ts walks those of input files.
  const wanted = KEYS.filter(({ path }) => path[0] !== 'geometry' || path.length === 1).map(({ path }) =>
    path.join('.'),
  );
  expect(wanted.filter((key) => !shown.includes(key))).toEqual([]);

  await chooseOption(page, 'Mesh given by', 'A box');
  expect(await box('To z').innerText()).toBe('2');
  await chooseOption(page, 'Dimension', '2D');
  await box('Velocity z').waitFor({ state: 'detached' });
  await expect.poll(estimate).toContain('512 cells');
});
