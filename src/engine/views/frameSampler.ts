import type { Frame, SimplexMesh } from '../../model/frame.ts';
import { LagrangeBasis, SLOTS } from '../../solver/element/lagrange.ts';
import { Simplex } from '../../solver/element/simplex.ts';
import { frameMesh } from '../../solver/grid/frameMesh.ts';
import type { Grid } from '../../solver/grid/index.ts';
import { CellLocator } from '../../solver/mesh/locator.ts';
import { loadCellValues, numberNodes } from '../../solver/mesh/nodes.ts';

/**
 * For each point of a grid, a cell of `mesh` or -1. A point just outside borrows the cell of a point that it shares
 * a piece with; otherwise the pieces that stick out of the mesh would leave holes within it.
 */
function hostCells(mesh: SimplexMesh, { points, cellToPoints, cornersPerCell }: Grid): Int32Array {
  const found = new Int32Array(points.length / 3).fill(-1);
  if (mesh.cellToVertices.length === 0) return found;
  const locator = new CellLocator(mesh);
  const any = (): boolean => true;
  for (let point = 0; point < found.length; point++)
    found[point] = locator.find(points[3 * point], points[3 * point + 1], points[3 * point + 2], any);
  const hosts = found.slice();
  for (let start = 0; start < cellToPoints.length; start += cornersPerCell) {
    let host = -1;
    for (let i = start; i < start + cornersPerCell; i++) host = Math.max(host, found[cellToPoints[i]]);
    for (let i = start; i < start + cornersPerCell; i++)
      if (hosts[cellToPoints[i]] < 0) hosts[cellToPoints[i]] = host;
  }
  return hosts;
}

/** A frame's field and level set at the points of any grid; NaN away from the frame's active cells. */
export function sampleFrame(
  mesh: SimplexMesh,
  frame: Frame,
  field: string,
  grid: Grid,
): { values: Float64Array; levelSet: Float64Array } {
  const active = frameMesh(mesh, frame);
  const hosts = hostCells(active, grid);
  const simplex = new Simplex(active);
  const barycentric = new Float64Array(SLOTS);
  const { points } = grid;

  function sample(nodal: Float64Array, order: number): Float64Array {
    const nodes = numberNodes(active, order);
    const basis = new LagrangeBasis(mesh.dimension, order);
    const local = new Float64Array(nodes.perCell);
    const sampled = new Float64Array(hosts.length).fill(NaN);
    hosts.forEach((cell, point) => {
      if (cell < 0) return;
      simplex.load(cell).locate(points[3 * point], points[3 * point + 1], points[3 * point + 2], barycentric);
      sampled[point] = basis.interpolate(loadCellValues(nodal, nodes, cell, local), barycentric);
    });
    return sampled;
  }
  return {
    values: sample(frame.fields[field], frame.order),
    levelSet: sample(frame.levelSet, frame.geometryOrder),
  };
}
