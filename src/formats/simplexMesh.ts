import type { SimplexMesh } from '../model/frame.ts';
import { EXPORT_AGAIN } from './meshRows.ts';
import { refuse, refuseAt } from './refuse.ts';
import { TupleIndex } from './tupleIndex.ts';

const DIMENSIONS = {
  points: 0,
  lines: 1,
  triangles: 2,
  quadrilaterals: 2,
  tetrahedra: 3,
  hexahedra: 3,
  prisms: 3,
  pyramids: 3,
};
export type Shape = keyof typeof DIMENSIONS;

export const SIMPLICES_ONLY = 'Mesh with triangles or quadrilaterals in 2D, and with tetrahedra only in 3D.';

export interface MeshNode {
  tag: number;
  line?: number;
  /** Three coordinates, in 2D too. */
  position: number[];
}

export interface MeshElement {
  tag: number;
  line?: number;
  shape: Shape;
  /** The tags of its first four nodes, the corners first. */
  nodes: number[];
}

/** Relative to a length nearby: what is smaller is round-off in the file. */
const FLAT = 1e-12;
const OFF_PLANE = 1e-9;

/**
 * Makes a mesh of the elements of highest dimension. Nodes that no cell uses are dropped, and so are repeats of an
 * element, which files have where it belongs to several groups.
 */
export function simplexMeshOf(
  nodeOf: Map<number, MeshNode>,
  elements: MeshElement[],
  file: string,
): SimplexMesh {
  const dimension = elements.reduce((most, { shape }) => Math.max(most, DIMENSIONS[shape]), 0);
  if (dimension !== 2 && dimension !== 3) {
    refuse(
      file,
      'The mesh has no triangles or tetrahedra.',
      'Mesh the surface or volume, and if there are physical groups, put it in one: Gmsh saves only those.',
    );
  }
  const cornerSets = new TupleIndex(4, elements.length);
  const key = new Float64Array(4);
  const used = new Set<MeshNode>();
  const distinct = elements.filter((element) => {
    if (DIMENSIONS[element.shape] !== dimension) return false;
    key.fill(Infinity);
    cornersOf(element, nodeOf, file).forEach((corner, i) => {
      used.add(corner);
      key[i] = corner.tag;
    });
    const known = cornerSets.count;
    return cornerSets.add(key.sort()) === known;
  });
  const nodes = [...nodeOf.values()].filter((node) => used.has(node));
  if (dimension === 2) checkPlanar(nodes, file);
  const vertexOf = new Map(nodes.map((node, vertex) => [node, vertex]));

  const cellToVertices: number[] = [];
  for (const element of distinct) {
    const corners = cornersOf(element, nodeOf, file);
    for (const cell of corners.length > dimension + 1 ? split(corners, element, file) : [corners]) {
      checkMeasure(cell, element, file);
      for (const node of cell) cellToVertices.push(vertexOf.get(node)!);
    }
  }
  const points = Float64Array.from(nodes.flatMap(({ position }) => position.slice(0, dimension)));
  return { dimension, points, cellToVertices: Int32Array.from(cellToVertices) };
}

function cornersOf(
  { tag, line, shape, nodes }: MeshElement,
  nodeOf: Map<number, MeshNode>,
  file: string,
): MeshNode[] {
  if (DIMENSIONS[shape] === 3 && shape !== 'tetrahedra')
    refuseAt(file, line, `The mesh has ${shape}, which cannot be used.`, SIMPLICES_ONLY);
  const corners = nodes
    .slice(0, shape === 'triangles' ? 3 : 4)
    .map(
      (node) =>
        nodeOf.get(node) ??
        refuseAt(file, line, `Element ${tag} uses node ${node}, which the file does not have.`, EXPORT_AGAIN),
    );
  // Some programs write a triangle as a quadrilateral with a corner twice.
  return shape === 'quadrilaterals' && new Set(corners).size === 3 ? [...new Set(corners)] : corners;
}

function signedArea(corners: MeshNode[]): number {
  const [[ax, ay], [bx, by], [cx, cy]] = corners.map(({ position }) => position);
  return ((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)) / 2;
}

/** Takes the diagonal that gives the more equal halves, which in a quadrilateral with a dent is the one inside. */
function split([a, b, c, d]: MeshNode[], { tag, line }: MeshElement, file: string): MeshNode[][] {
  const choices = [
    [
      [a, b, c],
      [a, c, d],
    ],
    [
      [a, b, d],
      [b, c, d],
    ],
  ];
  const [first, second] = choices.map((halves) => signedArea(halves[0]) * signedArea(halves[1]));
  if (first < 0 && second < 0)
    refuseAt(file, line, `The sides of quadrilateral ${tag} cross.`, 'List its corners in order around it.');
  return choices[first >= second ? 0 : 1];
}

function checkPlanar(nodes: MeshNode[], file: string): void {
  const [x0, y0, z0] = nodes[0].position;
  const extent = nodes.reduce(
    (most, { position: [x, y] }) => Math.max(most, Math.abs(x - x0), Math.abs(y - y0)),
    0,
  );
  const stray = nodes.find(({ position }) => Math.abs(position[2] - z0) > OFF_PLANE * extent);
  if (!stray) return;
  refuseAt(
    file,
    stray.line,
    `The triangles do not lie in a plane of constant z: node ${stray.tag} has z = ${stray.position[2]}, and the first has z = ${z0}.`,
    'For 2D, draw the mesh in the x-y plane. For 3D, mesh the volume and not only its surface.',
  );
}

function checkMeasure([origin, ...others]: MeshNode[], { line, tag }: MeshElement, file: string): void {
  const edges = others.map(({ position }) => position.map((value, axis) => value - origin.position[axis]));
  const longest = edges.reduce((most, [x, y, z]) => Math.max(most, Math.abs(x), Math.abs(y), Math.abs(z)), 0);
  const [a, b, c = [0, 0, 1]] = edges.map((edge) => edge.map((value) => value / longest));
  const determinant =
    c[0] * (a[1] * b[2] - a[2] * b[1]) +
    c[1] * (a[2] * b[0] - a[0] * b[2]) +
    c[2] * (a[0] * b[1] - a[1] * b[0]);
  if (Math.abs(determinant) > FLAT) return;
  refuseAt(
    file,
    line,
    `Element ${tag} has no ${others.length === 2 ? 'area' : 'volume'}.`,
    'Remove duplicate points from the geometry, and mesh it again.',
  );
}
