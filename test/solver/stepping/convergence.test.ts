import { describe, expect, test } from 'vitest';
import { kite, orbit, piston, travellingCircle, travellingSphere, tumblingEllipse } from '../cases.ts';
import { rate } from '../geometry.ts';
import { changed, errorsAt, solve } from '../solve.ts';

const withRule = (boundary) => changed(tumblingEllipse, { fields: { u: { boundary } } });
const RULES = {
  flux: { type: 'flux' },
  dirichlet: { type: 'dirichlet' },
  robin: { type: 'robin', coefficient: '2 + x' },
  mixed: [
    { type: 'dirichlet', where: 'x > 0.1' },
    { type: 'robin', coefficient: 3, where: 'y > 0' },
    { type: 'flux' },
  ],
};
const FORMS = ['convective', 'skew', 'conservative'];
const PENALTIES = ['direct', 'lps', 'jump'];

describe('second order in space and time', () => {
  test.each(FORMS.flatMap((form) => Object.keys(RULES).map((rule) => [form, rule])))(
    '%s form, %s rule',
    (form, rule) => {
      expect(rate(errorsAt([1, 2], changed(withRule(RULES[rule]), { method: { form } })))).toBeGreaterThan(
        1.8,
      );
    },
  );

  test.each([
    ...PENALTIES.map((ghostPenalty) => ({ ghostPenalty })),
    { ghostScaling: 'paper' },
    { ghostScaling: 'constant' },
    { massConstraint: true },
    { streamline: true },
    { streamline: true, form: 'conservative' },
    { geometryOrder: 2 },
    { solver: 'direct' },
    { solver: 'multigrid' },
  ])('with %o', (method) => {
    expect(rate(errorsAt([1, 2], changed(tumblingEllipse, { method })))).toBeGreaterThan(1.8);
  });

  test('the mass constraint follows a Dirichlet boundary', () => {
    const document = changed(withRule(RULES.mixed), { method: { massConstraint: true } });
    expect(rate(errorsAt([1, 2], document))).toBeGreaterThan(1.8);
  });

  test.each(FORMS.flatMap((form) => ['flux', 'dirichlet', 'robin'].map((rule) => [form, rule])))(
    'a moving hole in a filled box: %s form, %s walls',
    (form, rule) => {
      const hole = { levelSet: '1 - sqrt((a/0.42)^2 + (b/0.33)^2)' };
      const document = changed(tumblingEllipse, {
        geometry: hole,
        fields: { u: { walls: RULES[rule] } },
        method: { form },
      });
      expect(rate(errorsAt([1, 2], document))).toBeGreaterThan(1.8);
    },
  );

  test.each(['flux', 'dirichlet', 'robin'])('a boundary that slips through the flow, %s rule', (rule) => {
    const document = changed(withRule(RULES[rule]), { velocity: ['0.5*y', '0.7 + x*y'] });
    expect(solve(document).form).toBe('conservative');
    expect(rate(errorsAt([1, 2], document))).toBeGreaterThan(1.8);
  });

  test('the piston, which the convective form cannot do', () => {
    expect(rate(errorsAt([2, 3], piston))).toBeGreaterThan(1.8);
    expect(rate(errorsAt([1, 2], changed(piston, { method: { form: 'convective' } })))).toBeLessThan(0.3);
  });

  test.each(['auto', 'conservative'])('the kite, form %s', (form) => {
    expect(rate(errorsAt([1, 2], changed(kite, { method: { form } })))).toBeGreaterThan(1.8);
  });

  test('the travelling sphere', () => {
    expect(rate(errorsAt([1, 2], travellingSphere))).toBeGreaterThan(1.8);
  });

  test('Example 1 at diffusivity 1e-5', () => {
    const document = changed(travellingCircle, { fields: { u: { diffusivity: 1e-5 } }, time: { steps: 4 } });
    expect(rate(errorsAt([2, 3], document))).toBeGreaterThan(1.7);
  });
});

describe('order in time', () => {
  // The elements hold this solution exactly, so only the time error is left.
  const linear = changed(tumblingEllipse, {
    fields: { u: { diffusivity: 0.3, exact: 'exp(t)*x + sin(3*t + 1)*y + cos(2*t)' } },
  });
  const timeErrors = (document, norm) =>
    [16, 32].map((steps) => solve(changed(document, { time: { steps } })).u.errors[norm]);

  test.each([
    ['euler', 1],
    ['bdf2', 2],
    ['bdf3', 3],
  ])('%s has order %i, from the first step on', (scheme, order) => {
    const observed = rate(timeErrors(changed(linear, { time: { scheme } }), 'linfl2'));
    expect(Math.abs(observed - order)).toBeLessThan(0.2);
  });

  test('BDF3 has order 3 in the conservative form, with a flow through a still boundary', () => {
    const document = changed(linear, {
      geometry: { levelSet: 'hypot(x, y) - 0.6' },
      time: { scheme: 'bdf3' },
    });
    expect(solve(document).form).toBe('conservative');
    expect(rate(timeErrors(document, 'linfl2'))).toBeGreaterThan(2.8);
  });
});

describe('order in space', () => {
  // The derived flux would make up for errors of the geometry; this solution has no flux through the true boundary only.
  const swelling = {
    define: { q: '((x - 0.05)^2 + (y + 0.03 + t/4)^2)/0.49' },
    mesh: { box: { min: [-1, -1], max: [1, 1] }, size: 0.25 },
    geometry: { levelSet: 'sqrt(q) - 1' },
    velocity: [0, -0.25],
    fields: { u: { diffusivity: 0.4, exact: 'cos(pi*q) + (1 - q)^2*sin(x + 2*y)' } },
    time: { end: 0.02, steps: 4, scheme: 'bdf3' },
  };

  test.each([2, 3].flatMap((order) => PENALTIES.map((penalty) => [order, penalty])))(
    'order %i with the %s penalty converges at order + 1',
    (order, ghostPenalty) => {
      const errors = errorsAt([1, 2], changed(swelling, { method: { order, ghostPenalty } }), {
        stepFactor: 1,
      });
      expect(rate(errors)).toBeGreaterThan(order + 0.8);
    },
  );

  test.each([2, 3])('order %i with Dirichlet values that hold on the true boundary only', (order) => {
    const fields = { u: { exact: '(1 - q)*exp(x + y/2)', boundary: { type: 'dirichlet', value: 0 } } };
    expect(
      rate(errorsAt([0, 1], changed(swelling, { fields, method: { order } }), { stepFactor: 1 })),
    ).toBeGreaterThan(order + 0.8);
  });

  test('order 2 on a polygonal geometry stays at second order', () => {
    const fields = { u: { exact: '(1 - q)*exp(x + y/2)', boundary: { type: 'dirichlet', value: 0 } } };
    const document = changed(swelling, { fields, method: { order: 2, geometryOrder: 1 } });
    expect(rate(errorsAt([1, 2], document, { stepFactor: 1 }))).toBeLessThan(2.3);
  });

  test('the orbit beats the published degree-2 errors on the same meshes', () => {
    const document = changed(orbit, { time: { scheme: 'bdf3', steps: 16 }, method: { order: 3 } });
    const [coarse, fine] = errorsAt([0, 1], document, { norm: 'finalL2' });
    expect(coarse).toBeLessThan(5.04e-3);
    expect(fine).toBeLessThan(4.49e-4);
  });
});
