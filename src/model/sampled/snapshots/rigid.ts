import { type Bounds, boundsOf } from '../field.ts';

/** A turn about an axis of unit length through the pivot, and then a shift. */
export interface Move {
  pivot: number[];
  shift: number[];
  axis: number[];
  angle: number;
}

export const STILL: Move = { pivot: [0, 0, 0], shift: [0, 0, 0], axis: [0, 0, 1], angle: 0 };

/** How much the variance along an axis must exceed the mean of the others, for the object to point that way. */
const ELONGATION = 1.5;

export function dot(a: number[], b: number[]): number {
  return a.reduce((sum, x, k) => sum + x * b[k], 0);
}

export function minus(a: number[], b: number[]): number[] {
  return a.map((x, k) => x - b[k]);
}

function cross(a: number[], b: number[]): number[] {
  return a.map((_, k) => a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3]);
}

function unit(a: number[]): number[] {
  return a.map((x) => x / Math.hypot(...a));
}

/** A move made at a steady rate, as seen by an object that is given at the share `home` of the way. */
export class RigidMotion {
  private readonly move: Move;
  private readonly home: number;
  private readonly result = new Float64Array(3);
  private share = NaN;
  private cosine = 1;
  private sine = 0;

  constructor(move: Move, home: number) {
    this.move = move;
    this.home = home;
  }

  /** Where the point lies on the object as given. The next call overwrites the result. */
  undo(share: number, x: number, y: number, z: number): Float64Array {
    const { result, home } = this;
    const { pivot, shift, axis, angle } = this.move;
    if (share !== this.share) {
      this.share = share;
      this.cosine = Math.cos((home - share) * angle);
      this.sine = Math.sin((home - share) * angle);
    }
    const { cosine, sine } = this;
    const u = x - pivot[0] - share * shift[0],
      v = y - pivot[1] - share * shift[1],
      w = z - pivot[2] - share * shift[2];
    const along = (1 - cosine) * (u * axis[0] + v * axis[1] + w * axis[2]);
    result[0] =
      pivot[0] + home * shift[0] + cosine * u + sine * (axis[1] * w - axis[2] * v) + along * axis[0];
    result[1] =
      pivot[1] + home * shift[1] + cosine * v + sine * (axis[2] * u - axis[0] * w) + along * axis[1];
    result[2] =
      pivot[2] + home * shift[2] + cosine * w + sine * (axis[0] * v - axis[1] * u) + along * axis[2];
    return result;
  }

  /** A box around where the object's box has got to. */
  carry(share: number, { min, max }: Bounds): Bounds {
    const inverse = new RigidMotion(this.move, share);
    const corners = new Float64Array(24);
    for (let c = 0; c < 8; c++)
      corners.set(
        inverse.undo(this.home, (c & 1 ? max : min)[0], (c & 2 ? max : min)[1], (c & 4 ? max : min)[2]),
        3 * c,
      );
    return boundsOf(corners, 3);
  }
}

/** By the power method; nothing if no direction stands out. */
function leadingAxis(matrix: number[][], dimension: number): number[] | undefined {
  let axis = [0.8, 0.53, 0.28];
  for (let round = 0; round < 60; round++) axis = unit(matrix.map((row) => dot(row, axis)));
  const along = dot(
    axis,
    matrix.map((row) => dot(row, axis)),
  );
  const across = (matrix[0][0] + matrix[1][1] + matrix[2][2] - along) / (dimension - 1);
  return along > ELONGATION * across ? axis : undefined;
}

/** The least turns that take one object's long axis, or a plate's normal, to the other's. */
export function turnsBetween(first: number[][], second: number[][]): Pick<Move, 'axis' | 'angle'>[] {
  const isFlat = [first, second].every(
    (moments) => Math.abs(moments[2][2]) < 1e-6 * (moments[0][0] + moments[1][1]),
  );
  // The adjugate has the same axes in the opposite order.
  const adjugate = (rows: number[][]): number[][] =>
    rows.map((_, k) => cross(rows[(k + 1) % 3], rows[(k + 2) % 3]));
  const pairs = isFlat ? [[first, second]] : [[first, second], [first, second].map(adjugate)];
  return pairs.flatMap((pair) => {
    const [from, to] = pair.map((matrix) => leadingAxis(matrix, isFlat ? 2 : 3));
    if (!from || !to) return [];
    const normal = cross(from, to);
    const angle = Math.atan(Math.hypot(...normal) / dot(from, to));
    return Math.abs(angle) > 1e-6 ? { axis: unit(normal), angle } : [];
  });
}
