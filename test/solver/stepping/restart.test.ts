import { expect, test } from 'vitest';
import { buildMesh, createStepper } from '../../../src/solver/index.ts';
import { collidingDiscs, travellingCircle, travellingSphere, tumblingEllipse } from '../cases.ts';
import { changed, load } from '../solve.ts';

const comingAndGoing = {
  mesh: { box: { min: [-1.5, -1], max: [1.5, 1] }, size: 0.125 },
  geometry: {
    levelSet: `min(hypot(x, y) - 0.4, hypot(x - 1, y) - if(t < 0.45, 0.3, -1), hypot(x + 1, y) - if(t > 0.6, 0.3, -1))`,
  },
  fields: { u: { diffusivity: 0.1, initial: '2 + x' } },
  time: { end: 1, steps: 6 },
};

const CASES = {
  BDF3: changed(tumblingEllipse, { time: { steps: 5, scheme: 'bdf3' } }),
  'a collision that gains mass': changed(collidingDiscs, {
    mesh: { size: 0.15 },
    time: { steps: 10 },
    method: { form: 'convective' },
  }),
  'parts that come and go, conservative': changed(comingAndGoing, { method: { form: 'conservative' } }),
  'parts that come and go, constrained': changed(comingAndGoing, {
    method: { form: 'convective', massConstraint: true },
  }),
  'reactions and a probe': changed(travellingCircle, {
    fields: { v: { diffusivity: 0.1, initial: 1, source: 'u - v^2' }, w: { diffusivity: 2, initial: 'x' } },
    probes: { p: [0.1, 0] },
    time: { steps: 4 },
  }),
  'an advected domain': changed(travellingCircle, {
    geometry: { levelSet: 'hypot(x, y) - 0.5', advect: true },
    time: { steps: 5 },
  }),
  'a sphere by multigrid': changed(travellingSphere, { time: { steps: 3 }, method: { solver: 'multigrid' } }),
};

function run(document, from?, savesAt = (_step) => true) {
  const { problem } = load(document);
  const stepper = createStepper(problem, buildMesh(problem));
  const [steps, points] = [[], []];
  for (let level = from ? stepper.restore(from) : 0; level < stepper.levels.length; level++) {
    const step = stepper.advance(stepper.prepare(level));
    if (!step) continue;
    const { record, warnings } = step;
    steps.push({ record: { ...record, seconds: 0 }, warnings, frame: step.frame() });
    if (record.step < problem.time.steps && savesAt(record.step)) points.push(stepper.save(record.step));
  }
  return { steps, points };
}

test.each(Object.entries(CASES))(
  '%s goes on from every step with the same bits and warnings',
  (_, document) => {
    const { steps, points } = run(document);
    expect(points).toHaveLength(document.time.steps);
    for (const point of points) expect(run(document, point).steps).toEqual(steps.slice(point.step + 1));
  },
);

// Congruent patches share one matrix of the ghost penalty, and its last bits are those of the first that a thread meets.
test('order 2 goes on to round-off', () => {
  const document = changed(tumblingEllipse, { time: { steps: 5 }, method: { order: 2 } });
  const { steps, points } = run(document);
  const [unbroken, resumed] = [steps, run(document, points[2]).steps].map((all) => all.at(-1).frame.fields.u);
  expect(Math.max(...unbroken.map((value, i) => Math.abs(value - resumed[i])))).toBeLessThan(1e-10);
});

test("a long run goes on with the linear solver's tolerance as it had fallen", () => {
  const document = changed(travellingCircle, {
    mesh: { refine: 1 },
    time: { steps: 200 },
    method: { solver: 'multigrid' },
  });
  const { steps, points } = run(document, undefined, (step) => step === 180);
  expect(run(document, points[0]).steps).toEqual(steps.slice(181));
});

test('a point that does not fit the run makes it start over', () => {
  const { steps, points } = run(travellingCircle);
  const [first, point] = points;
  const misfits = [
    { state: '{' },
    { state: 'null' },
    { state: first.state },
    { state: JSON.stringify({ ...JSON.parse(point.state), history: [] }) },
    { state: JSON.stringify({ ...JSON.parse(point.state), monitor: {} }) },
    { state: point.state.replace('"slot":1', '"slot":7') },
    { values: point.values.subarray(1) },
    { step: 2 },
    { step: -5 },
  ];
  for (const misfit of misfits) expect(run(travellingCircle, { ...point, ...misfit }).steps).toEqual(steps);
});
