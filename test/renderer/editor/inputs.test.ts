import { expect, test } from 'vitest';
import { readDesign } from '../../../src/model/case/design.ts';
import { readData, valueAt } from '../../../src/model/case/edit.ts';
import type { ImageStack } from '../../../src/model/inputs.ts';
import { withDimension } from '../../../src/renderer/editor/form/edits/dimension.ts';
import { BLANK_CASE } from '../../../src/renderer/editor/geometry/blankCase.ts';
import { leaveSnapshots, useMesh, useSnapshots } from '../../../src/renderer/editor/inputs/edits.ts';
import { freeFolder, sequenceOf } from '../../../src/renderer/editor/inputs/names.ts';

const SIDE = 40;

function stackOf(pages: number, valueOf: (isInside: boolean, index: number) => number): ImageStack {
  const values = Uint16Array.from({ length: SIDE ** 2 }, (_, i) =>
    valueOf(Math.hypot((i % SIDE) - 20, Math.floor(i / SIDE) - 20) < 12, i),
  );
  const frames = Array.from({ length: pages }, () => [values]);
  return { width: SIDE, height: SIDE, depth: 1, hasAxes: false, kind: 'number', frames };
}

function adopt(stack: ImageStack, dimension: 2 | 3 = 2) {
  const text = useSnapshots(BLANK_CASE, 'a.tif', [{ file: 'a.tif', stack }], dimension);
  return { text, design: readDesign(text, { images: new Map([['a.tif', stack]]) }) };
}

test('a sequence is named by a pattern only if that takes in no other file', () => {
  const names = ['run1_t10.png', 'run1_t2.png'];
  expect(sequenceOf(names, [...names, 'run2_t3.png'])).toBe('run1_t*.png');
  expect(sequenceOf(names, [...names, 'run1_t3.png'])).toEqual(['run1_t2.png', 'run1_t10.png']);
});

test('files never take the names of those that a case has', () => {
  expect(freeFolder(['a.png', 'b.png'], ['c.png'])).toBe('');
  expect(freeFolder(['a.png', 'b.png'], ['b.png', 'v2/a.png'])).toBe('v3/');
});

test('a noisy dark object gets a threshold between its greys, and many labels get none', () => {
  const grey = stackOf(3, (isInside, i) => (isInside ? 100 : 900) + ((i * 37) % 101));
  expect(adopt(grey).design.snapshots!.film.selection).toEqual({
    kind: 'threshold',
    threshold: expect.closeTo(550, -1),
    inside: 'below',
  });
  const labels = stackOf(3, (isInside, i) => (isInside ? Math.floor(i / SIDE) : 0));
  expect(adopt(labels).design.snapshots!.film.selection).toEqual({ kind: 'allBut', outside: 0 });
});

test('pages are times in 2D and slices in 3D, and their box and times outlast the snapshots', () => {
  const stack = stackOf(4, Number);
  const { text, design } = adopt(stack);
  expect(design.time).toMatchObject({ start: 0, end: 3, steps: 42 });
  expect(adopt(stack, 3).design).toMatchObject({ mesh: { max: [SIDE, SIDE, 4] }, time: { end: 1 } });
  expect(readDesign(leaveSnapshots(text, 2, design.snapshots))).toMatchObject({
    mesh: { min: [0, 0], max: [SIDE, SIDE] },
    time: { end: 3 },
  });
});

test('a mesh gives an empty case a shape in its middle, and leaves a drawn one alone', () => {
  const points = Float64Array.of(10, 0, 0, 20, 0, 0, 10, 10, 0, 10, 0, 10);
  const mesh = { dimension: 3, points, cellToVertices: Int32Array.of(0, 1, 2, 3) } as const;
  const shapesIn = (text: string) => valueAt(readData(text), ['geometry', 'shapes']);
  const first = useMesh(withDimension(BLANK_CASE, 3).text, 'a.msh', mesh);
  expect(shapesIn(first)).toEqual([{ type: 'sphere', center: [15, 5, 5], radius: 3 }]);
  expect(shapesIn(useMesh(first, 'b.msh', { ...mesh, points: points.map((x) => 2 * x) }))).toEqual(
    shapesIn(first),
  );
});
