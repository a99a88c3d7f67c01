import type { Value } from '../../../model/case/edit.ts';
import { AXES } from '../../../model/shapes/bodies.ts';
import type { Bounds } from '../../viewer/camera.ts';
import type { Kind } from './kinds.ts';
import { decade, middle, minus, norm, plus, type Point, snap, times, unit } from './points.ts';

type Measures = Record<string, Value>;

/** A radius that suits the mesh. */
function usualSize({ min, max }: Bounds): number {
  const size = Math.min(...minus(max, min)) / 5;
  return snap(size, decade(size) / 2);
}

/** Where the shape with this position in the list goes if no place is pointed at: each beside the last. */
export function usualPlace(bounds: Bounds, index: number): Point {
  const { min, max } = bounds;
  const share = [-0.25, 0.25, 0][index % 3];
  return plus(middle(min, max), times(share * (max[0] - min[0]), unit(0, min.length)));
}

export function sphereFormula(center: Point, radius: number): string {
  const terms = center.map((x, k) => (x === 0 ? AXES[k] : `${AXES[k]} ${x > 0 ? '-' : '+'} ${Math.abs(x)}`));
  return `hypot(${terms.join(', ')}) - ${radius}`;
}

export function usualShape(kind: Kind, place: Point, bounds: Bounds): Measures {
  const size = usualSize(bounds);
  const round = (x: number): number => snap(x, decade(size) / 10);
  const at = (...offset: Point): Point => plus(place, times(size, offset)).map(round);
  switch (kind) {
    case 'circle':
      return { center: at(), radius: size };
    case 'ellipse':
      return { center: at(), radii: place.map((_, k) => round(size * (k === 0 ? 1.4 : 0.8))) };
    case 'box':
      return { min: at(-1, -0.8, -0.8), max: at(1, 0.8, 0.8) };
    case 'capsule':
      return { from: at(-0.8), to: at(0.8), radius: round(0.6 * size) };
    case 'polygon':
      return { points: [at(-1, -1), at(1.2, -1), at(1.2, 0), at(0, 0), at(0, 1.2), at(-1, 1.2)] };
    case 'formula':
      return { levelSet: sphereFormula(at(), size) };
  }
}

/** The shape that a drag in 2D spans. No measure is below `step`. */
export function spannedShape(kind: Kind, start: Point, end: Point, bounds: Bounds, step: number): Measures {
  const round = (point: Point): Point => point.map((x) => snap(x, step));
  const size = (length: number): number => Math.max(step, snap(Math.abs(length), step));
  const span = minus(end, start);
  if (kind === 'circle') return { center: round(start), radius: size(norm(span)) };
  if (kind === 'ellipse') return { center: round(middle(start, end)), radii: span.map((x) => size(x / 2)) };
  if (kind === 'capsule')
    return { from: round(start), to: round(end), radius: size(0.6 * usualSize(bounds)) };
  const min = round(start.map((x, k) => Math.min(x, end[k])));
  return { min, max: round(plus(min, span.map(size))) };
}
