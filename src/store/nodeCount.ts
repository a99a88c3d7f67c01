import type { SimplexMesh } from '../model/frame.ts';

/**
 * How many Lagrange nodes of an order up to 3 some cells have: one at each vertex, `order - 1` on each edge, and at
 * order 3 one in each triangle. Counting them takes a fraction of the time that numbering them would.
 */
export function countNodes(
  { dimension, points, cellToVertices }: SimplexMesh,
  cells: Int32Array,
  order: number,
): number {
  const corners = dimension + 1;
  const vertexCount = points.length / dimension;
  const vertices = countMarked(markVertices(cellToVertices, corners, cells, new Uint8Array(vertexCount)));
  if (order === 1) return vertices;

  // For each vertex, a linked list of the corners that lie on it. Corners count from 1, and 0 ends a list.
  const firstCorner = new Int32Array(vertexCount);
  const nextCorner = new Int32Array(cells.length * corners + 1);
  for (let cell = 0, corner = 1; cell < cells.length; cell++) {
    for (let local = 0; local < corners; local++, corner++) {
      const vertex = cellToVertices[cells[cell] * corners + local];
      nextCorner[corner] = firstCorner[vertex];
      firstCorner[vertex] = corner;
    }
  }

  // Each edge and each triangle is counted at its least vertex.
  const lastJoinedTo = new Int32Array(vertexCount).fill(-1);
  const oppositeEdges = new Set<number>();
  let [edges, triangles] = [0, 0];
  for (let least = 0; least < vertexCount; least++) {
    for (let corner = firstCorner[least]; corner > 0; corner = nextCorner[corner]) {
      const start = cells[Math.floor((corner - 1) / corners)] * corners;
      for (let i = start; i < start + corners; i++) {
        const second = cellToVertices[i];
        if (second <= least) continue;
        if (lastJoinedTo[second] !== least) edges++;
        lastJoinedTo[second] = least;
        for (let j = start; order === 3 && j < start + corners; j++)
          if (cellToVertices[j] > second) oppositeEdges.add(second * vertexCount + cellToVertices[j]);
      }
    }
    if (oppositeEdges.size === 0) continue;
    triangles += oppositeEdges.size;
    oppositeEdges.clear();
  }
  return vertices + (order - 1) * edges + triangles;
}

function markVertices(
  cellToVertices: Int32Array,
  corners: number,
  cells: Int32Array,
  marks: Uint8Array,
): Uint8Array {
  for (let c = 0; c < cells.length; c++) {
    const start = cells[c] * corners;
    marks[cellToVertices[start]] = marks[cellToVertices[start + 1]] = 1;
    marks[cellToVertices[start + 2]] = marks[cellToVertices[start + corners - 1]] = 1;
  }
  return marks;
}

function countMarked(marks: Uint8Array): number {
  let count = 0;
  for (let i = 0; i < marks.length; i++) count += marks[i];
  return count;
}
