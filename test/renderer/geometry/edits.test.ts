import { expect, test } from 'vitest';
import { readDesign } from '../../../src/model/case/design.ts';
import { readData } from '../../../src/model/case/edit.ts';
import { moving, resizing, turning } from '../../../src/renderer/editor/geometry/gestures.ts';
import { handlesOf } from '../../../src/renderer/editor/geometry/handles.ts';
import { usualShape } from '../../../src/renderer/editor/geometry/newShapes.ts';
import { FormulaInTheWay } from '../../../src/renderer/editor/geometry/numbers.ts';
import { areaOf, outlineOf } from '../../../src/renderer/editor/geometry/outline.ts';
import { loopsOf, MOST_CELLS, Previewer } from '../../../src/renderer/editor/geometry/preview.ts';
import { Projection } from '../../../src/renderer/editor/geometry/projection.ts';
import {
  addShape,
  moveShape,
  removeShape,
  reshape,
} from '../../../src/renderer/editor/geometry/shapeEdits.ts';
import { removeKeyframe, retimeKeyframe } from '../../../src/renderer/editor/motion/keyframeEdits.ts';
import { placementAt } from '../../../src/renderer/editor/motion/placement.ts';
import { VelocityArrows } from '../../../src/renderer/editor/motion/traces.ts';
import { solve } from '../../solver/solve.ts';

const caseText = (shapes, size = 1) => `define: {R: 0.3}
mesh: {box: {min: [${-size}, ${-size}], max: [${size}, ${size}]}, size: ${size / 10}}
geometry:
  shapes: ${shapes} # mine
fields: {u: {initial: 1}}
time: {end: 1, steps: 2}
`;
const targetOf = (text, time = 0) => ({
  text,
  data: readData(text),
  design: readDesign(text),
  index: 0,
  time,
});
const shapeIn = (text) => readData(text).geometry.shapes[0];
/** A hundred pixels span `size`. */
const view = (size = 1) =>
  new Projection(
    { focus: [0, 0, 0], height: 4 * size, azimuth: 0, elevation: Math.PI / 2 },
    { width: 400, height: 400 },
    2,
  );
const PLAIN = { shiftKey: false, altKey: false };
const DISC = caseText('[{type: circle, center: [0.1, 0], radius: R}]');

function resize(text, name, move, time = 0) {
  const target = targetOf(text, time);
  const handle = handlesOf(target.design.shapes[0].body).find((one) => one.name === name);
  return resizing(target, view(), handle)(move, PLAIN);
}

test('a drag at the start moves the shape, and writes short numbers in any unit', () => {
  expect(moving(targetOf(DISC), view())([20.3, 10], PLAIN)).toBe(DISC.replace('[0.1, 0]', '[0.3, -0.1]'));
  expect(shapeIn(moving(targetOf(DISC), view())([-10, 4], { ...PLAIN, shiftKey: true })).center).toEqual([
    0, 0,
  ]);
  const tiny = caseText('[{type: circle, center: [1e-7, 0], radius: 3e-7}]', 1e-6);
  expect(shapeIn(moving(targetOf(tiny), view(1e-6))([20.3, 10], PLAIN)).center).toEqual([3e-7, -1e-7]);
});

test('a formula is not overwritten', () => {
  expect(() => resize(DISC, '+x', [10, 0])).toThrow(FormulaInTheWay);
  const text = caseText(
    '[{type: circle, center: [R, 0], radius: 0.2, motion: {rotate: 2*t, pivot: [0, 0]}}]',
  );
  expect(shapeIn(moveShape(targetOf(text, 0.5), [0, 0.1]))).toMatchObject({
    center: ['R', 0.1],
    motion: { rotate: '2*t', pivot: [0, 0.1] },
  });
  expect(() => moveShape(targetOf(text), [0.1, 0])).toThrow('center alone, as it is the formula R');
  expect(() => turning(targetOf(text, 0.5), view(), [0, 1])([30, 0], PLAIN)).toThrow('2*t');
});

test('later on, moving, scaling and turning set keyframes, which can be retimed and removed', () => {
  let text = moveShape(targetOf(DISC, 0.5), [0.2, 0]);
  text = resize(text, '+x', [15, 0], 0.5);
  const turn = turning(targetOf(text, 0.8), view(), [1, 0]);
  for (const move of [
    [-100, -100],
    [-200, 0],
    [-100, 100],
  ])
    text = turn(move, PLAIN);
  const [moved, turned] = [
    { t: 0.5, translate: [0.2, 0], scale: 1.5 },
    { t: 0.8, translate: [0.2, 0], rotate: 4.71, scale: 1.5 },
  ];
  expect(shapeIn(text)).toEqual({ ...shapeIn(DISC), motion: { keyframes: [{ t: 0 }, moved, turned] } });

  expect(retimeKeyframe(targetOf(text), 1, 0.8)).toBeUndefined();
  text = retimeKeyframe(targetOf(text), 1, 0.9);
  expect(shapeIn(text).motion.keyframes).toEqual([{ t: 0 }, turned, { ...moved, t: 0.9 }]);
  for (let i = 0; i < 3; i++) text = removeKeyframe(text, 0, 0);
  expect(text).toBe(DISC);
});

test('a shape that was turned at rest keeps its angle in its first keyframes', () => {
  const text = caseText('[{type: box, min: [0, 0], max: [0.4, 0.2], motion: {rotate: 1}}]');
  expect(shapeIn(moveShape(targetOf(text, 1), [0.1, 0])).motion).toEqual({
    keyframes: [
      { t: 0, rotate: 1 },
      { t: 1, translate: [0.1, 0], rotate: 1 },
    ],
  });
});

test('resizing a turned box leaves its far corner in place', () => {
  const text = caseText('[{type: box, min: [0, 0], max: [0.4, 0.2], motion: {rotate: pi/2}}]');
  const { body, motion } = readDesign(resize(text, '+x', [0, -20])).shapes[0];
  expect(body.max[0] - body.min[0]).toBeCloseTo(0.6, 12);
  expect(placementAt(motion, 0).point(body.min)).toEqual([expect.closeTo(0.3, 12), expect.closeTo(-0.1, 12)]);
});

test('a polygon gains a corner, keeps its formulas, and refuses to cross itself', () => {
  const text = caseText('[{type: polygon, points: [[0, 0], [0.4, 0], [R, R], [0, 0.4]]}]');
  expect(shapeIn(resize(text, 'edge 1', [0, 10])).points).toEqual([
    [0, 0],
    [0.2, -0.1],
    [0.4, 0],
    ['R', 'R'],
    [0, 0.4],
  ]);
  expect(
    reshape(
      targetOf(text),
      {
        type: 'polygon',
        points: [
          [0, 0],
          [1, 1],
          [1, 0],
          [0, 1],
        ],
      },
      0.01,
    ),
  ).toBeUndefined();
});

test('drawing keeps a typed level set, and deleting keeps the case valid', () => {
  const typed = DISC.replace(/shapes: .*\]/, 'levelSet: hypot(x, y) - R');
  const text = addShape(typed, { type: 'box', op: 'subtract', min: [0, 0], max: [1, 1] });
  expect(shapeIn(text)).toEqual({ type: 'formula', levelSet: 'hypot(x, y) - R' });
  expect(readDesign(removeShape(text, 0)).shapes).toMatchObject([{ op: 'add', body: { type: 'box' } }]);
});

test.each(['circle', 'ellipse', 'box', 'capsule', 'polygon'])(
  'the outline of a moving %s lies on its boundary',
  (type) => {
    const measures = usualShape(type, [0.1, 0], { min: [-1, -1], max: [1, 1] });
    const design = readDesign(
      caseText(JSON.stringify([{ type, ...measures, motion: { rotate: 't', scale: '1 + t/2' } }])),
    );
    const { body, motion } = design.shapes[0];
    const drawn = areaOf(outlineOf(body, placementAt(motion, 0.6), view())) / 100 ** 2;
    const [loop] = loopsOf(new Previewer({ ...design.mesh, refine: 2 }, 1).cut(design, 0.6).boundary);
    expect(areaOf(loop) / drawn).toBeCloseTo(1, 2);
  },
);

test('the preview encloses the area that the solver finds, and coarsens a huge mesh', () => {
  const text = caseText(
    '[{type: circle, center: [0.5, 0], radius: 0.7}, {type: circle, op: subtract, center: [0.4, 0], radius: 0.25}]',
  );
  const design = readDesign(text);
  const [outer, hole] = loopsOf(new Previewer(design.mesh, 1).cut(design, 0).boundary)
    .map(areaOf)
    .sort((a, b) => b - a);
  expect(outer - hole).toBeCloseTo(solve(readData(text)).volume.initial, 12);
  const huge = new Previewer({ ...design.mesh, size: 1e-4, refine: 3 }, 1);
  expect(huge.mesh.cellCount).toBeLessThanOrEqual(MOST_CELLS);
  expect(huge.fullCount).toBe(2 * 160_000 ** 2);
});

test('arrows show the derived velocity inside the domain only', () => {
  const design = readDesign(
    caseText('[{type: circle, center: [0, 0], radius: 0.3, motion: {translate: [0, t/2]}}]'),
  );
  const arrows = new VelocityArrows(design, design.mesh).at(1);
  expect(arrows.length).toBeGreaterThan(10);
  for (const { point, vector } of arrows) {
    expect(Math.hypot(point[0], point[1] - 0.5)).toBeLessThan(0.3);
    expect(vector).toEqual([0, expect.closeTo(0.7 / 9, 12)]);
  }
});
