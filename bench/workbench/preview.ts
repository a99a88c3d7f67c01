/**
 * How soon the preview follows an edit on a mesh of about 20,000 cells, in the real page: the processor time of the
 * page's main thread, which does all the work, from the input to the next frame. A drag leaves the forms until the
 * pointer rests; an arrow key is a whole edit, with the forms, the check and the undo history.
 * Run it with `npx node bench/workbench/preview.ts`.
 */
import { readFileSync } from 'node:fs';
import type { Locator } from 'playwright-core';
import { parseCase } from '../../src/model/case/index.ts';
import { openWorkbench } from '../../test/support/workbench.ts';

const LIMIT_MS = 50;
const EDITS = 30;

const CASES = [
  { example: 'merging-drops', size: 0.0216, shape: 'Dye' },
  { example: 'colliding-solids', size: 0.116, shape: 'Ball' },
];

const { page, errors, close } = await openWorkbench({ viewport: { width: 1280, height: 720 } });
const devtools = await page.context().newCDPSession(page);
await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });

async function busyMilliseconds(): Promise<number> {
  const { metrics } = await devtools.send('Performance.getMetrics');
  return 1000 * metrics.find(({ name }) => name === 'TaskDuration')!.value;
}

async function measure(
  title: string,
  outline: Locator,
  edit: (count: number) => Promise<void>,
): Promise<void> {
  const times: number[] = [];
  const shapes = new Set<string | null>();
  for (let count = 1; count <= EDITS; count++) {
    const before = await busyMilliseconds();
    await edit(count);
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    times.push((await busyMilliseconds()) - before);
    shapes.add(await outline.getAttribute('d'));
  }
  if (shapes.size < EDITS) throw new Error(`${title}: the shape did not follow every edit.`);
  times.sort((a, b) => a - b);
  const [median, most] = [0.5, 0.95].map((share) => times[Math.floor(share * EDITS)]);
  console.log(`${title}: median ${median.toFixed(1)} ms, 95th percentile ${most.toFixed(1)} ms`);
  if (median > LIMIT_MS) errors.push(`${title}: an edit takes more than ${LIMIT_MS} ms.`);
}

try {
  page.setDefaultTimeout(120_000);
  for (const { example, size, shape } of CASES) {
    const original = readFileSync(new URL(`../../examples/${example}.yaml`, import.meta.url), 'utf8');
    const { text } = parseCase(original, { overrides: [`mesh.size=${size}`] });
    const dataTransfer = await page.evaluateHandle((contents) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([contents], 'case.yaml'));
      return transfer;
    }, text);
    await page.getByRole('button', { name: 'Switch theme' }).waitFor();
    await page.dispatchEvent('body', 'drop', { dataTransfer });
    const outline = page.locator(`[data-shape="${shape}"]`);
    await outline.hover();
    await page.mouse.down();
    const box = (await outline.boundingBox())!;

    // The page and its canvases get the same drawing calls, but are not rasterised in software.
    await page.addStyleTag({ content: 'html { opacity: 0 } canvas { visibility: hidden }' });
    await page.waitForTimeout(1000);

    const cells = await page
      .getByRole('region', { name: 'Design' })
      .getByText(/cells$/)
      .innerText();
    await measure(`${example}, ${cells}, drag`, outline, (count) =>
      page.mouse.move(box.x + box.width / 2 + 4 * count, box.y + box.height / 2 - count),
    );
    await page.mouse.up();
    await page.getByRole('application', { name: 'Drawing' }).focus();
    await measure(`${example}, ${cells}, key`, outline, () => page.keyboard.press('ArrowLeft'));
  }
} finally {
  await close();
}
for (const error of errors) console.error(error);
process.exitCode = errors.length > 0 ? 1 : 0;
