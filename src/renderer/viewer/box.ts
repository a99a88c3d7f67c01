import type { Piece } from '../../model/view.ts';
import { cornersOf, type Bounds } from './camera.ts';

export function boxEdges(bounds: Bounds): Piece {
  const corners = cornersOf(bounds);
  const edges = corners.flatMap((_, corner) =>
    bounds.min.flatMap((_, axis) => (corner & (1 << axis) ? [] : [corner, corner | (1 << axis)])),
  );
  return {
    points: Float64Array.from(corners.flat()),
    cornersPerCell: 2,
    cellToPoints: Int32Array.from(edges),
  };
}
