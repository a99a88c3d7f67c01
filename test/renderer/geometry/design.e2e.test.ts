import type { Locator, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { stillmesh } from '../../support/command.ts';
import { openWorkbench } from '../../support/workbench.ts';
import { addExample, button, editor, region, runToEnd, selectedRun, showCaseAs } from '../user.ts';

// The tests are one sitting at one project, in order.
let workbench: Awaited<ReturnType<typeof openWorkbench>>;
let page: Page;
let restarted: ReturnType<typeof stillmesh> | undefined;

beforeAll(async () => {
  // Tall enough for the text view to hold the whole case.
  workbench = await openWorkbench({ viewport: { width: 1280, height: 900 }, reducedMotion: 'reduce' });
  page = workbench.page;
});
afterEach(() => expect(workbench.errors.splice(0)).toEqual([]));
afterAll(async () => {
  await restarted?.stop();
  await workbench?.close();
});

const shape = (name) => page.locator(`[data-shape="${name}"]`);
const grip = (name) => page.locator(`[data-grip="${name}"]`);
const shapes = async () =>
  parse((await editor(page).locator('.cm-line').allTextContents()).join('\n')).geometry.shapes;
const near = (...values) => values.map((value) => expect.closeTo(value, 1.5));

async function middleOf(locator: Locator) {
  const { x, y, width, height } = (await locator.boundingBox())!;
  return [x + width / 2, y + height / 2];
}

/** Where a point of the 2D case is on screen, by the numbers along the axes. */
async function pixelOf(...point: number[]) {
  const ticks = region(page, 'Design').locator('g:has(> line)', { hasText: /^0(\.5)?$/ });
  const [x0, x1, y0, y1] = await ticks.evaluateAll((groups) =>
    groups.map((group) => (group as SVGGElement).getScreenCTM()!).map(({ e, f }) => [e, f]),
  );
  return [x0[0] + 2 * point[0] * (x1[0] - x0[0]), y0[1] + 2 * point[1] * (y1[1] - y0[1])];
}

async function drag([x, y]: number[], [toX, toY]: number[], release = true) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(toX, toY, { steps: 3 });
  if (release) await page.mouse.up();
}

async function isInDomain(...point: number[]) {
  return page.locator('canvas.domain').evaluate(
    (canvas: HTMLCanvasElement, [x, y]) => {
      const { left, top } = canvas.getBoundingClientRect();
      return canvas.getContext('2d')!.getImageData(x - left, y - top, 1, 1).data[3] > 0;
    },
    await pixelOf(...point),
  );
}

test('shapes are drawn, resized and subtracted, and each drag is one step to undo', async () => {
  await page
    .getByRole('button', { name: /^Draw in 2D/ })
    .first()
    .click();
  await page.getByText('Drag on the mesh to draw a circle.').waitFor();
  await showCaseAs(page, 'Text');
  await drag(await pixelOf(-0.5, 0), await pixelOf(-0.3, 0));
  await drag(await middleOf(grip('+x')), await pixelOf(-0.1, 0));
  expect(await shapes()).toEqual([{ type: 'circle', center: near(-0.5, 0), radius: near(0.4)[0] }]);
  await page.keyboard.press('ControlOrMeta+z');
  expect((await shapes())[0].radius).toBeCloseTo(0.2, 1.5);
  await page.keyboard.press('ControlOrMeta+Shift+z');

  await button(page, 'Box').click();
  await drag(await pixelOf(-0.6, -0.1), await pixelOf(-0.3, 0.2));
  expect(await isInDomain(-0.45, 0.05)).toBe(true);
  await button(page, 'Subtract the shape').click();
  expect([await isInDomain(-0.45, 0.05), await isInDomain(-0.5, -0.25)]).toEqual([false, true]);

  await drag(await middleOf(shape('Box 2')), await pixelOf(0.5, 0.5), false);
  expect(await isInDomain(-0.45, 0.05)).toBe(true);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  expect((await shapes())[1]).toEqual({
    type: 'box',
    op: 'subtract',
    min: near(-0.6, -0.1),
    max: near(-0.3, 0.2),
  });
});

test('a drag at a later time sets a keyframe, which is retimed by pointer and by keyboard', async () => {
  await page.getByRole('slider', { name: 'Playhead' }).press('End');
  await drag(await pixelOf(-0.5, -0.25), await pixelOf(0.5, -0.25));
  expect((await shapes())[0].motion.keyframes).toEqual([{ t: 0 }, { t: 1, translate: near(1, 0) }]);
  expect([await isInDomain(0.5, 0), await isInDomain(-0.8, 0)]).toEqual([true, false]);

  const [first, last] = await Promise.all(
    [0, 1].map((t) => middleOf(button(page, `Keyframe of Circle 1 at t = ${t}`))),
  );
  await drag(last, [first[0] + 0.8 * (last[0] - first[0]), last[1]]);
  await page.keyboard.press('Shift+ArrowRight');
  expect((await shapes())[0].motion.keyframes[1].t).toBe(0.9);
});

test('a shape is added, moved, turned and removed by keyboard alone', async () => {
  await button(page, 'Capsule').press('Enter');
  for (const key of ['Shift+ArrowUp', 'ArrowLeft', 'r']) await page.keyboard.press(key);
  expect((await shapes())[2].motion.keyframes[1]).toEqual({
    t: 0.9,
    translate: [-0.01, 0.1],
    rotate: expect.closeTo(Math.PI / 12, 10),
  });
  await page.keyboard.press('Delete');
  expect(await shapes()).toHaveLength(2);
});

test('the drawing runs, and everything is there after a restart', async () => {
  const drawn = await shapes();
  expect(await runToEnd(page)).toBe(80);
  expect(await region(page, 'Run details').innerText()).toMatch(/conservative/i);

  await page.goto('about:blank');
  await workbench.server.stop();
  restarted = stillmesh(workbench.folder, ['serve', workbench.projectPath]);
  await page.goto(await restarted.firstLine());
  await expect.poll(() => selectedRun(page).textContent()).toContain('Done');
  await page.getByRole('tab', { name: 'Design' }).click();
  await showCaseAs(page, 'Text');
  await button(page, 'Keyframe of Circle 1 at t = 0.9').click();
  expect(await shapes()).toEqual(drawn);
  expect(await isInDomain(0.5, 0)).toBe(true);
});

test('in 3D an arrow moves a solid along its axis alone, and a formula stays', async () => {
  await addExample(page, 'Colliding solids');
  await shape('Rod').click();
  const [x, y] = await middleOf(grip('move z').locator('.reach'));
  await drag([x, y], [x + 40, y - 30]);
  const { from, to } = (await shapes())[1];
  expect([from[0], from[1], to[2] - from[2]]).toEqual([0.35, 0, expect.closeTo(0.84, 12)]);
  expect(from[2]).toBeGreaterThan(-0.35);

  await drag(await middleOf(grip('turn')), [x + 80, y]);
  await page.getByText('as it is the formula pi/2*t').waitFor();
  expect((await shapes())[1].motion.rotate).toBe('pi/2*t');
});
