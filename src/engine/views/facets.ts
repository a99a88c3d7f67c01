/** Facets of the background mesh, as lines to draw. */
import type { SimplexMesh } from '../../model/frame.ts';
import type { Piece, Plane } from '../../model/view.ts';
import { IntList } from '../../solver/arrays.ts';
import { findNeighbours } from '../../solver/mesh/neighbours.ts';
import { heightsAbove } from './parts.ts';

const known = new WeakMap<SimplexMesh, Int32Array>();

/** For each cell, the neighbour across the facet opposite each corner. Found once for a mesh. */
export function neighboursOf(mesh: SimplexMesh): Int32Array {
  const { dimension, points, cellToVertices } = mesh;
  const neighbours =
    known.get(mesh) ?? findNeighbours(cellToVertices, dimension + 1, points.length / dimension);
  known.set(mesh, neighbours);
  return neighbours;
}

/** The facets of some cells, each once. With `accepts`, only those to certain neighbours. */
export function facetsOf(
  mesh: SimplexMesh,
  cells: Int32Array,
  accepts: (neighbour: number) => boolean = () => true,
): Int32Array {
  const corners = mesh.dimension + 1;
  const neighbours = neighboursOf(mesh);
  const visited = new Uint8Array(neighbours.length / corners);
  const facets = new IntList();
  for (const cell of cells) {
    visited[cell] = 1;
    for (let facet = cell * corners; facet < (cell + 1) * corners; facet++) {
      const neighbour = neighbours[facet];
      if ((neighbour < 0 || !visited[neighbour]) && accepts(neighbour)) facets.push(facet);
    }
  }
  return facets.toArray();
}

function edgesOf({ points, cellToVertices }: SimplexMesh, facets: Int32Array): Piece {
  const renumbered = new Int32Array(points.length / 2).fill(-1);
  const used = new IntList();
  const cellToPoints = new Int32Array(2 * facets.length);
  for (let i = 0; i < cellToPoints.length; i++) {
    const facet = facets[i >> 1];
    const vertex = cellToVertices[facet - (facet % 3) + ((facet + 1 + (i & 1)) % 3)];
    if (renumbered[vertex] < 0) {
      renumbered[vertex] = used.length;
      used.push(vertex);
    }
    cellToPoints[i] = renumbered[vertex];
  }
  const placed = new Float64Array(3 * used.length);
  for (let point = 0; point < used.length; point++) {
    placed[3 * point] = points[2 * used.items[point]];
    placed[3 * point + 1] = points[2 * used.items[point] + 1];
  }
  return { points: placed, cornersPerCell: 2, cellToPoints };
}

/** A vertex on the plane counts as above it, as it does for the slice. */
function tracesOf({ points, cellToVertices }: SimplexMesh, facets: Int32Array, plane: Plane): Piece {
  const heights = heightsAbove(plane, points);
  const ends: number[] = [];
  for (const facet of facets) {
    const start = facet & ~3;
    for (let edge = 0; edge < 3; edge++) {
      const a = cellToVertices[start + ((facet + 1 + edge) & 3)];
      const b = cellToVertices[start + ((facet + 1 + ((edge + 1) % 3)) & 3)];
      if (heights[a] < 0 === heights[b] < 0) continue;
      const share = heights[a] / (heights[a] - heights[b]);
      for (let k = 0; k < 3; k++)
        ends.push(points[3 * a + k] + share * (points[3 * b + k] - points[3 * a + k]));
    }
  }
  const cellToPoints = new Int32Array(ends.length / 3).map((_, point) => point);
  return { points: Float64Array.from(ends), cornersPerCell: 2, cellToPoints };
}

/** In 2D the facets themselves, and in 3D the segments in which they meet the plane. */
export function facetLines(mesh: SimplexMesh, facets: Int32Array, plane?: Plane): Piece {
  if (mesh.dimension === 2) return edgesOf(mesh, facets);
  if (plane) return tracesOf(mesh, facets, plane);
  return { points: new Float64Array(), cornersPerCell: 2, cellToPoints: new Int32Array() };
}

export function meshLines(mesh: SimplexMesh, plane?: Plane): Piece {
  const cells = new Int32Array(mesh.cellToVertices.length / (mesh.dimension + 1)).map((_, cell) => cell);
  return facetLines(mesh, facetsOf(mesh, cells), plane);
}
