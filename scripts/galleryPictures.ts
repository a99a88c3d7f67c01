// Runs examples in the workbench and writes their pictures for the gallery. Without arguments it takes them all.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Page } from 'playwright-core';
import { openWorkbench } from '../test/support/workbench.ts';
import { goToFraction, runExample } from './driving.ts';

const root = join(import.meta.dirname, '..');
const folder = join(root, 'src', 'renderer', 'project', 'pictures');
const SIZE = { width: 480, height: 270, margin: 30 };
/** How far into its run an example is most telling, if not at the end. */
const MOMENTS = new Map([
  ['merging-drops', 0.45],
  ['crawling-cell', 0.85],
  ['dividing-cell', 0.75],
  ['compressing-piston', 0.3],
  ['colliding-solids', 0.55],
  ['colliding-discs', 0.25],
  ['mass-conservation', 0.2],
  ['shrinking-circle', 0.5],
]);

/** Crops a screenshot to the domain, and centres that in a picture of the gallery's size. */
async function framed(page: Page, screenshot: Buffer): Promise<Buffer> {
  const url = await page.evaluate(
    async ({ base64, width, height, margin }) => {
      const image = await createImageBitmap(
        new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]),
      );
      const source = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
      source.drawImage(image, 0, 0);
      const { data } = source.getImageData(0, 0, image.width, image.height);
      let [left, top, right, bottom] = [image.width, image.height, 0, 0];
      new Uint32Array(data.buffer).forEach((_, index) => {
        const rgb = data.subarray(4 * index, 4 * index + 3);
        // The background and the mesh's box are grey.
        if (Math.max(...rgb) - Math.min(...rgb) < 35) return;
        const [x, y] = [index % image.width, Math.floor(index / image.width)];
        [left, top, right, bottom] = [
          Math.min(left, x),
          Math.min(top, y),
          Math.max(right, x),
          Math.max(bottom, y),
        ];
      });
      const scale = Math.min((width - 2 * margin) / (right - left), (height - 2 * margin) / (bottom - top));
      const canvas = Object.assign(document.createElement('canvas'), { width, height });
      const target = canvas.getContext('2d')!;
      target.fillStyle = `rgb(${data.slice(0, 3).join()})`;
      target.fillRect(0, 0, width, height);
      target.imageSmoothingQuality = 'high';
      target.translate(width / 2, height / 2);
      target.scale(scale, scale);
      target.drawImage(image, -(left + right) / 2, -(top + bottom) / 2);
      return canvas.toDataURL('image/webp', 0.86);
    },
    { base64: screenshot.toString('base64'), ...SIZE },
  );
  return Buffer.from(url.split(',')[1], 'base64');
}

const all = readdirSync(join(root, 'examples')).flatMap((file) =>
  file.endsWith('.yaml') ? basename(file, '.yaml') : [],
);
const ids = process.argv.length > 2 ? process.argv.slice(2) : all;
const { page, close } = await openWorkbench({
  viewport: { width: 1600, height: 1000 },
  colorScheme: 'dark',
  reducedMotion: 'reduce',
});
try {
  mkdirSync(folder, { recursive: true });
  for (const id of ids) {
    await runExample(page, id);
    await page.getByRole('combobox', { name: 'Colour range' }).click();
    await page.getByRole('option', { name: 'Range per frame' }).click();
    await goToFraction(page, MOMENTS.get(id) ?? 1);
    const scene = page.getByRole('img', { name: 'The field on its domain' });
    const style =
      '.run-viewer :not(canvas) { visibility: hidden } .run-viewer canvas { visibility: visible }';
    const { x, y, width, height } = (await scene.boundingBox())!;
    const clip = { x: x + 2, y: y + 2, width: width - 4, height: height - 4 };
    writeFileSync(join(folder, `${id}.webp`), await framed(page, await page.screenshot({ clip, style })));
    console.log(id);
  }
} finally {
  await close();
}
