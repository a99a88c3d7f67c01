/** What a user does, by pointer and keyboard. */
import type { Page } from 'playwright-core';
import { expect } from 'vitest';

export const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const editor = (page: Page) => page.getByRole('textbox', { name: 'Case text' });
export const selectedRun = (page: Page) => region(page, 'Runs').locator('[aria-current=true]');

export async function chooseFromMenu(page: Page, menu: string, item: string) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item }).click();
}

export async function chooseOption(page: Page, select: string, option: string) {
  await page.getByRole('combobox', { name: select }).last().click();
  await page.getByRole('option', { name: option, exact: true }).click();
}

export async function addExample(page: Page, name: string) {
  await chooseFromMenu(page, 'Add a case', 'From an example');
  await page
    .getByRole('dialog')
    .getByRole('button', { name: new RegExp(`^${name}`) })
    .click();
  await expect.poll(() => page.getByRole('combobox', { name: 'Case' }).textContent()).toContain(name);
}

export async function showCaseAs(page: Page, view: 'Form' | 'Text') {
  await region(page, 'Case').getByRole('tab', { name: view }).click();
}

export async function replaceText(page: Page, text: string) {
  await showCaseAs(page, 'Text');
  await editor(page).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

export async function startRun(page: Page) {
  const rows = region(page, 'Runs').getByRole('listitem');
  const before = await rows.count();
  await button(page, 'Run').click();
  await expect.poll(() => rows.count()).toBe(before + 1);
  await rows.first().locator('[aria-current=true]').waitFor();
}

export async function waitForStep(page: Page, step: number) {
  await page.locator(`[data-step="${step}"]`).waitFor();
  await page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
  );
}

/** Gives the number of steps, once the last is on screen. */
export async function runToEnd(page: Page) {
  await startRun(page);
  await expect.poll(() => selectedRun(page).textContent()).toMatch(/Done|Failed/);
  expect(await selectedRun(page).textContent()).toContain('Done');
  const steps = Number(/Steps\s*(\d+) of/.exec(await region(page, 'Run details').innerText())![1]);
  await waitForStep(page, steps);
  return steps;
}

export async function colourBar(page: Page) {
  const labels = await page
    .getByRole('figure', { name: 'Colour bar' })
    .getByRole('listitem')
    .allTextContents();
  return labels.map((label) => Number(label.replaceAll('−', '-')));
}
