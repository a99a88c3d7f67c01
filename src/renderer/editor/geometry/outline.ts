import type { Body } from '../../../model/shapes/shape.ts';
import { cornersOf } from '../../viewer/camera.ts';
import type { Placement } from '../motion/placement.ts';
import { dot, norm, plus, type Point, times } from './points.ts';
import type { Projection } from './projection.ts';

const DIRECTIONS = Array.from({ length: 72 }, (_, i) => [
  Math.cos((Math.PI * i) / 36),
  Math.sin((Math.PI * i) / 36),
]);

/** The point of a convex body that lies farthest in a direction. */
function farthest(body: Body & { type: 'circle' | 'ellipse' | 'capsule' }, direction: Point): Point {
  if (body.type === 'capsule') {
    const isTowardsEnd = body.to.reduce((sum, x, k) => sum + (x - body.from[k]) * direction[k], 0) > 0;
    return plus(isTowardsEnd ? body.to : body.from, times(body.radius / norm(direction), direction));
  }
  const radii = body.type === 'ellipse' ? body.radii : direction.map(() => body.radius);
  const stretched = direction.map((x, k) => x * radii[k]);
  const size = norm(stretched);
  return body.center.map((x, k) => x + (radii[k] * stretched[k]) / size);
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
  // An STL surface is held by its box.
  if (body.type === 'formula' && body.surface)
    return outlineOf({ type: 'box', ...body.surface }, placement, projection);
  if (body.type === 'formula' || !placement.exists) return [];
  const onScreen = (point: Point): Point => projection.toScreen(placement.point(point));
  if (body.type === 'polygon') return body.points.map(onScreen);
  if (body.type === 'box')
    return convexHull(cornersOf(body).map((corner) => onScreen(corner.slice(0, body.min.length))));
  // The screen's axes as the body at rest sees them spare each point a rotation.
  const [right, down] = [
    [1, 0],
    [0, 1],
  ].map((axis) => placement.vectorAtRest(projection.vectorToWorld(axis)));
  const [left, top] = onScreen(times(0, right));
  const factor = 1 / dot(right, right);
  return DIRECTIONS.map(([cosine, sine]) => {
    const point = farthest(
      body,
      right.map((x, k) => cosine * x + sine * down[k]),
    );
    return [left + factor * dot(point, right), top + factor * dot(point, down)];
  });
}

export function areaOf(outline: Point[]): number {
  const twice = outline.reduce(
    (sum, [x, y], i) => sum + (x + outline.at(i - 1)![0]) * (y - outline.at(i - 1)![1]),
    0,
  );
  return Math.abs(twice) / 2;
}
