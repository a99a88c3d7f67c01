import type { Binary } from '../binary.ts';
import { reals, type Version } from './layout.ts';

/** Where each stored axis points in the scanner's x, y and z. */
export function directionsOf(binary: Binary, version: Version): number[][] {
  if (binary.unsigned(version.qform + version.code, version.code) > 0) {
    const rows = reals(binary, version, version.srow, 12);
    return [0, 1, 2].map((axis) => [rows[axis], rows[4 + axis], rows[8 + axis]]);
  }
  const hasRotation = binary.unsigned(version.qform, version.code) > 0;
  const [b, c, d] = hasRotation ? reals(binary, version, version.quaternion, 3) : [0, 0, 0];
  const a = Math.sqrt(Math.max(1 - b * b - c * c - d * d, 0));
  const hand = hasRotation && binary.float(version.pixdim, version.real) < 0 ? -1 : 1;
  return [
    [1 - 2 * (c * c + d * d), 2 * (b * c + a * d), 2 * (b * d - a * c)],
    [2 * (b * c - a * d), 1 - 2 * (b * b + d * d), 2 * (c * d + a * b)],
    [2 * (b * d + a * c), 2 * (c * d - a * b), 1 - 2 * (b * b + c * c)].map((value) => hand * value),
  ];
}

/** The stored axes in the order of the scanner's axes that they are nearest to. */
export function axesOf(directions: number[][], count: number): { stored: number; sign: number }[] {
  const free = [0, 1, 2];
  return directions
    .slice(0, count)
    .map((direction, stored) => {
      const nearest = free.reduce((best, axis) =>
        Math.abs(direction[axis]) > Math.abs(direction[best]) ? axis : best,
      );
      free.splice(free.indexOf(nearest), 1);
      return { stored, nearest, sign: direction[nearest] < 0 ? -1 : 1 };
    })
    .sort((a, b) => a.nearest - b.nearest);
}
