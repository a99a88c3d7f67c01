import { describe, expect, test } from 'vitest';
import { readDesign } from '../../../src/model/case/design.ts';
import { differentiate } from '../../../src/model/formula/derivative.ts';
import { Evaluator } from '../../../src/model/formula/evaluator.ts';
import { countOperations } from '../../../src/model/formula/expression.ts';
import { load, solve } from '../../solver/solve.ts';
import { diagnosticsOf } from '../case/support.ts';

const caseOf = (geometry, dimension = 2, rest = {}) => ({
  mesh: {
    box: { min: Array(dimension).fill(-1), max: Array(dimension).fill(1) },
    size: dimension === 2 ? 0.125 : 0.25,
  },
  geometry,
  fields: { u: { initial: '2 + x + y^2', diffusivity: 0.1 } },
  time: { end: 0.2, steps: 2 },
  ...rest,
});

/** Gives phi, phi_t, grad phi and the velocity at a time and a point. */
function probe(shapes, dimension = 2) {
  const { levelSet, velocity } = load(caseOf({ shapes }, dimension)).problem;
  const axes = ['x', 'y', 'z'].slice(0, dimension);
  const slopes = ['t', ...axes].map((name) => ({
    ...levelSet,
    expression: differentiate(levelSet.expression, name),
  }));
  const evaluator = new Evaluator([levelSet, ...slopes, ...velocity], axes, { length: 1, time: 1 });
  return (t, ...point) => {
    const [phi, rate, ...rest] = evaluator
      .evaluateRaw(
        t,
        point.map((x) => Float64Array.of(x)),
        1,
      )
      .map(([value]) => value);
    return { phi, rate, gradient: rest.slice(0, dimension), velocity: rest.slice(dimension) };
  };
}

const dot = (a, b) => a.reduce((sum, x, k) => sum + x * b[k], 0);
const boxDistance = (...q) => `hypot(${q.map((a) => `max(${a}, 0)`).join()}) + min(max(${q.join()}), 0)`;
const DISC = { type: 'circle', center: [0.1, 0], radius: 0.6 };
const BOX = { type: 'box', min: [-0.4, -0.3], max: [0.4, 0.3] };
const BOX_DISTANCE = boxDistance('abs(x) - 0.4', 'abs(y) - 0.3');
const CORNERS = [
  [-0.4, -0.3],
  [0.4, -0.3],
  [0.4, 0.3],
  [-0.4, 0.3],
];
const ELL = [
  [0, 0],
  [0.25, 0],
  [0.5, 0],
  [0.5, 0.25],
  [0.25, 0.25],
  [0.25, 0.5],
  [0, 0.5],
];

describe('a run equals that of the typed level set', () => {
  test.each([
    ['circle', [DISC], 'hypot(x - 0.1, y) - 0.6'],
    ['round ellipse', [{ type: 'ellipse', center: [0.1, 0], radii: [0.7, 0.7] }], 'hypot(x - 0.1, y) - 0.7'],
    ['box', [BOX], BOX_DISTANCE],
    ['polygon', [{ type: 'polygon', points: CORNERS }], BOX_DISTANCE],
    [
      'clockwise closed polygon',
      [{ type: 'polygon', points: [CORNERS[0], ...CORNERS.toReversed()] }],
      BOX_DISTANCE,
    ],
    [
      'capsule',
      [{ type: 'capsule', from: [-0.3, 0], to: [0.3, 0], radius: 0.4 }],
      'hypot(max(abs(x) - 0.3, 0), y) - 0.4',
    ],
    ['subtraction', [DISC, { ...BOX, op: 'subtract' }], `max(hypot(x - 0.1, y) - 0.6, -(${BOX_DISTANCE}))`],
    [
      'intersection and union',
      [DISC, { type: 'formula', levelSet: 'y - 0.1', op: 'intersect' }, BOX],
      `min(max(hypot(x - 0.1, y) - 0.6, y - 0.1), ${BOX_DISTANCE})`,
    ],
    [
      'moving circle',
      [{ ...DISC, motion: { translate: ['t', 0], scale: '1 - t' } }],
      'hypot(x - 0.1 - t, y) - 0.6*(1 - t)',
      ['1 - (x - 0.1 - t)/(1 - t)', '-y/(1 - t)'],
    ],
    [
      'turning box',
      [
        {
          ...BOX,
          motion: {
            interpolation: 'linear',
            keyframes: [
              { t: -1, rotate: -1 },
              { t: 0.2, rotate: 0.2 },
            ],
          },
        },
      ],
      boxDistance('abs(cos(t)*x + sin(t)*y) - 0.4', 'abs(cos(t)*y - sin(t)*x) - 0.3'),
      ['-y', 'x'],
    ],
    [
      'sphere',
      [{ type: 'sphere', center: [0, 0, 0], radius: 0.6, motion: { translate: [0, 0, 't'] } }],
      'hypot(x, y, z - t) - 0.6',
      [0, 0, 1],
    ],
    [
      '3D box',
      [{ type: 'box', min: [-0.6, -0.4, -0.3], max: [0.6, 0.4, 0.3] }],
      boxDistance('abs(x) - 0.6', 'abs(y) - 0.4', 'abs(z) - 0.3'),
      [0, 0, 0],
    ],
  ])('%s', (_, shapes, levelSet, velocity = [0, 0]) => {
    const drawn = solve(caseOf({ shapes }, velocity.length));
    const typed = solve(caseOf({ levelSet }, velocity.length, { velocity, method: { form: 'convective' } }));
    expect(drawn.form).toBe('convective');
    expect(drawn.volume.final).toBeCloseTo(typed.volume.final, 11);
    expect(drawn.u.mass.final).toBeCloseTo(typed.u.mass.final, 10);
    expect(drawn.u.max).toBeCloseTo(typed.u.max, 9);
  });

  test('ellipse, up to the error of the geometry', () => {
    const method = { method: { order: 2, geometryOrder: 3 } };
    const drawn = solve(
      caseOf({ shapes: [{ type: 'ellipse', center: [0, 0], radii: [0.8, 0.45] }] }, 2, method),
    );
    const typed = solve(caseOf({ levelSet: '(x/0.8)^2 + (y/0.45)^2 - 1' }, 2, method));
    expect(drawn.volume.final).toBeCloseTo(Math.PI * 0.8 * 0.45, 4);
    expect(drawn.u.mass.final).toBeCloseTo(typed.u.mass.final, 4);
  });
});

test('shapes along grid lines have their exact area', () => {
  const areaOf = (shape) => solve(caseOf({ shapes: [shape] })).volume.final;
  expect(areaOf({ type: 'box', min: [-0.5, -0.25], max: [0.25, 0.5] })).toBeCloseTo(0.5625, 13);
  expect(areaOf({ type: 'polygon', points: ELL })).toBeCloseTo(0.1875, 13);
});

test('a polygon that is not convex gives the signed distance', () => {
  const points = Array.from({ length: 14 }, (_, i) =>
    [Math.cos, Math.sin].map((f) => (i % 2 ? 0.2 : 0.9) * f((i * Math.PI) / 7)),
  );
  const at = probe([{ type: 'polygon', points }]);
  for (let n = 1; n <= 500; n++) {
    const [x, y] = [Math.sin(1.7 * n), Math.sin(2.9 * n)];
    let [least, inside] = [Infinity, false];
    points.forEach(([ax, ay], i) => {
      const [bx, by] = points[(i + 1) % points.length];
      const edge = [bx - ax, by - ay];
      const share = Math.max(0, Math.min(1, dot([x - ax, y - ay], edge) / dot(edge, edge)));
      least = Math.min(least, Math.hypot(x - ax - share * edge[0], y - ay - share * edge[1]));
      if (ay > y !== by > y && x < ax + ((y - ay) * edge[0]) / edge[1]) inside = !inside;
    });
    expect(at(0, x, y).phi).toBeCloseTo(inside ? -least : least, 12);
  }
});

test('the slope on the boundary is 1, at corners too', () => {
  const slopeAt = (shape, ...point) => Math.hypot(...probe([shape])(0, ...point).gradient);
  for (const point of [...ELL, [0.1, 0]]) expect(slopeAt({ type: 'polygon', points: ELL }, ...point)).toBe(1);
  for (const point of [...CORNERS, [0.4, 0]]) expect(slopeAt(BOX, ...point)).toBe(1);
  const ellipse = { type: 'ellipse', center: [0, 0], radii: [0.8, 0.2] };
  expect(slopeAt(ellipse, 0.8 * Math.cos(1), 0.2 * Math.sin(1))).toBeCloseTo(1, 12);
  expect(probe([ellipse])(0, 0, 0).phi).toBeCloseTo(-0.2, 14);
});

describe.each([2, 3])('in %iD the derived velocity moves the boundary', (dimension) => {
  const v = (...values) => values.slice(0, dimension);
  const axis = dimension === 3 ? { axis: [1, 2, -1] } : {};
  const keyframes = [
    { t: 0 },
    { t: 0.3, translate: v(0.2, 0.1, 0.3), rotate: 1 },
    { t: 1, translate: v(0.5, 0, 0), rotate: 3, scale: 2 },
  ];
  const bodies = [
    { type: 'ellipsoid', center: v(0.1, 0, 0.2), radii: v(0.5, 0.3, 0.4) },
    { type: 'box', min: v(-0.4, -0.1, 0), max: v(0.3, 0.2, 0.5) },
    { type: 'capsule', from: v(0, 0, 0), to: v(0.3, 0.4, 0.1), radius: 0.2 },
    { type: 'formula', levelSet: `x^4 + 2*y^2 ${dimension === 3 ? '+ z^2' : ''} - 0.2` },
    ...(dimension === 2 ? [{ type: 'polygon', points: ELL }] : []),
  ];
  test.each([
    ['translation', { translate: v('sin(t)', 't^2', '-t') }],
    ['rotation', { rotate: '3*t', pivot: v(0.3, -0.2, 0.1), ...axis }],
    ['scaling', { scale: 'exp(t)' }],
    ['all three', { translate: v('t', 0, 't'), rotate: 't^2', scale: '1 + t', ...axis }],
    ['smooth keyframes', { keyframes, ...axis }],
    ['linear keyframes', { keyframes, interpolation: 'linear' }],
  ])('%s', (_, motion) => {
    for (const body of bodies) {
      const at = probe(
        [
          { ...body, motion },
          { type: 'sphere', center: v(-0.4, 0, 0), radius: 0.3, motion: { translate: v(0, '-t', 0) } },
        ],
        dimension,
      );
      for (let n = 1; n <= 12; n++) {
        const t = n / 13;
        let [inner, outer] = [v(-0.4, -t, 0), v(5 * Math.cos(n), 5 * Math.sin(n), Math.sin(3 * n))];
        for (let i = 0; i < 55; i++) {
          const middle = inner.map((x, k) => (x + outer[k]) / 2);
          if (at(t, ...middle).phi < 0) inner = middle;
          else outer = middle;
        }
        const { rate, gradient, velocity } = at(t, ...inner);
        expect(rate + dot(velocity, gradient)).toBeCloseTo(0, 11);
      }
    }
  });
});

test('a quarter turn about x takes y to z', () => {
  const motion = { rotate: 'pi/2', axis: [2, 0, 0], pivot: [0, 0, 0] };
  expect(
    probe([{ type: 'sphere', center: [0, 0.5, 0], radius: 0.1, motion }], 3)(0, 0, 0, 0.5).phi,
  ).toBeCloseTo(-0.1, 14);
});

test('smooth keyframes are met and held, with a continuous velocity and no overshoot', () => {
  const [times, places] = [
    [0.1, 0.2, 0.9, 1, 1.5],
    [0.5, 1, 1.1, 3, 2],
  ];
  const keyframes = times.map((t, i) => ({ t, translate: [places[i], 0] }));
  const at = probe([{ type: 'formula', levelSet: '-x', motion: { keyframes } }]);
  expect([at(-5, 0, 0).phi, at(9, 0, 0).phi]).toEqual([0.5, 2]);
  times.forEach((t, i) => {
    expect(at(t, 0, 0).phi).toBeCloseTo(places[i], 12);
    expect(at(t - 1e-9, 0, 0).velocity[0]).toBeCloseTo(at(t + 1e-9, 0, 0).velocity[0], 4);
    for (let share = 0.05; i > 0 && share < 1; share += 0.05)
      expect(
        at(t - share * (t - times[i - 1]), 0, 0).velocity[0] * (places[i] - places[i - 1]),
      ).toBeGreaterThan(0);
  });
});

test('a subtracted shape that moves makes the form conservative, and mass is kept', () => {
  const run = solve(caseOf({ shapes: [DISC, { ...BOX, op: 'subtract', motion: { translate: ['t', 0] } }] }));
  expect(run.form).toBe('conservative');
  expect(run.u.mass.maxDrift).toBeLessThan(1e-11);
});

test('derivatives add little to long polygons and many keyframes', () => {
  const points = Array.from({ length: 300 }, (_, i) => [Math.cos(i / 48), Math.sin(i / 48)]);
  const keyframes = points.map((translate, t) => ({ t, translate }));
  const { expression } = readDesign(
    JSON.stringify(caseOf({ shapes: [{ type: 'polygon', points, motion: { keyframes } }] })),
  ).levelSet;
  expect(countOperations(differentiate(expression, 't'))).toBeLessThan(countOperations(expression) + 100);
});

test.each([
  [{ ...DISC, radius: 0 }, 'radius', 'above 0'],
  [{ ...DISC, radius: 't' }, 'radius', 'cannot depend on t'],
  [{ ...DISC, radius: undefined }, 'radius', 'is missing'],
  [{ ...DISC, radius: undefined, raduis: 1 }, 'raduis', 'Did you mean "radius"'],
  [{ ...DISC, radii: [1, 1] }, 'radii', 'has no radii'],
  [{ ...DISC, center: [0, 0, 0] }, 'center', '2 dimensions'],
  [{ ...DISC, op: 'subtract' }, 'op', 'first shape'],
  [{ ...BOX, max: [1, -0.3] }, 'max[1]', 'not beyond'],
  [{ type: 'stl', file: 'a.stl' }, 'type', 'holds a solid'],
  [{ type: 'polygon', points: CORNERS.slice(2) }, 'points', 'has 2 points'],
  [{ type: 'polygon', points: ELL.slice(0, 3) }, 'points', 'one line'],
  [{ type: 'polygon', points: [0, 2, 1, 3].map((i) => CORNERS[i]) }, 'points', 'crosses'],
  [
    {
      type: 'polygon',
      points: [
        [0, 0],
        [1, 0],
        [0.5, 0],
        [0, 1],
      ],
    },
    'points',
    'touches',
  ],
  [{ ...DISC, motion: { table: '', interpolation: 'linear' } }, 'motion.table', 'The path is empty'],
  [{ ...DISC, motion: { scale: '1 - 10*t' } }, 'motion.scale', 'is 0 at t = 0.1'],
  [{ ...DISC, motion: { rotate: 'x' } }, 'motion.rotate', 'cannot depend on x'],
  [{ ...DISC, motion: { axis: [0, 0, 1] } }, 'motion.axis', 'only in the plane'],
  [{ ...DISC, motion: { rotate: 1, keyframes: [{ t: 0 }] } }, 'motion.rotate', 'both'],
  [{ ...DISC, motion: { keyframes: [{ t: 1 }, { t: 1 }] } }, 'motion.keyframes[1].t', 'not later'],
  [{ ...DISC, motion: { keyframes: [{ t: 1, scale: -1 }] } }, 'motion.keyframes[0].scale', 'above 0'],
  [
    { ...DISC, motion: { keyframes: [{ t: 0 }, { t: 1, translate: [1] }] } },
    'motion.keyframes[1].translate',
    '1 entry',
  ],
  [{ ...DISC, motion: { keyframes: [3] } }, 'motion.keyframes[0]', 'group of keys'],
])('bad shape %# gets one message', (shape, key, words) => {
  const diagnostics = diagnosticsOf(JSON.stringify(caseOf({ shapes: [shape] })));
  expect(diagnostics.map(({ place }) => place.key)).toEqual([`geometry.shapes[0].${key}`]);
  expect(`${diagnostics[0].cause} ${diagnostics[0].fix}`).toContain(words);
});

test('a design can be read while there is no shape and the fields are at fault', () => {
  const text = JSON.stringify(caseOf({ shapes: [] }, 3, { fields: { u: { initial: '(' } } }));
  expect(readDesign(text)).toMatchObject({ dimension: 3, shapes: [] });
});
