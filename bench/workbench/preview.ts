/**
 * How soon the preview follows a drag on a mesh of about 20,000 cells, in the real page: the processor time of the
 * page's main thread for one move of the pointer, from the edit of the case to the layout of the next frame.
 * Run it with `npx node bench/workbench/preview.ts`.
 */
import { readFileSync } from 'node:fs';
import { parseCase } from '../../src/model/case/index.ts';
import { openWorkbench } from '../../test/support/workbench.ts';

const MOVES = 50;

const CASES = [
  { example: 'merging-drops', size: 0.0216, shape: 'Dye' },
  { example: 'colliding-solids', size: 0.116, shape: 'Ball' },
];

const { page, close } = await openWorkbench({ viewport: { width: 1280, height: 720 } });
const devtools = await page.context().newCDPSession(page);
await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });

async function busyMilliseconds(): Promise<number> {
  const { metrics } = await devtools.send('Performance.getMetrics');
  return 1000 * metrics.find(({ name }) => name === 'TaskDuration')!.value;
}

try {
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

    // Hidden canvases get the same drawing calls, but are not rasterised in software.
    await page.addStyleTag({ content: 'canvas { visibility: hidden }' });
    await page.waitForTimeout(1000);

    const times: number[] = [];
    for (let i = 1; i <= MOVES; i++) {
      const before = await busyMilliseconds();
      await page.mouse.move(box.x + box.width / 2 + 3 * i, box.y + box.height / 2 - i);
      await page.evaluate(() => new Promise(requestAnimationFrame));
      times.push((await busyMilliseconds()) - before);
    }
    times.sort((a, b) => a - b);
    await page.mouse.up();
    if ((await outline.boundingBox())!.x < box.x + 2 * MOVES)
      throw new Error('The shape did not follow the drag.');
    const cells = await page
      .getByRole('region', { name: 'Design' })
      .getByText(/cells$/)
      .innerText();
    const [median, most] = [0.5, 0.95].map((share) => times[Math.floor(share * MOVES)].toFixed(1));
    console.log(`${example}, ${cells}: median ${median} ms, 95th percentile ${most} ms`);
  }
} finally {
  await close();
}
