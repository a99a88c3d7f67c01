import type { Box, Mesh } from '../../mesh/mesh.ts';
import type { Nodes } from '../../mesh/nodes.ts';

/**
 * The nodes of a box, line by line along the first axis. Within a line, those that lie alike in their cubes come
 * together, so that at any order the interior's rows repeat from one unknown to the next.
 */
export function nodesByLine({ dimension, points: vertices }: Mesh, box: Box, nodes: Nodes): Int32Array {
  const { order, points, count } = nodes;
  const [cubes, sequence] = [box.divisions[0], new Int32Array(count)];
  const indexAlong = (axis: number, node: number): number =>
    Math.round(((points[node * dimension + axis] - vertices[axis]) * order) / box.edges[axis]);
  for (let node = 0; node < count; node++) {
    let line = 0;
    for (let axis = dimension - 1; axis > 0; axis--)
      line = line * (order * box.divisions[axis] + 1) + indexAlong(axis, node);
    const index = indexAlong(0, node);
    const kind = index % order;
    const firstOfKind = kind * cubes + Math.sign(kind);
    sequence[line * (order * cubes + 1) + firstOfKind + (index - kind) / order] = node;
  }
  return sequence;
}
