import { expect, test } from 'vitest';
import { buildMesh, createStepper } from '../../../src/solver/index.ts';
import { collidingDiscs, kite, piston, travellingCircle, tumblingEllipse } from '../cases.ts';
import { changed, load, solve } from '../solve.ts';

const still = {
  mesh: { box: { min: [-1, -1], max: [1, 1] }, size: 0.1 },
  fields: { u: { initial: 2 } },
  time: { end: 1, steps: 10 },
};
const shaped = (levelSet, method = {}) => ({ ...still, geometry: { levelSet }, method });
const circle = (changes) =>
  changed(changed(travellingCircle, { mesh: { refine: 1 }, time: { steps: 4 } }), changes);

test.each([
  circle({}),
  changed(kite, { mesh: { refine: 1 } }),
  changed(piston, { mesh: { refine: 1 } }),
  changed(tumblingEllipse, { mesh: { refine: 1 } }),
  shaped('max(abs(x + y), abs(x - y)) - 0.63'),
  shaped('0.3 - hypot(x - t/3, y)'),
  shaped('min(hypot(x - 0.5, y), hypot(x + 0.5, y)) - 0.3'),
])('sound case %# gets no warning', (document) => {
  expect(solve(document).warnings).toEqual([]);
});

test.each([
  [
    'overlapping bands',
    changed(collidingDiscs, { method: { massConstraint: true } }),
    /bands of separate parts.*leak.*More time steps/,
  ],
  ['a thin part', shaped('max(abs(y) - 0.03, abs(x) - 0.7)'), /thinner than a cell.*mesh.refine/],
  ['a slit between the nodes', shaped('max(hypot(x, y) - 0.8, 0.02 - abs(y - 0.04))'), /thinner than a cell/],
  [
    'a high Peclet number',
    circle({ fields: { u: { diffusivity: 1e-3 } } }),
    /Peclet number of u reaches 95.1.*streamline/,
  ],
  ['reaching the box', shaped('hypot(x - t, y) - 0.45'), /At t = 0.6 .*edge of the mesh near \(0.9.*walls/],
  [
    'a forced convective form',
    changed(piston, { method: { form: 'convective' } }),
    /does not move with the velocity.*conservative/,
  ],
  [
    'an exact solution with a flux',
    circle({ fields: { u: { exact: 'x' } } }),
    /exact solution of u has a flux.*type: flux/,
  ],
  [
    'a reaction faster than the step',
    changed(shaped('-1'), { fields: { u: { source: '40*u' } } }),
    /grows at a rate of 40.*0.025/,
  ],
])('%s gets its warning, and no other', (_, document, message) => {
  expect(solve(document).warnings).toEqual([expect.stringMatching(message)]);
});

test('a turning box, typed as its usual distance, is seen to move with the flow', () => {
  const define = { a: 'abs(x*cos(t) + y*sin(t)) - 0.6', b: 'abs(y*cos(t) - x*sin(t)) - 0.4' };
  const { form, warnings } = solve({
    ...shaped('hypot(max(a, 0), max(b, 0)) + min(max(a, b), 0)'),
    define,
    velocity: ['-y', 'x'],
  });
  expect([form, warnings]).toEqual(['convective', []]);
});

test('mass that a jump of the velocity swallows is reported', () => {
  const warning = /u has lost over 5% of its mass.*velocity jumps.*conservative/;
  const { warnings, records } = solve(changed(collidingDiscs, { fields: { u: { initial: 1 } } }));
  const first = records.find(({ fields }) => fields.u.mass < 0.95 * records[0].fields.u.mass);
  expect(warnings.filter((sentence) => warning.test(sentence))).toEqual([
    expect.stringContaining(`At t = ${Number(first.time.toPrecision(5))} `),
  ]);
});

const twoDiscs = (present) => `min(hypot(x + 0.5, y) - 0.3, hypot(x - 0.5, y) - if(${present}, 0.3, -1))`;

test.each(['convective', 'conservative'])('in the %s form a part that appears starts empty', (form) => {
  const { u, warnings } = solve(shaped(twoDiscs('t > 0.45'), { form }));
  expect(warnings).toEqual([
    expect.stringMatching(/At t = 0.5 a part of the domain appears around \(0.5, 0\); it starts empty/),
  ]);
  expect([u.min, u.max, u.mass.maxDrift]).toEqual([0, 2, 0].map((value) => expect.closeTo(value, 8)));
});

test.each([
  [{ form: 'convective' }, 'is lost', 0.5],
  [{ form: 'conservative' }, 'is lost', 0.5],
  [{ massConstraint: true }, 'is spread over the rest', 1],
])('with %o the mass of a part that vanishes %s', (method, fate, kept) => {
  const { u, warnings } = solve(shaped(twoDiscs('t < 0.45'), method));
  expect(warnings).toEqual([
    expect.stringContaining(`its mass (u: ${(u.mass.initial / 2).toPrecision(3)}) ${fate}`),
  ]);
  expect(u.mass.final / u.mass.initial).toBeCloseTo(kept, 8);
});

test('preparing a later level gives none of its warnings early', () => {
  const document = shaped('hypot(x - t, y) - 0.45');
  const { problem } = load(document);
  const stepper = createStepper(problem, buildMesh(problem));
  const warned = stepper.levels.flatMap((_, level) => {
    stepper.prepare(stepper.levels.length - 1);
    const { record, warnings } = stepper.advance(stepper.prepare(level)) ?? { warnings: [] };
    return warnings.filter((sentence) => sentence.includes('edge of the mesh')).map(() => record.step);
  });
  expect(warned).toEqual([6]);
});
