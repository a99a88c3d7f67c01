import { expect, test } from 'vitest';
import { estimate } from '../../../src/solver/index.ts';
import { largest, levelSetOf, problemOf, ring, run, stackOf } from './support.ts';

const carried = (levelSet, velocity, rest = {}) =>
  problemOf({
    mesh: { box: { min: [-1, -1], max: [1, 1] }, size: 0.05 },
    geometry: { levelSet, advect: true },
    velocity,
    time: { end: 1, steps: 20 },
    ...rest,
  });

test('a disc in a reversing vortex is drawn out, and returns with its area', () => {
  const problem = carried(
    'hypot(x - 0.5, y - 0.75) - 0.15',
    ['-sin(pi*x)^2*sin(2*pi*y)*cos(pi*t/2)', 'sin(pi*y)^2*sin(2*pi*x)*cos(pi*t/2)'],
    {
      mesh: { box: { min: [0, 0], max: [1, 1] }, size: 1 / 64 },
      time: { end: 2, steps: 8 },
    },
  );
  const { volumes, form, warnings } = run(problem);
  const phi = levelSetOf(problem);
  expect(form).toBe('convective');
  expect(warnings.join()).not.toContain('does not move');
  expect(phi(1, [0.5, 0.75])[0]).toBeGreaterThan(0.05);
  // The mesh itself places this boundary to 2e-4.
  expect(largest(phi(2, ...ring(0.5, 0.75, 0.15)))).toBeLessThan(2e-5);
  expect(Math.abs(volumes.at(-1) / (Math.PI * 0.15 ** 2) - 1)).toBeLessThan(0.005);
  expect(largest(volumes.map((volume) => volume / volumes[0] - 1))).toBeLessThan(0.02);
});

test('it solves as the formula for the same motion does', () => {
  const rest = {
    fields: { u: { exact: 'cos(x + y - t)', boundary: { type: 'dirichlet' } } },
    time: { start: 1, end: 1.5, steps: 8 },
  };
  const errors = [true, false].map(
    (advect) =>
      run(
        carried('', ['x', 'y'], { ...rest, geometry: { levelSet: 'hypot(x, y)*exp(1 - t) - 0.4', advect } }),
      ).u.errors.l2l2,
  );
  expect(errors[0] / errors[1]).toBeCloseTo(1, 4);
});

test('a domain may leave the box and return', () => {
  const phi = levelSetOf(carried('hypot(x, y) - 0.3', ['3*pi*cos(pi*t)', 0]));
  expect(phi(0.5, [0, 0], [1, 0]).map(Math.sign)).toEqual([1, 1]);
  expect(largest(phi(1, ...ring(0, 0, 0.3)))).toBeLessThan(1e-5);
});

test('a push that lasts one step of a hundred is not missed', () => {
  const phi = levelSetOf(
    carried('hypot(x, y) - 0.3', ['if(t > 0.41 and t < 0.42, 40, 0)', 0], { time: { end: 1, steps: 100 } }),
  );
  expect(largest(phi(1, ...ring(0.4, 0, 0.3)))).toBeLessThan(1e-3);
});

test('a path does not depend on the points that are asked with it', () => {
  const phi = levelSetOf(
    carried('hypot(x - 0.4, y) - 0.3', ['-y/(0.05 + x^2 + y^2)', 'x/(0.05 + x^2 + y^2)']),
  );
  const points = [0.1, 0.5, 0.9].flatMap((radius) => ring(0, 0, radius, 100));
  const together = phi(0.7, ...points);
  expect(points.map((point) => phi(0.7, point)[0])).toEqual(together);
});

test('a velocity need not exist far from the domain, nor at a single point', () => {
  const swirl = 'sqrt(0.8 - hypot(x, y))*sin(hypot(x, y))/hypot(x, y)';
  const problem = carried('hypot(x, y) - 0.42', [`-y*${swirl}`, `x*${swirl}`], {
    time: { end: 1, steps: 2 },
  });
  expect(levelSetOf(problem)(1, [0, 0], [0.9, 0.9]).map(Math.sign)).toEqual([-1, 1]);
  const { volume } = run(problem);
  expect(volume.final).toBeCloseTo(volume.initial, 5);
});

test('a domain that runs into a place without a velocity is refused', () => {
  expect(() => carried('hypot(x, y) - 0.3', ['1 + sqrt(0.6 - x)', 0])).toThrow(
    /velocity, t = 0\.2.*carried to \(0\.[56].*no finite value/,
  );
});

test('the first of some snapshots is carried beyond their span', () => {
  const images = new Map([['a.tif', stackOf([40, 20], 2, (x, y) => Math.hypot(x - 10, y - 10) < 5)]]);
  const geometry = { snapshots: { files: 'a.tif' }, advect: true };
  const problem = problemOf(
    { mesh: { size: 1 }, geometry, velocity: [5, 0], time: { end: 4, steps: 8 } },
    { images },
  );
  expect(estimate(problem).form).toBe('convective');
  expect(largest(levelSetOf(problem)(4, ...ring(30, 10, 5)))).toBeLessThan(0.3);
});
