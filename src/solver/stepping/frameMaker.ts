import type { Frame } from '../../model/frame.ts';
import type { Problem } from '../../model/problem.ts';
import { gather, scatter } from '../arrays.ts';
import { nodesInOrderSeen } from '../mesh/nodes.ts';
import { sparesOf } from '../spares.ts';
import type { PreparedLevel } from './preparer.ts';

/** Unless the function is `lasting`, it must be called before the thread prepares another level. */
export function frameMaker(
  { method: { order, geometryOrder }, fields }: Problem,
  step: number,
  { domain: { time, cut }, space }: PreparedLevel,
  solutions: Float64Array[],
  lasting: boolean,
): () => Frame {
  const { band, nodes, mesh } = space;
  const kept = <T extends Float64Array | Int32Array | Uint8Array>(array: T): T =>
    lasting ? (array.slice() as T) : array;
  const [levelSet, levelSetNodes, unknownToNode] = [kept(cut.levelSet), cut.nodes, kept(space.unknownToNode)];
  const [cells, classes] = [kept(band.cells), kept(band.classes)];
  return () => {
    const stored = nodesInOrderSeen(nodes, cells);
    const atNodes = sparesOf(mesh).floats(nodes.count);
    const values = solutions.map((solution) => gather(scatter(solution, unknownToNode, atNodes), stored));
    sparesOf(mesh).takeBack(atNodes);
    return {
      step,
      time,
      order,
      geometryOrder,
      cells: cells.slice(),
      cellClasses: classes.slice(),
      levelSet: gather(levelSet, order === geometryOrder ? stored : nodesInOrderSeen(levelSetNodes, cells)),
      fields: Object.fromEntries(fields.map(({ name }, f) => [name, values[f]])),
    };
  };
}
