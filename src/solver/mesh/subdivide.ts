import type { SimplexMesh } from '../../model/frame.ts';
import { latticeCells } from '../element/lattice.ts';
import { type Nodes, numberNodes } from './nodes.ts';

/** The mesh whose vertices are the given nodes. The children of a cell are consecutive. */
export function meshOfNodes(dimension: SimplexMesh['dimension'], nodes: Nodes): SimplexMesh {
  const children = latticeCells(dimension, nodes.order);
  const cellToVertices = new Int32Array((nodes.cellToNodes.length / nodes.perCell) * children.length);
  for (let start = 0, next = 0; start < nodes.cellToNodes.length; start += nodes.perCell) {
    for (let i = 0; i < children.length; i++) cellToVertices[next++] = nodes.cellToNodes[start + children[i]];
  }
  return { dimension, points: nodes.points, cellToVertices };
}

/** Halves every edge `times` times. */
export function refineUniformly(mesh: SimplexMesh, times: number): SimplexMesh {
  if (times === 0) return mesh;
  const ordered = mesh.dimension === 3 ? withShortDiagonals(mesh) : mesh;
  return meshOfNodes(mesh.dimension, numberNodes(ordered, 2 ** times));
}

const CORNER_ORDERS = [
  [0, 1, 2, 3],
  [0, 2, 1, 3],
  [0, 1, 3, 2],
];

// A tetrahedron's children share the line between the midpoints of edges 02 and 13; the shortest shapes them best.
function withShortDiagonals(mesh: SimplexMesh): SimplexMesh {
  const { points } = mesh;
  const cellToVertices = mesh.cellToVertices.slice();
  for (let start = 0; start < cellToVertices.length; start += 4) {
    const choices = CORNER_ORDERS.map((order) => order.map((corner) => cellToVertices[start + corner]));
    const lengths = choices.map(([a, b, c, d]) =>
      Math.hypot(
        ...[0, 1, 2].map(
          (k) => points[3 * a + k] + points[3 * c + k] - points[3 * b + k] - points[3 * d + k],
        ),
      ),
    );
    cellToVertices.set(choices[lengths.indexOf(Math.min(...lengths))], start);
  }
  return { ...mesh, cellToVertices };
}
