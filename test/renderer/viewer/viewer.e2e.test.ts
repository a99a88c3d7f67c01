import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import { connectClient } from '../../support/socket.ts';
import { openWorkbench } from '../../support/workbench.ts';
import { distance, look, VIRIDIS } from '../screen.ts';
import { button, chooseFromMenu, chooseOption, colourBar, region, waitForStep } from '../user.ts';

/** The domain carries a linear field, which the method reproduces. At the end it is about the origin, and u = x. */
const carried = (name: string, size: number, field: string) => `
name: ${name}
mesh: {box: {min: [-1.2, -0.8], max: [0.8, 0.8]}, size: ${size}}
geometry: {levelSet: "hypot(x - t + 0.6, y) - 0.5"}
velocity: [1, 0]
fields: {u: {diffusivity: 1, exact: "${field}", boundary: {type: flux}}}
time: {end: 0.6, steps: 3}
probes: {own: [t - 0.6, -0.4]}
`;
const BALL = `
name: Ball
mesh: {box: {min: [-1, -1, -1], max: [1, 1, 1]}, size: 0.25}
geometry: {levelSet: "hypot(x, y, z) - 0.9"}
fields: {u: {diffusivity: 1, exact: y, boundary: {type: flux}}}
time: {end: 0.1, steps: 1}
`;

let workbench: Awaited<ReturnType<typeof openWorkbench>>;
let client: Awaited<ReturnType<typeof connectClient>>;
let page: Page;

async function openRun(name: string, step: number) {
  await region(page, 'Runs').getByText(name, { exact: true }).click();
  await waitForStep(page, step);
}

beforeAll(async () => {
  workbench = await openWorkbench({
    viewport: { width: 1280, height: 720 },
    colorScheme: 'light',
    reducedMotion: 'reduce',
  });
  page = workbench.page;
  client = await connectClient(workbench.url);
  for (const text of [carried('Disc', 0.2, 'x - t + 0.6'), carried('Tilted', 0.16, 'x - t + 0.6 - y'), BALL])
    await client.call('runs.start', { caseId: (await client.call('cases.save', { text })).id });
  const statuses = async () => (await client.call('runs.list')).map(({ status }) => status);
  await vi.waitFor(async () => expect(await statuses()).toEqual(['done', 'done', 'done']), 100_000);
  await page.reload();
  await openRun('Disc', 3);
});
afterEach(() => expect(workbench.errors.splice(0)).toEqual([]));
afterAll(() => workbench?.close());

const scene = () => page.getByRole('img', { name: 'The field on its domain' });

async function toggleLayers(...names: string[]) {
  await button(page, 'Layers').click();
  for (const name of names) await page.getByRole('switch', { name, exact: true }).click();
  await page.keyboard.press('Escape');
}

/** Gives the value under the pointer, and then the point's coordinates. */
async function readout() {
  const [value, point] = (await page.getByRole('tooltip', { name: 'Value' }).innerText())
    .replaceAll('−', '-')
    .split('\n');
  return [value.split(' = ')[1], ...point.match(/-?[\d.]+(e-?\d+)?/g)!].map(Number);
}

async function pointAt(x: number, y: number) {
  const [left, top] = (await look(page)).pixelOf(x, y);
  const box = (await scene().boundingBox())!;
  await page.mouse.move(box.x + left, box.y + top);
}

async function download(act: () => Promise<unknown>) {
  const [file] = await Promise.all([page.waitForEvent('download'), act()]);
  return readFileSync(await file.path());
}

test('isolines and layers change the pixels where they lie, and no others', async () => {
  const plain = await look(page);
  /** A thin line may fall on either of two pixels. */
  async function changeAt(x: number, y: number) {
    const screen = await look(page);
    return Math.max(...[-0.005, 0, 0.005].map((dx) => distance(screen.at(x + dx, y), plain.at(x + dx, y))));
  }
  await toggleLayers('Isolines');
  await expect.poll(() => changeAt(0.1, 0.05)).toBeGreaterThan(20);
  expect(await changeAt(0.15, 0.05)).toBe(0);

  await toggleLayers('Isolines', 'Cut elements', 'Background mesh');
  expect(await page.getByRole('list', { name: 'Legend' }).innerText()).toMatch(
    /Background mesh\s+Cut elements/,
  );
  const isOrange = ([red, , blue]: number[]) => red - blue > 60;
  await expect.poll(async () => isOrange((await look(page)).at(0.56, 0.05))).toBe(true);
  await expect.poll(() => changeAt(-1, 0.65)).toBeGreaterThan(15);
  const cut = await look(page);
  expect(distance(cut.at(0.15, 0.05), plain.at(0.15, 0.05))).toBeLessThan(6);
  expect(cut.at(0.76, 0.05)).toEqual(cut.background);

  await toggleLayers('Cut elements', 'Background mesh', 'Extended solution');
  await expect.poll(async () => distance((await look(page)).at(0.56, 0.05), VIRIDIS.high)).toBeLessThan(8);
  await toggleLayers('Extended solution');
  await page.getByRole('list', { name: 'Legend' }).waitFor({ state: 'detached' });
  await waitForStep(page, 3);
});

test('the pointer reads the field and its error, and a typed range sets the colours', async () => {
  await pointAt(0.3, 0.1);
  const [value, x, y] = await readout();
  expect([x, y]).toEqual([expect.closeTo(0.3, 1.5), expect.closeTo(0.1, 1.5)]);
  expect(Math.abs(value - x)).toBeLessThan(0.001);

  await chooseOption(page, 'Field', 'Error of u');
  await expect.poll(async () => (await colourBar(page)).at(-1)).toBeLessThan(1e-6);
  await pointAt(-0.2, 0.1);
  expect(Math.abs((await readout())[0])).toBeLessThan(1e-6);
  await chooseOption(page, 'Field', 'u');
  await expect.poll(async () => (await colourBar(page)).at(-1)).toBeCloseTo(0.5, 1);

  await chooseOption(page, 'Colour range', 'Custom range');
  for (const [name, text] of [
    ['Lowest value', '0.05'],
    ['Highest value', '-1'],
    ['Highest value', '0.15'],
  ]) {
    await page.getByRole('textbox', { name }).fill(text);
    await page.keyboard.press('Enter');
    if (text === '-1') await page.getByRole('alert').getByText('Must be above 0.05.').waitFor();
  }
  await expect.poll(async () => distance((await look(page)).at(0.17, 0.1), VIRIDIS.high)).toBeLessThan(8);
  expect(distance((await look(page)).at(0.03, 0.1), VIRIDIS.low)).toBeLessThan(8);
  await chooseOption(page, 'Colour range', 'Fixed range');
  await waitForStep(page, 3);
});

test('a probe on a finished run has a history with gaps, lasts, joins the case and can be removed', async () => {
  await pointAt(0.2, 0.1);
  await page.mouse.down();
  await page.mouse.up();
  await page.locator('[data-probe=P1]').waitFor();
  expect(await page.locator('[data-probe=own]').count()).toBe(1);
  const [{ position }] = await client.call('probes.list', { id: 1 });
  expect(position).toEqual([expect.closeTo(0.2, 1.5), expect.closeTo(0.1, 1.5)]);

  const values = page
    .getByRole('figure', { name: 'Probes' })
    .getByRole('listitem')
    .filter({ hasText: 'u at P1' });
  const shown = async () => Number(/P1\s+(\S+)/.exec(await values.innerText())?.[1]);
  await expect.poll(shown).toBeCloseTo(position[0], 4);
  await button(page, 'Previous frame').click();
  await expect.poll(shown).toBeCloseTo(position[0] + 0.2, 4);
  await button(page, 'Previous frame').click();
  await expect.poll(shown).toBeNaN();

  await page.reload();
  await openRun('Disc', 3);
  await button(page, 'Probes').click();
  await button(page, 'Add P1 to the case').click();
  await expect
    .poll(async () => (await client.call('cases.list'))[0].text)
    .toMatch(new RegExp(`P1: \\[ ?${position.join(', ')}`));
  await button(page, 'Remove P1').click();
  await page.locator('[data-probe=P1]').waitFor({ state: 'detached' });
  await page.keyboard.press('Escape');
});

/** Decodes an image in the page. Gives its frames' size and, for each, where its yellow pixels lie on average. */
function decode(bytes: Buffer, type: string) {
  return page.evaluate(
    async ([base64, type]) => {
      const decoder = new ImageDecoder({ type, data: Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)) });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      const frames = [];
      for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack!.frameCount; frameIndex++) {
        const { image } = await decoder.decode({ frameIndex });
        const [width, height] = [image.displayWidth, image.displayHeight];
        const context = new OffscreenCanvas(width, height).getContext('2d')!;
        context.drawImage(image, 0, 0);
        image.close();
        const { data } = context.getImageData(0, 0, width, height);
        const yellow: number[] = [];
        let headingInk = 0;
        for (let pixel = 0; pixel < width * height; pixel++) {
          if (data[4 * pixel] - data[4 * pixel + 2] > 150) yellow.push((pixel % width) / width);
          if (pixel < (width * height) / 14 && pixel % width > 0.85 * width && data[4 * pixel] < 100)
            headingInk++;
        }
        const field = yellow.filter((x) => x < 0.85);
        const tip = field.reduce((sum, x) => sum + x, 0) / field.length;
        frames.push({ width, tip, hasBar: yellow.length > field.length, hasTime: headingInk > 10 });
      }
      return frames;
    },
    [bytes.toString('base64'), type],
  );
}

test('a picture and animations are valid files that show the frames', async () => {
  const choose = (item: string) => chooseFromMenu(page, 'Save a picture or an animation', item);
  const { width } = (await page.locator('[data-step]').boundingBox())!;
  const [picture] = await decode(await download(() => choose('Save a picture')), 'image/png');
  expect(picture).toMatchObject({ width: expect.closeTo(2 * width, -1), hasBar: true, hasTime: true });

  async function animation(format: string) {
    await choose('Save an animation');
    await chooseOption(page, 'Format', format);
    return download(() => button(page, 'Save').click());
  }
  const tips = (await decode(await animation('GIF'), 'image/gif')).map(({ tip }) => tip);
  expect(tips).toHaveLength(4);
  tips.slice(1).forEach((tip, index) => expect(tip - tips[index]).toBeGreaterThan(0.03));
  expect(tips[3]).toBeCloseTo(picture.tip, 1.5);

  const { ALL_FORMATS, BufferSource, Input } = await import('mediabunny');
  const video = new Input({ source: new BufferSource(await animation('WebM video')), formats: ALL_FORMATS });
  const track = (await video.getPrimaryVideoTrack())!;
  expect([track.codedWidth, (await track.computePacketStats()).packetCount]).toEqual([picture.width, 4]);
});

test('two runs on different meshes share a camera and a range, and have a difference', async () => {
  await region(page, 'Runs')
    .getByText('Tilted', { exact: true })
    .click({ modifiers: ['Shift'] });
  await expect.poll(() => scene().count()).toBe(2);
  await expect.poll(async () => (await colourBar(page)).at(-1)).toBeCloseTo(Math.SQRT1_2, 1);
  const marks = () =>
    page.locator('[data-probe=own]').evaluateAll((dots) => dots.map((dot) => dot.getAttribute('cy')));
  const before = await marks();
  await scene().first().press('+');
  await expect.poll(marks).not.toEqual(before);
  expect(new Set(await marks()).size).toBe(1);

  await page.getByRole('radio', { name: 'Difference' }).click();
  await page.keyboard.press('f');
  await expect.poll(async () => (await colourBar(page))[0]).toBeCloseTo(-0.5, 1);
  await pointAt(0.1, 0.3);
  const [value, , y] = await readout();
  expect(y).toBeCloseTo(0.3, 1.5);
  expect(Math.abs(value - y)).toBeLessThan(0.001);
  await page.getByRole('tab', { name: 'Results' }).click();
});

test('a slice moves by pointer and keyboard, and the pointer reads what is in front', async () => {
  await openRun('Ball', 1);
  const coordinate = async () =>
    Number(await page.getByRole('textbox', { name: 'Slice coordinate' }).inputValue());
  async function expectAtCentre(expected: number) {
    await scene().hover();
    await expect.poll(async () => (await readout())[0]).toBeCloseTo(expected, 3);
  }
  await expectAtCentre(0);

  const grip = (await page.locator('.slice-grip').boundingBox())!;
  await page.mouse.move(grip.x + grip.width / 2, grip.y + grip.height / 2);
  await page.mouse.down();
  await page.mouse.move(grip.x + grip.width / 2 + 16, grip.y + grip.height / 2 - 12, { steps: 2 });
  await page.mouse.up();
  const dragged = await coordinate();
  expect(dragged).toBeGreaterThan(0.2);
  await expectAtCentre(dragged);
  await page.getByRole('slider', { name: 'Slice position' }).press('ArrowLeft');
  await expectAtCentre(dragged - 0.01);

  await page.getByRole('switch', { name: 'Cut away' }).click();
  await scene().hover();
  await expect.poll(async () => Math.hypot(...(await readout()).slice(1))).toBeCloseTo(0.89, 1);
  const [value, , y] = await readout();
  expect(Math.abs(value - y)).toBeLessThan(0.006);

  await toggleLayers('Isosurfaces');
  await expectAtCentre(-0.5);
});
