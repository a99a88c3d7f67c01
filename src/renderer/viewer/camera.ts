import type { Size } from '../ui/elementSize.ts';

export type Vector = [number, number, number];

/** The box of the background mesh, with two or three coordinates. */
export interface Bounds {
  min: number[];
  max: number[];
}

/** A parallel camera in the units of the case. It is plain data, so that viewers can share one. */
export interface Camera {
  focus: Vector;
  /** The length that the viewer's height spans. */
  height: number;
  /** In radians: around z from the view along +y, and above the xy plane. */
  azimuth: number;
  elevation: number;
}

/** Pixels around the mesh's box, for the axes' numbers. */
const MARGIN = { x: 68, y: 30 };

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export function centreOf({ min, max }: Bounds): Vector {
  return [0, 1, 2].map((axis) => ((min[axis] ?? 0) + (max[axis] ?? 0)) / 2) as Vector;
}

export function diagonalOf({ min, max }: Bounds): number {
  return Math.hypot(...min.map((low, axis) => max[axis] - low));
}

/** Bit `axis` of a corner's index says whether it lies at the maximum of that axis. */
export function cornersOf({ min, max }: Bounds): Vector[] {
  return Array.from(
    { length: 2 ** min.length },
    (_, corner) => [0, 1, 2].map((axis) => (corner & (1 << axis) ? max : min)[axis] ?? 0) as Vector,
  );
}

export function axesOf({ azimuth, elevation }: Camera): { right: Vector; up: Vector; towardsEye: Vector } {
  const [sinA, cosA, sinE, cosE] = [
    Math.sin(azimuth),
    Math.cos(azimuth),
    Math.sin(elevation),
    Math.cos(elevation),
  ];
  return {
    right: [cosA, sinA, 0],
    up: [-sinA * sinE, cosA * sinE, cosE],
    towardsEye: [sinA * cosE, -cosA * cosE, sinE],
  };
}

/** Where a point appears, in pixels from the viewer's top left corner. */
export function project(camera: Camera, size: Size, point: Vector): [x: number, y: number] {
  const { right, up } = axesOf(camera);
  const offset = point.map((value, axis) => value - camera.focus[axis]) as Vector;
  const pixels = size.height / camera.height;
  return [size.width / 2 + pixels * dot(offset, right), size.height / 2 - pixels * dot(offset, up)];
}

/** The point in the plane of the focus that appears at a pixel. */
export function unproject(camera: Camera, size: Size, x: number, y: number): Vector {
  return pan(camera, size, size.width / 2 - x, size.height / 2 - y).focus;
}

/** Shows the whole box: from above in 2D, obliquely in 3D. */
export function fitCamera(bounds: Bounds, size: Size): Camera {
  const angles =
    bounds.min.length === 2 ? { azimuth: 0, elevation: Math.PI / 2 } : { azimuth: 0.5, elevation: 0.4 };
  const camera = { focus: centreOf(bounds), height: diagonalOf(bounds), ...angles };
  const room = (length: number, margin: number): number => Math.max(length / 4, length / 2 - margin);
  const excess = cornersOf(bounds).map((corner) => {
    const [x, y] = project(camera, size, corner);
    return Math.max(
      Math.abs(x - size.width / 2) / room(size.width, Math.min(MARGIN.x, 0.14 * size.width)),
      Math.abs(y - size.height / 2) / room(size.height, MARGIN.y),
    );
  });
  return { ...camera, height: camera.height * Math.max(...excess) };
}

/** Moves the picture by so many pixels. */
export function pan(camera: Camera, size: Size, dx: number, dy: number): Camera {
  const { right, up } = axesOf(camera);
  const length = camera.height / size.height;
  return {
    ...camera,
    focus: camera.focus.map((value, axis) => value + length * (dy * up[axis] - dx * right[axis])) as Vector,
  };
}

/** Magnifies the picture about the pixel (x, y). */
export function zoom(camera: Camera, size: Size, factor: number, x: number, y: number): Camera {
  const closer = { ...camera, height: camera.height / factor };
  return pan(closer, size, (1 - factor) * (x - size.width / 2), (1 - factor) * (y - size.height / 2));
}

/** Turns the picture as if dragged by so many pixels, with z staying upright. */
export function orbit(camera: Camera, dx: number, dy: number): Camera {
  const elevation = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, camera.elevation + dy / 150));
  return { ...camera, azimuth: camera.azimuth - dx / 150, elevation };
}
