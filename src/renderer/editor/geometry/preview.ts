import type { Design } from '../../../model/case/design.ts';
import { Evaluator } from '../../../model/formula/evaluator.ts';
import type { SimplexMesh } from '../../../model/frame.ts';
import type { MeshRequest } from '../../../model/problem.ts';
import { AXES } from '../../../model/shapes/bodies.ts';
import { DomainPlacer } from '../../../solver/geometry/domain.ts';
import { boundaryGrid, domainGrid, type Grid } from '../../../solver/grid/index.ts';
import { countCells, createMesh, type Mesh } from '../../../solver/mesh/mesh.ts';
import { nodesInOrderSeen, pointsOfNodes } from '../../../solver/mesh/nodes.ts';

/** Up to here the preview uses the mesh of the run. */
export const MOST_CELLS = 50_000;

export interface Preview {
  mesh: Mesh;
  /** Segments in 2D, outward triangles in 3D. */
  boundary: Grid;
  cutCells: Int32Array;
}

/** Cuts one background mesh with level sets, by the solver's own code. */
export class Previewer {
  readonly mesh: Mesh;
  /** The number of cells that a run would have. */
  readonly fullCount: number;
  private readonly geometryOrder: number;
  private readonly placer: DomainPlacer;
  private compiled?: { design: Design; evaluator: Evaluator };

  constructor(request: MeshRequest, geometryOrder: number, fileMesh?: SimplexMesh, mostCells = MOST_CELLS) {
    this.fullCount = countCells(request, fileMesh);
    this.geometryOrder = geometryOrder;
    // Curved cells are drawn in many pieces each.
    this.mesh = createMesh(thinnedOut(request, mostCells / geometryOrder ** 2, fileMesh), fileMesh);
    this.placer = new DomainPlacer(
      this.mesh,
      (time, coordinates) => this.compiled!.evaluator.valuesAt(time, coordinates),
      geometryOrder,
      1,
    );
  }

  /** Throws an InputError where the level set has no value. */
  cut(design: Design, time: number): Preview {
    const { mesh, geometryOrder } = this;
    if (this.compiled?.design !== design) {
      const { start, end, steps } = design.time;
      const scale = { length: mesh.cellSize, time: (end - start) / steps };
      this.compiled = {
        design,
        evaluator: new Evaluator([design.levelSet], AXES.slice(0, mesh.dimension), scale),
      };
    }
    const { cells, cut, cutCells } = this.placer.place(time);
    const frame = {
      step: 0,
      time,
      order: 1,
      geometryOrder,
      cells,
      cellClasses: new Uint8Array(cells.map((cell) => cut.locations[cell])),
      levelSet: pointsOfNodes(cut.levelSet, 1, nodesInOrderSeen(cut.nodes, cells)),
      fields: {},
    };
    return { mesh, cutCells, boundary: boundaryGrid(domainGrid(mesh, frame)) };
  }
}

/** Keeps the lines of a refined mesh for as long as it can. */
function thinnedOut(request: MeshRequest, mostCells: number, fileMesh?: SimplexMesh): MeshRequest {
  let coarse = request;
  while (countCells(coarse, fileMesh) > mostCells) {
    if (coarse.refine > 0) coarse = { ...coarse, refine: coarse.refine - 1 };
    else if (coarse.kind === 'box') coarse = { ...coarse, size: 1.25 * coarse.size };
    else break;
  }
  return coarse;
}

/** Joins the segments of a 2D boundary into closed lines. */
export function loopsOf({ points, cellToPoints }: Grid): number[][][] {
  const successors = new Map<number, number[]>();
  for (let i = 0; i < cellToPoints.length; i += 2)
    successors.set(cellToPoints[i], [...(successors.get(cellToPoints[i]) ?? []), cellToPoints[i + 1]]);
  const loops: number[][][] = [];
  for (const [first, ways] of successors) {
    while (ways.length > 0) {
      const loop: number[][] = [];
      for (
        let point = successors.get(first)?.pop();
        point !== undefined;
        point = successors.get(point)?.pop()
      )
        loop.push([points[3 * point], points[3 * point + 1]]);
      loops.push(loop);
    }
  }
  return loops;
}
