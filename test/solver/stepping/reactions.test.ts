import { expect, test } from 'vitest';
import { travellingCircle } from '../cases.ts';
import { rate } from '../geometry.ts';
import { changed, solve } from '../solve.ts';

const carried = (fields, time, method = {}) => ({
  ...travellingCircle,
  fields,
  time: { end: 0.2, ...time },
  method,
});

test.each([
  ['euler', 1],
  ['bdf2', 2],
  ['bdf3', 3],
])('coupled nonlinear reactions keep the order of %s', (scheme, order) => {
  const fields = {
    u: { source: '-4*u*v', exact: '1/(1 + 4*t)' },
    v: { diffusivity: 0.2, source: '-4*u^2', exact: '1/(1 + 4*t)' },
  };
  const errors = [64, 128].map((steps) => solve(carried(fields, { steps, scheme })).fields.v.errors.linfl2);
  expect(Math.abs(rate(errors) - order)).toBeLessThan(0.2);
});

test.each([{}, { form: 'conservative' }, { streamline: true }, { massConstraint: true }])(
  'a reaction that varies in space converges at second order with %o',
  (method) => {
    // The source is that of `exact`, plus a reaction that vanishes on it.
    const forcing = '2*pi^2*cos(2*pi*r) + pi*sin(2*pi*r)/r';
    const fields = { u: { exact: 'cos(pi*r)^2', source: `${forcing} + 30*(cos(pi*r)^6 - u^3)` } };
    const errors = [1, 2].map(
      (refine) =>
        solve(changed(carried(fields, { steps: 4 << refine }, method), { mesh: { refine } })).u.errors.l2l2,
    );
    expect(rate(errors)).toBeGreaterThan(1.8);
  },
);

test('a stiff binding reaction reaches its equilibrium and conserves the total', () => {
  const binding = '1e7*(a*b - c)';
  const fields = {
    a: { initial: 2, source: `-${binding}` },
    b: { initial: 2, source: `-${binding}` },
    c: { diffusivity: 0.1, initial: 0, source: binding },
  };
  const {
    fields: { a, c },
  } = solve(carried(fields, { steps: 5 }));
  expect([a.min, a.max, c.min, c.max]).toEqual(Array(4).fill(expect.closeTo(1, 5)));

  const { records } = solve(
    carried(changed(fields, { a: { initial: '2 + x' } }), { steps: 5 }, { form: 'conservative' }),
  );
  const totals = records.map((record) => record.fields.a.mass + record.fields.c.mass);
  for (const total of totals) expect(total / totals[0]).toBeCloseTo(1, 9);
});

test('fields of very different sizes are each solved to their own scale', () => {
  const fields = { u: { initial: 1, source: '-u^2' }, v: { initial: 1e-12, source: '-1e12*v^2 + 1e-30*u' } };
  const { u, v } = solve(carried(fields, { steps: 8 })).fields;
  expect(v.max / u.max / 1e-12).toBeCloseTo(1, 7);
});

test('a reaction that saturates sharply needs the damping', () => {
  const { u } = solve(carried({ u: { initial: 3, source: '-1e4*atan(u)' } }, { steps: 2, scheme: 'euler' }));
  expect(u.max).toBeCloseTo(3 / 1001 ** 2, 9);
});

test('a solution that blows up ends the run with its step', () => {
  expect(() => solve(carried({ u: { initial: 10, source: 'u^2' } }, { steps: 20 }))).toThrow(
    /fields.u.source, step \d+ .*Newton/,
  );
});

test('streamline diffusion damps the oscillations before an outflow layer', () => {
  const channel = {
    mesh: { box: { min: [0, 0], max: [1, 0.5] }, size: 0.05 },
    geometry: { levelSet: -1 },
    velocity: [1, 0],
    fields: {
      u: {
        diffusivity: 0.004,
        initial: 0,
        walls: [{ type: 'dirichlet', value: 'x < 0.5', where: 'abs(x - 0.5) > 0.4999' }],
      },
    },
    time: { end: 4, steps: 20 },
  };
  const [plain, damped] = [false, true].map(
    (streamline) => solve({ ...channel, method: { streamline } }).u.max - 1,
  );
  expect(plain).toBeGreaterThan(0.3);
  expect(damped).toBeLessThan(plain / 3);
});
