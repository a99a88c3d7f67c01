/**
 * How soon the preview follows a drag on a mesh of about 20,000 elements, in the real page: from the pointer's event
 * until the case is edited and cut, the forms are updated and the drawing calls are made. Rasterising is left out.
 * Run it with `npx node bench/workbench/preview.ts`.
 */
import { readFileSync } from 'node:fs';
import { parseCase } from '../../src/model/case/index.ts';
import { openWorkbench } from '../../test/support/workbench.ts';

const MOVES = 40;

const CASES = [
  { example: 'merging-drops', size: 0.0216, shape: 'Dye' },
  { example: 'colliding-solids', size: 0.116, shape: 'Ball' },
];

const { page, close } = await openWorkbench({ viewport: { width: 1280, height: 720 } });
try {
  for (const { example, size, shape } of CASES) {
    const original = readFileSync(new URL(`../../examples/${example}.yaml`, import.meta.url), 'utf8');
    const { text } = parseCase(original, { overrides: [`mesh.size=${size}`] });
    const dataTransfer = await page.evaluateHandle((contents) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([contents], 'case.yaml'));
      return transfer;
    }, text);
    await page.getByRole('button', { name: 'New case' }).or(page.getByRole('application')).first().waitFor();
    await page.dispatchEvent('body', 'drop', { dataTransfer });
    const outline = page.locator(`[data-shape="${shape}"]`);
    await outline.hover();
    await page.mouse.down();
    const box = (await outline.boundingBox())!;

    const times = await page.evaluate(
      async ({ x, y, moves }) => {
        const taken: number[] = [];
        for (let i = 1; i <= moves; i++) {
          await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 30)));
          const start = performance.now();
          dispatchEvent(
            new PointerEvent('pointermove', { pointerId: 1, clientX: x + 4 * i, clientY: y - i }),
          );
          // Vue has queued its update, so this comes after it.
          await Promise.resolve();
          taken.push(performance.now() - start);
        }
        return taken.sort((a, b) => a - b);
      },
      { x: box.x + box.width / 2, y: box.y + box.height / 2, moves: MOVES },
    );
    await page.mouse.up();
    if ((await outline.boundingBox())!.x < box.x + 3 * MOVES)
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
