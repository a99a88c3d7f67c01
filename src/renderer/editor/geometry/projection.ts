import type { Size } from '../../ui/elementSize.ts';
import { axesOf, type Camera } from '../../viewer/camera.ts';
import { decade, dot, minus, plus, type Point, times } from './points.ts';

/** Converts between the case's coordinates and pixels. */
export class Projection {
  readonly size: Size;
  readonly dimension: number;
  /** The length that a pixel spans. */
  readonly pixel: number;
  /** What the pointer's moves are rounded to, so that the case gets short numbers. */
  readonly step: number;
  readonly right: Point;
  readonly up: Point;
  readonly towardsEye: Point;
  private readonly focus: Point;

  constructor(camera: Camera, size: Size, dimension: number) {
    const axes = axesOf(camera);
    this.size = size;
    this.dimension = dimension;
    this.pixel = camera.height / size.height;
    this.step = decade(4 * this.pixel);
    this.focus = camera.focus.slice(0, dimension);
    [this.right, this.up] = [axes.right.slice(0, dimension), axes.up.slice(0, dimension)];
    this.towardsEye = axes.towardsEye;
  }

  /** In pixels from the top left corner. */
  toScreen(point: Point): Point {
    const [x, y] = this.vectorToScreen(minus(point, this.focus));
    return [this.size.width / 2 + x, this.size.height / 2 + y];
  }

  vectorToScreen(vector: Point): Point {
    return [dot(vector, this.right) / this.pixel, -dot(vector, this.up) / this.pixel];
  }

  /** In 3D, within the plane that faces the eye. */
  toWorld([x, y]: Point): Point {
    return plus(this.focus, this.vectorToWorld([x - this.size.width / 2, y - this.size.height / 2]));
  }

  vectorToWorld([x, y]: Point): Point {
    return times(this.pixel, minus(times(x, this.right), times(y, this.up)));
  }

  /** The multiple of `direction` that best follows a move of the pointer; none if it points at the eye. */
  along(direction: Point, move: Point): number {
    const seen = this.vectorToScreen(direction);
    const isVisible = dot(seen, seen) * this.pixel ** 2 > 0.01 * dot(direction, direction);
    return isVisible ? dot(move, seen) / dot(seen, seen) : 0;
  }
}

/** The SVG path through points on the screen. */
export function pathOf(points: Point[], closed = true): string {
  const pairs = points.map(([x, y]) => `${Math.round(10 * x) / 10} ${Math.round(10 * y) / 10}`);
  return pairs.length > 0 ? `M${pairs.join('L')}${closed ? 'Z' : ''}` : '';
}

/** The SVG path of an arrow between points on the screen. */
export function arrowOf(from: Point, to: Point, head: number): string {
  const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
  const barb = (turn: number): Point =>
    minus(to, times(head, [Math.cos(angle + turn), Math.sin(angle + turn)]));
  return pathOf([from, to], false) + pathOf([barb(0.5), to, barb(-0.5)], false);
}
