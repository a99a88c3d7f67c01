import { describe, expect, test } from 'vitest';
import { Simplex } from '../../../src/solver/element/simplex.ts';
import { activeGrid, boundaryGrid, contourGrid, domainGrid } from '../../../src/solver/grid/index.ts';
import { travellingCircle, travellingSphere } from '../cases.ts';
import { changed, solve } from '../solve.ts';

const cellsOf = ({ cellToPoints, cornersPerCell: n }) =>
  Array.from({ length: cellToPoints.length / n }, (_, cell) =>
    Array.from(cellToPoints.subarray(cell * n, (cell + 1) * n)),
  );
const pointOf = (grid, point) => Array.from(grid.points.subarray(3 * point, 3 * point + 3));

/** With signed volumes, so that a wrong orientation shows. */
function integral(grid, values) {
  const dimension = grid.cornersPerCell - 1;
  const points = grid.points.filter((_, i) => i % 3 < dimension);
  const simplex = new Simplex({ dimension, points, cellToVertices: grid.cellToPoints });
  return cellsOf(grid).reduce((total, corners, cell) => {
    const mean = corners.reduce((sum, point) => sum + (values?.[point] ?? 1), 0) / corners.length;
    return total + (mean * simplex.load(cell).determinant) / (dimension === 2 ? 2 : 6);
  }, 0);
}

describe.each([
  ['2D', travellingCircle],
  ['3D', travellingSphere],
])('in %s', (_, document) => {
  const { mesh, frame, u, volume } = solve(document);
  const grid = domainGrid(mesh, frame);

  test('the domain grid has the volume and the mass of the run', () => {
    expect(integral(grid) / volume.final).toBeCloseTo(1, 12);
    expect(integral(grid, grid.fields.u) / u.mass.final).toBeCloseTo(1, 12);
    expect([Math.min(...grid.fields.u), Math.max(...grid.fields.u)]).toEqual([
      expect.closeTo(u.min, 12),
      expect.closeTo(u.max, 12),
    ]);
  });

  test('the domain grid is watertight: its only free facets are the zero set', () => {
    const boundary = boundaryGrid(grid);
    const active = activeGrid(mesh, frame);
    expect(Math.max(...boundary.levelSet.map(Math.abs))).toBeLessThan(1e-14);
    expect(boundary.cellToParent).toHaveLength(contourGrid(active, active.levelSet, 0).cellToParent.length);
  });

  test('the boundary faces outwards', () => {
    const boundary = boundaryGrid(grid);
    let enclosed = 0;
    for (const corners of cellsOf(boundary)) {
      const [a, b, c = [0, 0, 3]] = corners.map((point) => pointOf(boundary, point));
      enclosed +=
        [0, 1, 2].reduce(
          (sum, k) => sum + (a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3]) * c[k],
          0,
        ) / 6;
    }
    expect(enclosed / volume.final).toBeCloseTo(1, 12);
  });
});

test('a contour along grid lines is drawn once', () => {
  const { mesh, frame } = solve({
    ...travellingCircle,
    mesh: { box: { min: [-1, -1], max: [1, 1] }, size: 0.5 },
    geometry: { levelSet: -1 },
  });
  const grid = domainGrid(mesh, frame);
  expect(
    contourGrid(
      grid,
      grid.points.filter((_, i) => i % 3 === 0),
      0.5,
    ).cellToParent,
  ).toHaveLength(4);
});

test.each([
  [2, 2],
  [3, 2],
  [2, 3],
])('order %i on geometry of order %i is shown curved', (order, geometryOrder) => {
  const fields = { u: { exact: 'x^2 - x*y', boundary: { type: 'flux' } } };
  const { mesh, frame } = solve(
    changed(travellingCircle, {
      fields,
      geometry: { levelSet: 'r^2 - 0.25' },
      method: { order, geometryOrder },
    }),
  );
  const grid = domainGrid(mesh, frame);
  // On this mesh a polygon misses 5% of the area, and a linear field is off by 1e-2.
  expect(Math.abs(integral(grid) / (Math.PI / 4) - 1)).toBeLessThan(1e-3);
  const errors = grid.fields.u.map((value, point) => {
    const [x, y] = pointOf(grid, point);
    return Math.abs(value - (x * x - x * y));
  });
  expect(Math.max(...errors)).toBeLessThan(3e-4);
});
