// Steps through the workbench that the picture scripts share.
import type { Page } from 'playwright-core';

const RUN_TIMEOUT = 600_000;

/** Adds the example whose file has this stem, and waits for its run to end. */
export async function runExample(page: Page, id: string): Promise<void> {
  const add = page.getByRole('button', { name: 'Add a case' });
  const card = page.locator(`[data-example="${id}"]`);
  await add.or(card).waitFor();
  if (await add.isVisible()) {
    await add.click();
    await page.getByRole('menuitem', { name: 'From an example' }).click();
  }
  const name = await card.locator('strong').innerText();
  await card.click();
  await page.getByRole('combobox', { name: 'Case', exact: true }).getByText(name).waitFor();
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  const row = page.getByRole('region', { name: 'Runs' }).locator('[aria-current=true]', { hasText: name });
  const outcome = await row.getByText(/^(Done|Failed)/).innerText({ timeout: RUN_TIMEOUT });
  if (!outcome.startsWith('Done')) throw new Error(`The run of ${id} failed.`);
}

/** Shows the frame that lies this far along the timeline. */
export async function goToFraction(page: Page, fraction: number): Promise<void> {
  const track = page.getByRole('region', { name: 'Viewer' }).locator('.track').last();
  const { x, y, width } = (await track.boundingBox())!;
  await page.mouse.click(x + Math.min(fraction * width, width - 1), y + 2);
  await page.mouse.move(0, 0);
  // The frame is fetched, and then drawn in software.
  await page.waitForTimeout(2000);
}
