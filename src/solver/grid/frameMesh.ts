import type { Frame, SimplexMesh } from '../../model/frame.ts';
import { nodesOfCells, numberNodes, pointsOfNodes } from '../mesh/nodes.ts';

/** A frame's active cells as a mesh of their own, on which `numberNodes` gives the order of the frame's values. */
export function frameMesh(mesh: SimplexMesh, frame: Frame): SimplexMesh {
  const { dimension } = mesh;
  const { nodes, cellToNodes } = nodesOfCells(numberNodes(mesh, 1), frame.cells);
  return { dimension, points: pointsOfNodes(mesh.points, dimension, nodes), cellToVertices: cellToNodes };
}
