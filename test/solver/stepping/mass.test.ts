import { expect, test } from 'vitest';
import { FrameSolution } from '../../../src/solver/index.ts';
import { collidingDiscs, travellingCircle } from '../cases.ts';
import { changed, solve } from '../solve.ts';

const drift = ({ mass }) => mass.maxDrift / Math.abs(mass.initial);
const example3 = {
  ...travellingCircle,
  fields: { u: { diffusivity: 0.1, initial: 'sin(pi*r)' } },
  time: { end: 0.2, steps: 8 },
};

test.each([
  { form: 'conservative' },
  { form: 'conservative', solver: 'multigrid' },
  { form: 'conservative', streamline: true },
  { form: 'convective', massConstraint: true },
])('mass is conserved through a collision with %o', (method) => {
  expect(drift(solve(changed(collidingDiscs, { method })).u)).toBeLessThan(1e-11);
});

test.each(['euler', 'bdf2', 'bdf3'])(
  'mass is conserved with %s on curved elements, unlike in the convective form',
  (scheme) => {
    const run = (form) => solve(changed(example3, { time: { scheme }, method: { form, order: 2 } })).u;
    expect(drift(run('conservative'))).toBeLessThan(1e-11);
    expect(drift(run('convective'))).toBeGreaterThan(1e-6);
  },
);

test('the conservative form keeps the mass of each separate part', () => {
  const { mesh, frame } = solve({
    mesh: { box: { min: [-1, -1], max: [1, 1] }, size: 0.05 },
    geometry: { levelSet: 'min(hypot(x - t, y - 0.5) - 0.3 + t/4, hypot(x, y + 0.5) - 0.3)' },
    fields: { u: { diffusivity: 1, initial: 'if(y > 0, 5, 1)' } },
    time: { end: 0.4, steps: 10 },
  });
  const solution = new FrameSolution(mesh, frame);
  expect(solution.moveTo(0.1, -0.5)).toBe(true);
  expect(solution.value('u')).toBeCloseTo(1, 7);
});

test.each([{ form: 'conservative' }, { massConstraint: true }])(
  'with %o the mass follows a source and an inflow',
  (method) => {
    const { u } = solve({
      mesh: { box: { min: [-1, -1], max: [1, 1] }, size: 0.25 },
      geometry: { levelSet: 'max(abs(x), abs(y)) - 0.5' },
      fields: { u: { initial: 1, source: 3, boundary: [{ type: 'flux', value: 2, where: 'x > 0.499' }] } },
      time: { end: 0.5, steps: 3 },
      method,
    });
    expect(u.mass.final).toBeCloseTo(1 + 0.5 * (3 + 2), 12);
  },
);

test('nothing crosses a wall without a rule, although the flow runs into it', () => {
  const { u } = solve({
    mesh: { box: { min: [0, 0], max: [1, 1] }, size: 0.1 },
    geometry: { levelSet: -1 },
    velocity: [1, 0],
    fields: { u: { initial: 1 } },
    time: { end: 5, steps: 20 },
  });
  expect(drift(u)).toBeLessThan(1e-8);
  // The steady state is proportional to exp(x).
  expect(u.max / u.min).toBeCloseTo(Math.E, 1);
});

test('a Robin rule drives the field to its value at the rate of its coefficient', () => {
  const { u } = solve({
    mesh: { box: { min: [0, 0], max: [1, 1] }, size: 0.5 },
    geometry: { levelSet: -1 },
    fields: { u: { diffusivity: 1e4, initial: 0, walls: { type: 'robin', coefficient: 0.25, value: 3 } } },
    time: { end: 1, steps: 50, scheme: 'bdf3' },
  });
  expect(u.mass.final).toBeCloseTo(3 * (1 - Math.exp(-1)), 4);
});
