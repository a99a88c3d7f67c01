import { expect, test } from 'vitest';
import { largest, levelSetOf, problemOf, run } from './support.ts';

function cube(shift = 0) {
  const faces = [
    [0, 2, 3, 1],
    [4, 5, 7, 6],
    [0, 1, 5, 4],
    [2, 6, 7, 3],
    [0, 4, 6, 2],
    [1, 3, 7, 5],
  ];
  return {
    points: new Float64Array(24).map((_, i) => shift + ((Math.floor(i / 3) >> (i % 3)) & 1 ? 1 : -1)),
    triangles: Int32Array.from(faces.flatMap(([a, b, c, d]) => [a, b, c, a, c, d])),
  };
}

function torus(n = 48, m = 24) {
  const vertex = (i, j) => (i % n) * m + (j % m);
  const cells = Array.from({ length: n * m }, (_, v) => [Math.floor(v / m), v % m]);
  const points = cells.flatMap(([i, j]) => {
    const [a, b] = [(2 * Math.PI * i) / n, (2 * Math.PI * j) / m];
    return [(1 + 0.4 * Math.cos(b)) * Math.cos(a), (1 + 0.4 * Math.cos(b)) * Math.sin(a), 0.4 * Math.sin(b)];
  });
  const triangles = cells.flatMap(([i, j]) => [
    vertex(i, j),
    vertex(i + 1, j),
    vertex(i + 1, j + 1),
    vertex(i, j),
    vertex(i + 1, j + 1),
    vertex(i, j + 1),
  ]);
  return { points: Float64Array.from(points), triangles: Int32Array.from(triangles) };
}

const MESH = { box: { min: [-2, -2, -2], max: [2, 2, 2] }, size: 0.25 };
const shaped = (shape, inputs = {}, mesh = MESH) =>
  problemOf({ mesh, geometry: { shapes: [shape] }, time: { end: 1, steps: 2 } }, inputs);
const solid = (surface, motion = {}) =>
  shaped({ type: 'stl', file: 'a.stl', motion }, { surfaces: new Map([['a.stl', surface]]) });
const LATTICE = Array.from({ length: 17 ** 3 }, (_, i) =>
  [i % 17, Math.floor(i / 17) % 17, Math.floor(i / 289)].map((n) => n / 4 - 2),
);

test.each([
  ['outwards', () => false],
  ['inwards', () => true],
  ['either way', (triangle) => triangle % 3 === 0],
])('a cube that faces %s is the box, on its faces, edges and diagonals too', (_, isFlipped) => {
  const surface = cube();
  for (let i = 0; i < 12; i++) if (isFlipped(i)) surface.triangles.subarray(3 * i, 3 * i + 3).reverse();
  const exact = levelSetOf(shaped({ type: 'box', min: [-1, -1, -1], max: [1, 1, 1] }))(0, ...LATTICE);
  const values = levelSetOf(solid(surface))(0, ...LATTICE);
  expect(values.map(Math.sign)).toEqual(exact.map(Math.sign));
  expect(largest(values.map((value, i) => value - exact[i]))).toBeLessThan(0.06);
});

test('the distance to a torus is right near it', () => {
  const exact = LATTICE.map(([x, y, z]) => Math.hypot(Math.hypot(x, y) - 1, z) - 0.4);
  const values = levelSetOf(solid(torus()))(0, ...LATTICE);
  expect(largest(values.map((value, i) => (Math.abs(exact[i]) < 0.25 ? value - exact[i] : 0)))).toBeLessThan(
    0.007,
  );
  expect(values.every((value, i) => Math.abs(exact[i]) < 0.01 || value * exact[i] > 0)).toBe(true);
});

test('solids that overlap in one file are joined', () => {
  const [a, b] = [cube(), cube(0.5)];
  const both = {
    points: Float64Array.of(...a.points, ...b.points),
    triangles: Int32Array.of(...a.triangles, ...b.triangles.map((i) => i + 8)),
  };
  expect(levelSetOf(solid(both))(0, [0.2, 0.3, 0.1])[0]).toBeLessThan(0);
});

test('a solid turns about its middle, and its motion is the velocity', () => {
  const problem = solid(cube(0.3), { rotate: 'pi/4*t', translate: ['-0.3*t', 0, 0] });
  expect(levelSetOf(problem)(1, [Math.SQRT2, 0.3, 0])[0]).toBeCloseTo(0, 12);
  const { form, volumes } = run(problem);
  expect(form).toBe('convective');
  expect(largest(volumes.map((volume) => volume / 8 - 1))).toBeLessThan(0.04);
});

test('a solid needs its file, and three dimensions', () => {
  expect(() => shaped({ type: 'stl', file: 'b.stl' })).toThrow(
    'shapes[0].file: The STL file "b.stl" was not found',
  );
  expect(() =>
    shaped({ type: 'stl', file: 'b.stl' }, {}, { box: { min: [0, 0], max: [1, 1] }, size: 1 }),
  ).toThrow('holds a solid');
});
