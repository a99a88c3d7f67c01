import { describe, expect, test } from 'vitest';
import { Simplex } from '../../../src/solver/element/simplex.ts';
import { CellLocator } from '../../../src/solver/mesh/locator.ts';
import { findNeighbours } from '../../../src/solver/mesh/neighbours.ts';
import { createMesh } from '../../../src/solver/mesh/mesh.ts';
import { nodesInOrderSeen, nodesOfCells, numberNodes } from '../../../src/solver/mesh/nodes.ts';
import { cube } from '../geometry.ts';

function volumes(mesh) {
  const simplex = new Simplex(mesh);
  return Array.from({ length: mesh.cellCount }, (_, cell) => simplex.load(cell).volume);
}

/** The cube with each cell's corners in another order, as a mesh generator might write it. */
function shuffled(dimension) {
  const { points, cellToVertices } = cube(dimension, 2);
  const corners = dimension + 1;
  const turned = cellToVertices.map(
    (_, i) => cellToVertices[i - (i % corners) + ((i + Math.floor(i / corners)) % corners)],
  );
  return { dimension, points, cellToVertices: turned };
}

describe.each([2, 3])('in %iD', (dimension) => {
  test('uniform refinement of a file mesh is conforming and fills the same region', () => {
    const mesh = createMesh({ kind: 'file', file: 'a.msh', refine: 2, place: {} }, shuffled(dimension));
    expect(mesh.points.length / dimension).toBe(9 ** dimension);
    expect(mesh.wallFacets).toHaveLength(cube(dimension, 8).wallFacets.length);
    expect(mesh.cellSize).toBeCloseTo(0.25, 14);
    for (const volume of volumes(mesh)) expect(volume).toBeCloseTo(2 ** dimension / mesh.cellCount, 14);
  });

  test.each([2, 3])('neighbours share their nodes of order %i', (order) => {
    expect(numberNodes(shuffled(dimension), order).count).toBe((2 * order + 1) ** dimension);
  });

  test('the locator finds points inside and on the border, and none outside', () => {
    const locator = new CellLocator(cube(dimension, 5));
    const z = dimension === 3 ? 0.3 : 0;
    expect(locator.find(0.123, -0.9, z, () => true)).toBeGreaterThanOrEqual(0);
    expect(locator.find(1, 1, z, () => true)).toBeGreaterThanOrEqual(0);
    expect(locator.find(1.001, 0, z, () => true)).toBe(-1);
  });
});

test('a size that divides the box but for round-off gives no extra cells', () => {
  const mesh = createMesh({
    kind: 'box',
    min: [-0.7, -0.7],
    max: [0.9, 0.7],
    size: 0.2,
    refine: 1,
    place: {},
  });
  expect(mesh.cellCount).toBe(2 * 16 * 14);
});

test('an absurd mesh is refused before it is built', () => {
  const request = { kind: 'box', min: [0, 0], max: [1, 1], size: 1e-6, refine: 0, place: { key: 'mesh' } };
  expect(() => createMesh(request)).toThrow(/mesh: The mesh would have 2,000,000,000,000 cells.*mesh.size/);
});

test('three cells on one facet are refused', () => {
  const points = Float64Array.of(0, 0, 1, 0, 0, 1, 0, -1, 1, 1);
  const mesh = { dimension: 2, points, cellToVertices: Int32Array.of(0, 1, 2, 0, 1, 3, 0, 1, 4) };
  expect(() => createMesh({ kind: 'file', file: 'a.msh', refine: 0, place: {} }, mesh)).toThrow(
    /More than two cells/,
  );
});

test.each([[[3, 2]], [[1, 1]], [[2, 3, 4]], [[1, 2, 1]]])(
  'a box of %j cubes knows the neighbours that a search finds',
  (max) => {
    const mesh = createMesh({ kind: 'box', min: max.map(() => 0), max, size: 1, refine: 0, place: {} });
    const found = findNeighbours(mesh.cellToVertices, max.length + 1, mesh.points.length / max.length);
    expect(mesh.facetToNeighbour).toEqual(found);
  },
);

test.each([1, 2, 3])(
  'frames are written in the order of nodes in which they are read, at order %i',
  (order) => {
    const mesh = createMesh({ kind: 'box', min: [0, 0, 0], max: [1, 1, 1], size: 0.5, refine: 0, place: {} });
    const nodes = numberNodes(mesh, order);
    for (const cells of [Int32Array.of(3, 4, 17, 40), new Int32Array(mesh.cellCount).map((_, cell) => cell)])
      expect(nodesInOrderSeen(nodes, cells)).toEqual(nodesOfCells(nodes, cells).nodes);
  },
);
