import type { ColouredPiece } from '../../model/view.ts';
import type { Size } from '../ui/elementSize.ts';
import { axesOf, dot, unproject, type Camera, type Vector } from './camera.ts';

export interface Hit {
  piece: ColouredPiece;
  point: Vector;
  /** Interpolated between the triangle's corners. */
  value: number;
  /** The triangle's unit normal that leads away from the eye. */
  inward: Vector;
}

/** Rounding must not let a ray slip between two triangles. */
const SLACK = 1e-9;

function normalOf([a, b, c]: Vector[], towardsEye: Vector): Vector {
  const [u, v] = [b, c].map((corner) => corner.map((value, axis) => value - a[axis]));
  const normal: Vector = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
  const length = Math.hypot(...normal) * (dot(normal, towardsEye) > 0 ? -1 : 1);
  return normal.map((part) => part / length) as Vector;
}

/** The nearest triangle under a pixel. */
export function pick(
  pieces: ColouredPiece[],
  camera: Camera,
  size: Size,
  x: number,
  y: number,
): Hit | undefined {
  const { right, up, towardsEye } = axesOf(camera);
  const [originX, originY, originZ] = unproject(camera, size, x, y);
  let nearest: Hit | undefined;
  for (const piece of pieces) {
    const { points, cellToPoints, values } = piece;
    const along = (direction: Vector, point: number): number =>
      (points[3 * point] - originX) * direction[0] +
      (points[3 * point + 1] - originY) * direction[1] +
      (points[3 * point + 2] - originZ) * direction[2];
    for (let i = 0; i < cellToPoints.length; i += 3) {
      const ax = along(right, cellToPoints[i]);
      const bx = along(right, cellToPoints[i + 1]);
      const cx = along(right, cellToPoints[i + 2]);
      if (Math.min(ax, bx, cx) > 0 || Math.max(ax, bx, cx) < 0) continue;
      const corners = [cellToPoints[i], cellToPoints[i + 1], cellToPoints[i + 2]];
      const [ay, by, cy] = corners.map((corner) => along(up, corner));
      const areas = [bx * cy - by * cx, cx * ay - cy * ax, ax * by - ay * bx];
      const weights = areas.map((area) => area / (areas[0] + areas[1] + areas[2])) as Vector;
      if (!weights.every((weight) => weight >= -SLACK && weight < 2)) continue;
      const places = corners.map((corner) => [...points.subarray(3 * corner, 3 * corner + 3)] as Vector);
      const point = [0, 1, 2].map((axis) =>
        dot(weights, places.map((place) => place[axis]) as Vector),
      ) as Vector;
      if (nearest && dot(point, towardsEye) <= dot(nearest.point, towardsEye)) continue;
      const value = dot(weights, corners.map((corner) => values[corner]) as Vector);
      nearest = { piece, point, value, inward: normalOf(places, towardsEye) };
    }
  }
  return nearest;
}
