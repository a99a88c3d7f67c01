import { InputError } from '../model/errors.ts';
import type { SimplexMesh } from '../model/frame.ts';
import type { Dimension } from '../model/problem.ts';

export interface MeshNode {
  line: number;
  /** Three coordinates, in 2D too. */
  position: number[];
}

export interface MeshCell {
  line: number;
  corners: MeshNode[];
}

/** Relative to a length nearby: what is smaller is round-off in the file. */
const FLAT = 1e-12;
const OFF_PLANE = 1e-9;

/**
 * Makes a mesh of the cells that a file lists. Nodes that no cell uses are dropped, and so are repeats of a cell,
 * which files have where it belongs to several groups.
 */
export function simplexMeshOf(dimension: Dimension, cells: MeshCell[], file: string): SimplexMesh {
  const nodes = [...new Set(cells.flatMap(({ corners }) => corners))].sort((a, b) => a.line - b.line);
  if (dimension === 2) checkPlanar(nodes, file);
  const vertexOf = new Map(nodes.map((node, vertex) => [node, vertex]));

  const seen = new Set<string>();
  const cellToVertices: number[] = [];
  for (const cell of cells) {
    const vertices = cell.corners.map((node) => vertexOf.get(node) as number);
    const key = vertices.toSorted((a, b) => a - b).join();
    if (seen.has(key)) continue;
    seen.add(key);
    checkMeasure(cell, file);
    cellToVertices.push(...vertices);
  }
  const points = Float64Array.from(nodes.flatMap(({ position }) => position.slice(0, dimension)));
  return { dimension, points, cellToVertices: Int32Array.from(cellToVertices) };
}

function checkPlanar(nodes: MeshNode[], file: string): void {
  const [x0, y0, z0] = nodes[0].position;
  const extent = nodes.reduce(
    (most, { position: [x, y] }) => Math.max(most, Math.abs(x - x0), Math.abs(y - y0)),
    0,
  );
  const stray = nodes.find(({ position }) => Math.abs(position[2] - z0) > OFF_PLANE * extent);
  if (!stray) return;
  throw new InputError({
    place: { file, line: stray.line },
    cause: `The triangles do not lie in a plane of constant z: this node has z = ${stray.position[2]}, and the first has z = ${z0}.`,
    fix: 'For 2D, draw the mesh in the x-y plane. For 3D, mesh the volume and not only its surface.',
  });
}

function checkMeasure({ line, corners: [origin, ...others] }: MeshCell, file: string): void {
  const edges = others.map(({ position }) => position.map((value, axis) => value - origin.position[axis]));
  const longest = Math.max(...edges.flat().map(Math.abs));
  const [a, b, c = [0, 0, 1]] = edges.map((edge) => edge.map((value) => value / longest));
  const determinant =
    c[0] * (a[1] * b[2] - a[2] * b[1]) +
    c[1] * (a[2] * b[0] - a[0] * b[2]) +
    c[2] * (a[0] * b[1] - a[1] * b[0]);
  if (Math.abs(determinant) > FLAT) return;
  throw new InputError({
    place: { file, line },
    cause: others.length === 2 ? 'This triangle has no area.' : 'This tetrahedron has no volume.',
    fix: 'Remove duplicate points from the geometry, and mesh it again.',
  });
}
