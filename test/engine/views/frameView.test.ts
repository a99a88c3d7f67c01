import { expect, test } from 'vitest';
import { meshLines } from '../../../src/engine/views/facets.ts';
import { frameView } from '../../../src/engine/views/frameView.ts';
import { roundLevels } from '../../../src/engine/views/levels.ts';
import { shownDifference, shownError, shownField } from '../../../src/engine/views/shown.ts';
import { buildProblem, parseCase } from '../../../src/model/case/index.ts';
import { CUT, LOCATION_BITS, STRIP } from '../../../src/model/frame.ts';
import { buildMesh, simulate } from '../../../src/solver/index.ts';

/** The first frame of a case in the box from -1 to 1. */
function stored(dimension, levelSet, initial, { size = 0.25, order = 1, ...more } = {}) {
  const text = JSON.stringify({
    mesh: { box: { min: Array(dimension).fill(-1), max: Array(dimension).fill(1) }, size },
    geometry: { levelSet },
    fields: { u: { diffusivity: 1, initial } },
    time: { end: 0.1, steps: 1 },
    method: { order },
    ...more,
  });
  const problem = buildProblem(parseCase(text));
  const mesh = buildMesh(problem);
  const [first] = simulate(problem, mesh);
  return { mesh, frame: first.frame() };
}
const viewOf = (frame, options = {}) => frameView(shownField(frame, 'u'), { field: 'u', ...options });
const pointsOf = ({ points }) =>
  Array.from({ length: points.length / 3 }, (_, point) => [...points.subarray(3 * point, 3 * point + 3)]);
const largest = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** Length or area. */
function measure(piece) {
  const points = pointsOf(piece);
  let total = 0;
  for (let i = 0; i < piece.cellToPoints.length; i += piece.cornersPerCell) {
    const [a, ...rest] = [...piece.cellToPoints.subarray(i, i + piece.cornersPerCell)].map((p) => points[p]);
    const [u, v] = rest.map((point) => point.map((value, axis) => value - a[axis]));
    total += v
      ? Math.hypot(u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]) / 2
      : Math.hypot(...u);
  }
  return total;
}

test.each([1, 2])(
  'at order %i the domain is cut at its boundary, and its outline includes the walls',
  (order) => {
    const { sheet, outline, range, isolines, levels } = viewOf(stored(2, 'x - 0.1', 'y', { order }), {
      isolines: [0.3, -0.5],
    });
    expect(measure(sheet)).toBeCloseTo(2.2, 10);
    expect(measure(outline)).toBeCloseTo(6.2, 10);
    expect(largest(pointsOf(sheet).map(([, y], point) => sheet.values[point] - y))).toBeLessThan(1e-9);
    expect(range).toEqual({ min: expect.closeTo(-1, 9), max: expect.closeTo(1, 9) });
    expect(levels).toEqual([0.3, -0.5]);
    expect(measure(isolines)).toBeCloseTo(2.2, 8);
  },
);

test.each([
  [2, 'max(abs(x), abs(y)) - 0.5', 4],
  [3, 'max(abs(x), abs(y), abs(z)) - 0.5', 6],
  [3, 'z - 0.1', 16.8],
])('in %iD the boundary of %s is drawn once', (dimension, levelSet, expected) => {
  const view = viewOf(stored(dimension, levelSet, 1, { size: 0.5 }));
  expect(measure(view.boundary ?? view.outline)).toBeCloseTo(expected, 10);
});

test('a curved boundary and a quadratic field are drawn far more finely than the mesh', () => {
  const { sheet, outline, linear } = viewOf(stored(2, 'x^2 + y^2 - 0.36', 'x^2', { order: 2 }));
  expect(largest(pointsOf(outline).map(([x, y]) => Math.hypot(x, y) - 0.6))).toBeLessThan(5e-4);
  expect(largest(pointsOf(sheet).map(([x], point) => sheet.values[point] - x * x))).toBeLessThan(3e-4);
  expect(linear).toBe(false);
});

test('the layers are the classes of the frame, and the extended solution covers the active cells', () => {
  const moving = stored(2, 'hypot(x - t, y) - 0.55', 'x', { size: 0.125, velocity: [1, 0] });
  const { cells, cellClasses } = moving.frame;
  const { layers, sheet } = viewOf(moving, { extended: true, layers: ['active', 'cut', 'band', 'facets'] });
  const area = (holds) => (cellClasses.filter(holds).length * 0.125 ** 2) / 2;
  expect(measure(sheet)).toBeCloseTo(
    area(() => true),
    10,
  );
  const [cut, band, active] = [layers.cut, layers.band, layers.active].map(({ fill }) => measure(fill));
  expect(cut).toBeCloseTo(
    area((c) => (c & LOCATION_BITS) === CUT),
    10,
  );
  expect(cut + band).toBeCloseTo(
    area((c) => c & STRIP),
    10,
  );
  expect(cut + band + active).toBeCloseTo(measure(sheet), 10);
  expect(Math.min(cut, band, active)).toBeGreaterThan(0.1);

  const owners = new Map();
  cells.forEach((cell, position) => {
    const [a, b, c] = moving.mesh.cellToVertices.slice(3 * cell, 3 * cell + 3).sort();
    for (const edge of [`${a} ${b}`, `${b} ${c}`, `${a} ${c}`])
      owners.set(edge, [...(owners.get(edge) ?? []), cellClasses[position]]);
  });
  const penalised = [...owners.values()].filter((pair) => pair.length === 2 && pair.some((c) => c & STRIP));
  expect(layers.facets.edges.cellToPoints).toHaveLength(2 * penalised.length);
  expect(layers.active.edges.cellToPoints).toHaveLength(2 * owners.size);
  expect(measure(meshLines(moving.mesh))).toBeCloseTo(2 * 17 * 2 + 16 * 2 * Math.SQRT2, 10);
});

test.each([0, 0.1])(
  'a slice at y = %d has the section, its layers, and nothing on the removed side',
  (position) => {
    const solid = stored(3, 'z - 0.1', 'x + 2*y', { size: 0.5 });
    const { sheet, outline, boundary, layers, isosurfaces } = viewOf(solid, {
      slice: { axis: 1, position, remove: 'below' },
      layers: ['cut'],
      isosurfaces: [5],
    });
    expect(measure(sheet)).toBeCloseTo(2.2, 10);
    expect(measure(outline)).toBeCloseTo(6.2, 10);
    expect(largest(pointsOf(sheet).map(([x], point) => sheet.values[point] - x - 2 * position))).toBeLessThan(
      1e-9,
    );
    expect(measure(boundary)).toBeCloseTo(2.2 + 6.2 * (1 - position), 10);
    expect(measure(layers.cut.fill)).toBeCloseTo(1, 10);
    for (const lines of [layers.cut.edges, meshLines(solid.mesh, { axis: 1, position })]) {
      expect(measure(lines)).toBeGreaterThan(6);
      expect(largest(pointsOf(lines).map(([, y]) => y - position))).toBeLessThan(1e-12);
    }
    expect(isosurfaces.cellToPoints).toHaveLength(0);
  },
);

test('isosurfaces end at the boundary', () => {
  const { isosurfaces } = viewOf(stored(3, 'z - 0.1', 'x', { size: 0.5 }), { isosurfaces: [-0.2, 0.7] });
  expect(measure(isosurfaces)).toBeCloseTo(4.4, 8);
});

test('a slice without a position meets the domain, even if that is two drops', () => {
  const drops = stored(3, 'hypot(x, abs(y) - 0.6, z) - 0.35', 1);
  expect(measure(viewOf(drops, { slice: { axis: 1 } }).sheet)).toBeGreaterThan(0.05);
});

test('the error is shown between the nodes too, and left out where the formula has no value', () => {
  const frame = stored(2, 'x - 0.1', 'y');
  const errorOf = (exact) =>
    frameView(
      shownError(frame, 'u', (points) => Float64Array.from(pointsOf({ points }), exact)),
      { field: 'u' },
    );
  expect(errorOf(([, y]) => y - Math.sin(4 * Math.PI * y)).range.max).toBeCloseTo(1, 8);
  const { sheet } = errorOf(([, y]) => (y < 0 ? NaN : y));
  expect(measure(sheet)).toBeCloseTo(1.1, 10);
});

test.each([2, 3])('a difference in %iD lies on the shared domain, whichever mesh is finer', (dimension) => {
  const coarse = stored(dimension, 'x - 0.33', '3*x + y', { size: 2 / 3, order: 2 });
  const fine = stored(dimension, '-0.45 - x', 'x + y', { size: 0.2 });
  for (const [first, second, sign] of [
    [coarse, fine, 1],
    [fine, coarse, -1],
  ]) {
    const { sheet } = frameView(shownDifference(first, second, 'u'), { field: 'u', slice: { axis: 2 } });
    expect(measure(sheet)).toBeCloseTo(2 * 0.78, 8);
    expect(largest(pointsOf(sheet).map(([x], point) => sheet.values[point] - sign * 2 * x))).toBeLessThan(
      1e-8,
    );
  }
});

test('domains that do not meet have no difference', () => {
  const [left, right] = ['x + 0.6', '0.6 - x'].map((levelSet) => stored(2, levelSet, 1));
  expect(frameView(shownDifference(left, right, 'u'), { field: 'u' }).range).toBeNull();
});

test('round levels keep clear of the ends, and a constant has none', () => {
  expect(roundLevels({ min: -1e-3, max: 1 }, 4)).toEqual([0.25, 0.5, 0.75]);
  expect(roundLevels({ min: 0, max: 1e-9 }, 10)).toEqual(
    [1, 2, 3, 4, 5, 6, 7, 8, 9].map((n) => Number(`${n}e-10`)),
  );
  expect(roundLevels({ min: 7, max: 7 + 1e-12 }, 10)).toEqual([]);
});
