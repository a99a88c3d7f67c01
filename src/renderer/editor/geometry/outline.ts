import type { Body } from '../../../model/shapes/shape.ts';
import { cornersOf } from '../../viewer/camera.ts';
import type { Placement } from '../motion/placement.ts';
import { norm, plus, type Point, times } from './points.ts';
import type { Projection } from './projection.ts';

const DIRECTIONS = 72;

/** The point of a convex body that lies farthest in a direction. */
function farthest(body: Body & { type: 'circle' | 'ellipse' | 'capsule' }, direction: Point): Point {
  if (body.type === 'capsule') {
    const isTowardsEnd = body.to.reduce((sum, x, k) => sum + (x - body.from[k]) * direction[k], 0) > 0;
    return plus(isTowardsEnd ? body.to : body.from, times(body.radius / norm(direction), direction));
  }
  const radii = body.type === 'ellipse' ? body.radii : direction.map(() => body.radius);
  const stretched = direction.map((x, k) => x * radii[k]);
  return body.center.map((x, k) => x + (radii[k] * stretched[k]) / norm(stretched));
}

function convexHull(points: Point[]): Point[] {
  const half = (sorted: Point[]): Point[] => {
    const chain: Point[] = [];
    for (const [x, y] of sorted) {
      while (chain.length > 1) {
        const [[ax, ay], [bx, by]] = chain.slice(-2);
        if ((bx - ax) * (y - ay) > (by - ay) * (x - ax)) break;
        chain.pop();
      }
      chain.push([x, y]);
    }
    return chain.slice(0, -1);
  };
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  return [...half(sorted), ...half(sorted.toReversed())];
}

/** The silhouette of a shape on the screen. A formula has none. */
export function outlineOf(body: Body, placement: Placement, projection: Projection): Point[] {
  if (body.type === 'formula' || !placement.exists) return [];
  const onScreen = (point: Point): Point => projection.toScreen(placement.point(point));
  if (body.type === 'polygon') return body.points.map(onScreen);
  if (body.type === 'box')
    return convexHull(cornersOf(body).map((corner) => onScreen(corner.slice(0, body.min.length))));
  return Array.from({ length: DIRECTIONS }, (_, i) => {
    const angle = (2 * Math.PI * i) / DIRECTIONS;
    const direction = placement.vectorAtRest(projection.vectorToWorld([Math.cos(angle), Math.sin(angle)]));
    return onScreen(farthest(body, direction));
  });
}

export function areaOf(outline: Point[]): number {
  const twice = outline.reduce(
    (sum, [x, y], i) => sum + (x + outline.at(i - 1)![0]) * (y - outline.at(i - 1)![1]),
    0,
  );
  return Math.abs(twice) / 2;
}
