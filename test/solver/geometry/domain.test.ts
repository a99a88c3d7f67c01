import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cube, overBoundary, overDomain, overWalls, place, rate } from '../geometry.ts';

const box = (x0, x1, half) => (x, y, z) => Math.max(x0 - x, x - x1, Math.abs(y) - half, Math.abs(z) - half);

// For the field (x^3 + y, x y^2, y z), by the divergence theorem.
function divergenceDefect(domain) {
  const is3d = domain.cut.mesh.dimension === 3;
  const outflow = ([x, y, z], n) => (x ** 3 + y) * n[0] + x * y * y * n[1] + y * z * n[2];
  const divergence = ([x, y]) => 3 * x * x + 2 * x * y + (is3d ? y : 0);
  return Math.abs(
    overBoundary(domain, outflow) + overWalls(domain, outflow) - overDomain(domain, divergence),
  );
}

describe.each([2, 3])('in %iD', (dimension) => {
  const mesh = cube(dimension, 4);

  test('volume and boundary agree for any piecewise linear level set, zeros and slivers included', () => {
    const small = cube(dimension, 2);
    const value = fc.oneof(
      fc.constantFrom(0, 0, -1, 1, 1e-14, -1e-11),
      fc.double({ min: -1, max: 1, noNaN: true }).map((v) => Math.round(v * 1e6) / 1e6),
    );
    const property = fc.property(fc.array(value, { minLength: 27, maxLength: 27 }), (values) => {
      const at = (x, y, z) => values[Math.round(x + 1) + 3 * Math.round(y + 1) + 9 * Math.round(z + 1)];
      expect(divergenceDefect(place(small, at))).toBeLessThan(1e-12);
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  test.each([1, 2, 3])('a half-space is exact at geometry order %i', (order) => {
    const domain = place(mesh, (x, y, z) => x + 0.3 * y - 0.2 * z - 0.1, order);
    expect(overDomain(domain)).toBeCloseTo(1.1 * 2 ** (dimension - 1), 12);
    expect(overBoundary(domain)).toBeCloseTo(
      Math.hypot(1, 0.3, dimension === 3 ? 0.2 : 0) * 2 ** (dimension - 1),
      12,
    );
    expect(divergenceDefect(domain)).toBeLessThan(1e-12);
  });

  test.each([1, 2, 3])('a box along grid lines keeps its corners at geometry order %i', (order) => {
    const domain = place(mesh, box(-0.5, 0.5, 0.5), order);
    expect(overDomain(domain)).toBeCloseTo(1, 12);
    expect(overBoundary(domain)).toBeCloseTo(2 * dimension, 12);
  });

  test('two boxes that share a side have no boundary between them', () => {
    const [left, right] = [box(-0.5, 0.1 + 0.2 - 0.3, 0.5), box(1e-16, 0.5, 0.5)];
    const domain = place(mesh, (x, y, z) => Math.min(left(x, y, z), right(x, y, z)));
    expect(overDomain(domain)).toBeCloseTo(1, 12);
    expect(overBoundary(domain)).toBeCloseTo(2 * dimension, 12);
    expect(domain.components).toHaveLength(1);
  });

  test('a domain equal to the mesh is bounded by walls alone', () => {
    const domain = place(mesh, box(-1, 1, 1));
    expect(overDomain(domain)).toBeCloseTo(2 ** dimension, 12);
    expect(overBoundary(domain)).toBe(0);
    expect(overWalls(domain)).toBeCloseTo(dimension * 2 ** dimension, 12);
  });

  test('a speck too small to resolve is left out', () => {
    const domain = place(mesh, (x, y, z) => Math.min(x + 0.7, Math.hypot(x - 0.5, y, z) - 1e-8));
    expect(domain.components).toHaveLength(1);
  });

  test.each([1, 2, 3])('volume and area of a ball converge at order %i + 1', (order) => {
    const radius = 0.71;
    const ball = (x, y, z) => Math.hypot(x - 0.03, y + 0.05, z) - radius;
    const area = dimension === 2 ? 2 * Math.PI * radius : 4 * Math.PI * radius ** 2;
    const domains = (dimension === 2 ? [8, 16, 32, 64] : [6, 12]).map((cells) =>
      place(cube(dimension, cells), ball, order),
    );
    expect(rate(domains.map((domain) => overDomain(domain) - (area * radius) / dimension))).toBeGreaterThan(
      order + 0.8,
    );
    expect(rate(domains.map((domain) => overBoundary(domain) - area))).toBeGreaterThan(order + 0.8);
  });

  test.each([0.5, 0.501])(
    'a ball of radius %f, which grazes the grid lines, keeps its curved boundary',
    (radius) => {
      const area = dimension === 2 ? 2 * Math.PI * radius : 4 * Math.PI * radius ** 2;
      const [linear, curved] = [1, 2].map((order) => {
        const domain = place(
          cube(dimension, 8),
          (x, y, z) => (x - 0.1) ** 2 + y * y + z * z - radius ** 2,
          order,
        );
        return (
          Math.abs(overDomain(domain) / ((area * radius) / dimension) - 1) +
          Math.abs(overBoundary(domain) / area - 1)
        );
      });
      // Order 2 holds this level set exactly, so only the quadrature errs.
      expect(curved).toBeLessThan(1e-4 * linear);
    },
  );

  test('where curved boundaries cross, the rules stay positive and nearly consistent', () => {
    const domain = place(mesh, (x, y) => (x - 0.13) ** 2 - (y - 0.21) ** 2 * 1.1, 2);
    expect(divergenceDefect(domain)).toBeLessThan(1e-2);
    for (const cell of domain.cutCells) {
      const { weights, count } = domain.cut.volumeRule(cell);
      expect(weights.subarray(0, count).every((weight) => weight >= 0 && weight <= 1)).toBe(true);
    }
  });
});
