/** Reads the viewer as a user does: from the pixels on screen and the numbers along its axes. */
import type { Page } from 'playwright-core';

export type Rgb = [number, number, number];

/** Colours of matplotlib's viridis. */
export const VIRIDIS = { low: [68, 1, 84], middle: [33, 145, 140], high: [253, 231, 37] } satisfies Record<
  string,
  Rgb
>;

export const distance = (a: Rgb, b: Rgb) =>
  Math.max(...a.map((channel, index) => Math.abs(channel - b[index])));

const sceneOf = (page: Page) => page.getByRole('img', { name: 'The field on its domain' });

export async function look(page: Page) {
  const png = await page.screenshot({ clip: (await sceneOf(page).boundingBox())! });
  const { width, height, url } = await page.evaluate(async (base64) => {
    const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
    const { width, height } = bitmap;
    const context = new OffscreenCanvas(width, height).getContext('2d')!;
    context.drawImage(bitmap, 0, 0);
    const reader = new FileReader();
    reader.readAsDataURL(new Blob([context.getImageData(0, 0, width, height).data]));
    await new Promise((resolve) => (reader.onload = resolve));
    return { width, height, url: String(reader.result) };
  }, png.toString('base64'));
  const data = Buffer.from(url.split(',')[1], 'base64');
  const pixel = (index: number) => [data[4 * index], data[4 * index + 1], data[4 * index + 2]] as Rgb;

  const ticks = await sceneOf(page)
    .locator('g:has(> text)')
    .evaluateAll((groups) =>
      groups.map((group) => {
        const { e, f } = (group as SVGGElement).transform.baseVal[0].matrix;
        const onX = group.querySelector('line')!.hasAttribute('y2');
        return { onX, pixel: onX ? e : f, value: Number(group.textContent.replaceAll('−', '-')) };
      }),
    );
  function along(onX: boolean, value: number) {
    const [a, b] = ticks.filter((tick) => tick.onX === onX);
    return Math.floor(a.pixel + ((value - a.value) * (b.pixel - a.pixel)) / (b.value - a.value));
  }

  /** The areas of the connected patches of colour. Lines, numbers and the background are grey. */
  function regions() {
    const coloured = Uint8Array.from({ length: width * height }, (_, index) => {
      const rgb = pixel(index);
      return Number(Math.max(...rgb) - Math.min(...rgb) > 35);
    });
    const areas: number[] = [];
    for (let seed = 0; seed < coloured.length; seed++) {
      if (!coloured[seed]) continue;
      coloured[seed] = 0;
      const patch = [seed];
      for (const index of patch) {
        for (const next of [index - 1, index + 1, index - width, index + width]) {
          if (!coloured[next]) continue;
          coloured[next] = 0;
          patch.push(next);
        }
      }
      if (patch.length > 100) areas.push(patch.length);
    }
    return areas;
  }

  return {
    background: pixel(5 * width + 5),
    at: (x: number, y: number) => pixel(along(false, y) * width + along(true, x)),
    pixelOf: (x: number, y: number) => [along(true, x), along(false, y)],
    pixelsPer: (length: number) => along(true, length) - along(true, 0),
    regions,
  };
}
