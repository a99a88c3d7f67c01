import type { Frame, SimplexMesh } from '../../model/frame.ts';
import { LagrangeBasis, SLOTS } from '../element/lagrange.ts';
import { loadCellValues, type Nodes, numberNodes } from '../mesh/nodes.ts';
import { meshOfNodes } from '../mesh/subdivide.ts';
import { frameMesh } from './frameMesh.ts';
import type { Grid } from './grid.ts';
import { orientPositively } from './orientation.ts';

/** Past this many pieces a finer subdivision shows nothing more, and only fills the memory. */
const ENOUGH_PIECES = 500_000;

/** The active mesh with the solution and the level set. At orders above 1 each cell is subdivided. */
export function activeGrid(mesh: SimplexMesh, frame: Frame): Grid {
  const degree = Math.max(frame.order, frame.geometryOrder);
  return orientPositively(subdividedGrid(mesh, frame, degree, ENOUGH_PIECES).grid);
}

/**
 * The active mesh, with each edge divided into a multiple of `degree` parts. A cell's pieces are consecutive and as
 * `latticeCells` lists them, in either orientation.
 */
export function subdividedGrid(
  mesh: SimplexMesh,
  frame: Frame,
  degree: number,
  enoughPieces: number,
): { grid: Grid; subdivision: number } {
  const { dimension } = mesh;
  const active = frameMesh(mesh, frame);
  const affordable = Math.floor((enoughPieces / frame.cells.length) ** (1 / dimension) / degree);
  const subdivision = degree === 1 ? 1 : degree * Math.max(1, Math.min(dimension === 2 ? 4 : 2, affordable));
  const fine = numberNodes(active, subdivision);
  const cellToPoints = (subdivision === 1 ? active : meshOfNodes(dimension, fine)).cellToVertices;
  const piecesPerCell = fine.order ** dimension;

  const resampleField = resampler(active, frame.order, fine);
  const grid = {
    points: dimension === 3 ? fine.points : inSpace(fine.points),
    cornersPerCell: dimension + 1,
    cellToPoints,
    cellToParent: parentsOf(frame.cells.length, piecesPerCell),
    levelSet: resampler(active, frame.geometryOrder, fine)(frame.levelSet),
    fields: Object.fromEntries(
      Object.entries(frame.fields).map(([name, values]) => [name, resampleField(values)]),
    ),
  };
  return { grid, subdivision };
}

function inSpace(planar: Float64Array): Float64Array {
  const points = new Float64Array(1.5 * planar.length);
  for (let from = 0, to = 0; from < planar.length; from += 2, to += 3) {
    points[to] = planar[from];
    points[to + 1] = planar[from + 1];
  }
  return points;
}

function parentsOf(cells: number, piecesPerCell: number): Int32Array {
  const parents = new Int32Array(cells * piecesPerCell);
  for (let cell = 0, next = 0; cell < cells; cell++)
    for (let piece = 0; piece < piecesPerCell; piece++) parents[next++] = cell;
  return parents;
}

function resampler(mesh: SimplexMesh, order: number, fine: Nodes): (values: Float64Array) => Float64Array {
  if (order === fine.order) return (values) => values;
  const nodes = numberNodes(mesh, order);
  const basis = new LagrangeBasis(mesh.dimension, order);
  const targets = new LagrangeBasis(mesh.dimension, fine.order).nodes;
  const local = new Float64Array(nodes.perCell);
  return (values) => {
    const resampled = new Float64Array(fine.count).fill(NaN);
    for (let cell = 0, i = 0; i < fine.cellToNodes.length; cell++) {
      loadCellValues(values, nodes, cell, local);
      for (let target = 0; target < fine.perCell; target++) {
        const point = fine.cellToNodes[i++];
        if (Number.isNaN(resampled[point]))
          resampled[point] = basis.interpolate(local, targets, SLOTS * target);
      }
    }
    return resampled;
  };
}
