import { crc32, deflateSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { KEYS } from '../../../src/model/case/keys.ts';
import { openWorkbench } from '../../support/workbench.ts';
import { button, chooseOption, region, replaceText, runToEnd, showCaseAs } from '../user.ts';

const SIDE = 24;
const CORNERS = ['0 0 0', '4 0 0', '0 4 0', '0 0 4'];
const FACETS = ['021', '013', '032', '123'].map((facet) => {
  const vertices = [...facet].map((corner) => `vertex ${CORNERS[Number(corner)]}\n`).join('');
  return `facet normal 0 0 0\nouter loop\n${vertices}endloop\nendfacet\n`;
});
const TETRAHEDRON = Buffer.from(`solid a\n${FACETS.join('')}endsolid a\n`);

/** A square of 100, ten pixels wide and nearer to the top, around one of 200 that is four wide. */
function mask(left: number) {
  const rows = Buffer.alloc((SIDE + 1) * SIDE);
  const square = (x: number, y: number, width: number, value: number) => {
    for (let row = y; row < y + width; row++)
      rows.fill(value, row * (SIDE + 1) + 1 + x, row * (SIDE + 1) + 1 + x + width);
  };
  square(left, 3, 10, 100);
  square(left + 3, 6, 4, 200);
  const word = (value: number) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
  const chunk = (type: string, ...data: Buffer[]) => {
    const body = Buffer.concat([Buffer.from(type), ...data]);
    return [word(body.length - 4), body, word(crc32(body))];
  };
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    ...chunk('IHDR', word(SIDE), word(SIDE), Buffer.from([8, 0, 0, 0, 0])),
    ...chunk('IDAT', deflateSync(rows)),
    ...chunk('IEND'),
  ]);
}

// The tests are one sitting, in order.
let workbench: Awaited<ReturnType<typeof openWorkbench>>;
let page: Page;
const keysSeen = new Set<string>();

beforeAll(async () => {
  workbench = await openWorkbench({ viewport: { width: 1280, height: 720 }, reducedMotion: 'reduce' });
  page = workbench.page;
  await page.getByRole('button', { name: /^Draw in 2D/ }).waitFor();
});
afterEach(() => expect(workbench.errors.splice(0)).toEqual([]));
afterAll(() => workbench?.close());

const box = (name: string) => page.getByRole('textbox', { name, exact: true });
const row = (key: string) => page.locator(`[data-key="${key}"]`).last();
const figure = () => page.getByRole('figure', { name: 'Snapshot' });
const frames = () => page.getByRole('listbox', { name: 'Frames' });
const estimate = () => page.getByRole('group', { name: 'Estimate' }).innerText();

function drop(files: Record<string, Buffer>) {
  return page.evaluate(
    (entries) => {
      const dataTransfer = new DataTransfer();
      for (const { name, bytes } of entries) dataTransfer.items.add(new File([Uint8Array.from(bytes)], name));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    Object.entries(files).map(([name, bytes]) => ({ name, bytes: [...bytes] })),
  );
}

async function pick(open: () => Promise<void>, name: string, buffer: Buffer) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), open()]);
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer });
}

/** How many pixels of the picture are not grey, and the column and row of the first. */
function marked() {
  return figure()
    .getByRole('img')
    .evaluate((canvas: HTMLCanvasElement) => {
      const { data, width } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
      const all = [...new Array(data.length / 4).keys()].filter((i) => data[4 * i] !== data[4 * i + 2]);
      return [all.length, all[0] % width, Math.floor(all[0] / width)];
    });
}

async function noteKeys() {
  const keys = await page
    .locator('[data-key]:has([role=textbox], button)')
    .evaluateAll((rows) => rows.map((one) => one.getAttribute('data-key')!));
  for (const key of keys) keysSeen.add(key.replace(/\[\d+\]/, ''));
}

test('snapshots dropped on an empty project are previewed in their order, adjusted and run', async () => {
  await drop({ 'cell10.png': mask(7), 'cell2.png': mask(5), 'cell1.png': mask(3) });
  await figure().getByText('the values 100 and 200').waitFor();
  expect((await frames().innerText()).match(/cell\d+/g)).toEqual(['cell1', 'cell2', 'cell10']);
  expect(await marked()).toEqual([100, 3, 3]);
  await frames().press('End');
  expect(await marked()).toEqual([100, 7, 3]);
  await noteKeys();

  await chooseOption(page, 'Inside', 'Above a threshold');
  await page.getByRole('slider', { name: 'Threshold' }).press('End');
  await page.getByRole('slider', { name: 'Threshold' }).press('ArrowLeft');
  await figure().getByText('above 199').waitFor();
  expect(await marked()).toEqual([16, 10, 6]);
  await noteKeys();

  await chooseOption(page, 'Inside', 'Chosen labels');
  await box('Labels').fill('100, 200');
  await box('Pixel size').fill('0.5');
  await chooseOption(page, 'Frames taken', 'At listed times');
  expect(await box('Times').innerText()).toBe('0, 1, 2');
  await noteKeys();
  await expect.poll(estimate).toContain(`${(2 * SIDE ** 2).toLocaleString('en-US')} cells`);
  expect(await runToEnd(page)).toBe(40);
});

test('a picked STL makes the case 3D in one undo step, and a dropped table moves it', async () => {
  await chooseOption(page, 'Domain given by', 'Shapes');
  await button(page, 'Add a shape').click();
  await pick(() => page.getByRole('menuitem', { name: 'STL file' }).click(), 'corner.stl', TETRAHEDRON);
  await row('geometry.shapes[0].file').getByText('corner.stl').waitFor();
  await region(page, 'Case').getByText('3D box').waitFor();
  await expect.poll(estimate).toContain('unknowns');
  await drop({ 'track.csv': Buffer.from('t,x\n0,0\n2,0.5\n') });
  await row('geometry.shapes[0].motion.table').getByText('track.csv').waitFor();
  await noteKeys();

  await button(page, 'Undo').click();
  await button(page, 'Undo').click();
  await region(page, 'Case').getByText('2D box').waitFor();
  expect(await page.getByRole('list', { name: 'Shapes' }).count()).toBe(0);
});

test('an unreadable file is refused, or told at its key where the case lacked it', async () => {
  await drop({ 'notes.png': Buffer.from('No picture') });
  await page.getByText('notes.png could not be used', { exact: true }).waitFor();
  await replaceText(
    page,
    'mesh: {size: 1}\ngeometry: {snapshots: {files: masks/a*.png, channel: 1}}\nfields: {u: {initial: 1}}\ntime: {steps: 2}',
  );
  await showCaseAs(page, 'Form');
  await page.getByRole('button', { name: /^Input files/ }).click();
  const list = page.getByRole('list', { name: 'Input files' });
  expect(await list.innerText()).not.toContain('notes.png');
  await pick(() => button(page, 'Attach masks/a*.png').click(), 'a1.png', mask(3).subarray(0, 50));
  await row('geometry.snapshots.files').getByRole('alert').filter({ hasText: 'masks/a1.png' }).waitFor();
  await noteKeys();

  await button(page, 'Remove unused').click();
  await button(page, 'Remove').click();
  await expect
    .poll(() => list.getByRole('listitem').allInnerTexts())
    .toEqual([expect.stringContaining('masks/a1.png')]);
});

test('every key of the case format that concerns input files or advection has had a control', () => {
  const wanted = KEYS.map(({ path }) => path.join('.')).filter((key) =>
    /^geometry\.(snapshots|advect|.*\.(file|table)$)/.test(key),
  );
  expect(wanted).toContain('geometry.shapes.motion.table');
  expect(wanted.filter((key) => !keysSeen.has(key))).toEqual([]);
});
