import { expect, test } from 'vitest';
import { InputError } from '../../../src/model/errors.ts';
import { buildMesh, estimate, simulate } from '../../../src/solver/index.ts';
import { piston, travellingCircle, travellingSphere } from '../cases.ts';
import { changed, load, solve } from '../solve.ts';

const slab = {
  mesh: { box: { min: [0, 0], max: [1, 1] }, size: 0.25 },
  geometry: { levelSet: 'x - 0.6 + t' },
  velocity: [-1, 0],
  fields: { u: { exact: '2*x + y', boundary: { type: 'flux' }, walls: { type: 'dirichlet' } } },
  time: { end: 0.2, steps: 2 },
};

test('the measures of a step cover the physical domain and no more', () => {
  const { volume, fields } = solve(slab).records[2];
  expect(volume).toBeCloseTo(0.4, 13);
  expect(fields.u).toMatchObject({
    min: expect.closeTo(0, 8),
    max: expect.closeTo(1.8, 8),
    mass: expect.closeTo(0.4 * 0.9, 8),
    l2: expect.closeTo(Math.sqrt(0.4 * (0.64 / 3 + 0.4 + 1 / 3)), 8),
  });
});

test('a probe has a value inside the domain, on its boundary too, and none outside', () => {
  const probes = { still: [0.45, 0.3], riding: ['0.6 - t', 0.5], corner: [0, 1], beyond: [7, 0] };
  const [, middle, last] = solve({ ...slab, probes }).records.map(({ fields }) => fields.u.probes);
  const near = (value) => expect.closeTo(value, 8);
  expect(middle).toEqual({ still: near(1.2), riding: near(1.5), corner: near(1), beyond: null });
  expect(last).toEqual({ still: null, riding: near(1.3), corner: near(1), beyond: null });
});

test('the levels that start BDF3 are not reported as steps', () => {
  const { records } = solve(changed(slab, { time: { start: 0.1, end: 0.4, steps: 3, scheme: 'bdf3' } }));
  expect(records.map(({ step, time }) => [step, time])).toEqual(
    [0, 1, 2, 3].map((n) => [n, expect.closeTo(0.1 + n / 10, 15)]),
  );
});

test('a removable singularity at a vertex gives its limit', () => {
  const document = {
    ...travellingCircle,
    mesh: { box: { min: [-1, -1], max: [1, 1] }, size: 0.25 },
    probes: { centre: [0, 0] },
  };
  const { records } = solve({
    ...document,
    fields: { u: { exact: 'sin(r)/r', boundary: { type: 'flux' } } },
  });
  expect(records[0].fields.u.probes.centre).toBeCloseTo(1, 8);
});

test.each([
  [{ geometry: { levelSet: 'r + 1' } }, /geometry.levelSet, step 0 .*empty.*least value is 1/, 0],
  [
    { geometry: { levelSet: 'r - 0.5 + 4*t' }, mesh: { refine: 1 }, time: { steps: 4 } },
    /geometry.levelSet, step 3 .*empty.*time.end/,
    3,
  ],
  [
    { geometry: { levelSet: 'r - sqrt(0.25 - 2*t)' }, time: { steps: 4 }, method: { form: 'conservative' } },
    /geometry.levelSet, step 3 .*no value/,
    3,
  ],
  [{ fields: { u: { source: '1/(t - 0.1)' } } }, /fields.u.source, step 1 \(t = 0.1\).*infinite/, 1],
  [
    { fields: { u: { diffusivity: 'x' } } },
    /fields.u.diffusivity, step 1 .*diffusivity is -0\..*nowhere negative/,
    1,
  ],
  [{ fields: { u: { initial: 'sqrt(0.5 - r)' } } }, /fields.u.initial, step 0 .*beyond the domain/, 0],
])('bad input %j is reported at its step', (changes, message, stepsBefore) => {
  const { problem } = load(changed(travellingCircle, changes));
  const steps = [];
  const run = () => {
    for (const step of simulate(problem, buildMesh(problem))) steps.push(step);
  };
  expect(run).toThrow(
    expect.objectContaining({ constructor: InputError, message: expect.stringMatching(message) }),
  );
  expect(steps).toHaveLength(stepsBefore);
});

test.each([
  changed(travellingCircle, { mesh: { refine: 2 }, time: { steps: 8 } }),
  changed(travellingCircle, { mesh: { refine: 4 }, time: { end: 0.01 }, method: { normalSpeed: 2 } }),
  changed(piston, { method: { order: 2 }, time: { steps: 8 } }),
  changed(travellingSphere, { mesh: { refine: 1 }, time: { end: 0.05 } }),
])('the estimate foresees the unknowns and the form of case %#', (document) => {
  const [foreseen, run] = [estimate(load(document).problem), solve(document)];
  expect(Math.abs(foreseen.unknowns / run.unknowns - 1)).toBeLessThan(0.2);
  expect([foreseen.form, foreseen.cells]).toEqual([run.form, run.mesh.cellCount]);
});

test('the estimate finds a domain that only the fine mesh shows, and refuses one that none does', () => {
  const drop = (radius) =>
    changed(travellingCircle, {
      mesh: { refine: 5 },
      geometry: { levelSet: `hypot(x - 0.006, y - 0.006) - ${radius}` },
    });
  expect(estimate(load(drop(0.001)).problem).unknowns).toBeGreaterThan(0);
  expect(() => estimate(load(drop(-1)).problem)).toThrow(/domain is empty/);
});
