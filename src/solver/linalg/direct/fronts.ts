import type { UnknownLayout } from '../types.ts';
import type { System } from '../system.ts';
import type { Dissection, Fronts } from '../../wasm/generated.ts';

export type Placement = Pick<UnknownLayout, 'dimension' | 'points'>;

/** The shape of the factors, and the room that they need. */
export interface Analysis extends Fronts {
  lowerEntries: number;
  upperEntries: number;
  /** The most entries that the updates waiting for their parents ever need. */
  stackEntries: number;
  largestFront: number;
}

export function analyse(system: System, placement: Placement): Analysis {
  const { arena, matrix } = system;
  const { kernels } = arena;
  const tree = dissect(system, placement);
  const count = tree.childCount.length;
  const fronts = {
    count,
    tree,
    position: arena.integers(matrix.size),
    borderStart: arena.integers(count + 1),
  };
  const { top } = arena;
  for (let capacity = 16 * (matrix.size + 1); ; capacity *= 2) {
    const border = arena.integers(capacity);
    const [seenBy, waiting, totals] = [arena.integers(matrix.size), arena.integers(count), arena.floats(4)];
    const fits = kernels.findBorders(matrix, { ...fronts, border }, capacity, seenBy, waiting);
    arena.top = top;
    if (!fits) continue;
    kernels.countEntries({ ...fronts, border }, waiting, totals);
    const [lowerEntries, upperEntries, stackEntries, largestFront] = totals;
    const used = arena.keepIntegers(border.subarray(0, fronts.borderStart[count]));
    return { ...fronts, border: used, lowerEntries, upperEntries, stackEntries, largestFront };
  }
}

function dissect({ arena, matrix, components }: System, { dimension, points }: Placement): Dissection {
  const { size } = matrix;
  const order = arena.integers(size);
  const { top } = arena;
  const [groupStart, childCount] = [arena.integers(2 * size + 2), arena.integers(2 * size + 1)];
  const tree = { order, groupStart, childCount };
  const count = arena.kernels.dissect(matrix, dimension, components, arena.resident(points), tree, {
    coordinates: arena.floats(4 * size),
    reach: arena.floats(4 * size),
    moments: arena.floats(8),
    side: arena.integers(size),
    cutIndex: arena.integers(size),
    cutLeft: arena.integers(size),
    cutRight: arena.integers(size),
    edgeStart: arena.integers(size + 1),
    edges: arena.integers(matrix.rowStart[size]),
    scratch: arena.integers(3 * size),
  });
  arena.top = top;
  return {
    order,
    groupStart: arena.keepIntegers(groupStart.subarray(0, count + 1)),
    childCount: arena.keepIntegers(childCount.subarray(0, count)),
  };
}
