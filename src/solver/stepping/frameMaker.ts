import type { Frame } from '../../model/frame.ts';
import type { Problem } from '../../model/problem.ts';
import { gather, scatter } from '../arrays.ts';
import { nodesOfCells } from '../mesh/nodes.ts';
import type { PreparedLevel } from './preparer.ts';

/** The function outlives the step, so it holds nothing of the arena. */
export function frameMaker(
  { method: { order, geometryOrder }, fields }: Problem,
  step: number,
  { domain: { time, cut }, space }: PreparedLevel,
  solutions: Float64Array[],
): () => Frame {
  const { band, nodes } = space;
  const unknownToNode = space.unknownToNode.slice();
  return () => {
    const stored = nodesOfCells(nodes, band.cells).nodes;
    const atNodes = new Float64Array(nodes.count);
    return {
      step,
      time,
      order,
      geometryOrder,
      cells: band.cells.slice(),
      cellClasses: band.classes.slice(),
      levelSet: gather(
        cut.levelSet,
        order === geometryOrder ? stored : nodesOfCells(cut.nodes, band.cells).nodes,
      ),
      fields: Object.fromEntries(
        fields.map(({ name }, f) => [name, gather(scatter(solutions[f], unknownToNode, atNodes), stored)]),
      ),
    };
  };
}
