import {
  add,
  callNative,
  constant,
  divide,
  type Expression,
  type NativeFunction,
  subtract,
} from '../formula/expression.ts';

/** Where a difference quotient samples an operand, before and after the point. */
export type Stencil = [before: number, after: number];

/** A function without formulas for its derivatives, which are difference quotients. */
export function sampledField(
  evaluate: NativeFunction['evaluate'],
  stencils: Stencil[],
  operands: Expression[],
): Expression {
  const native: NativeFunction = {
    evaluate,
    slope(at, index) {
      const [before, after] = stencils[index];
      const moved = (by: number): Expression =>
        callNative(native, at.with(index, add(at[index], constant(by))));
      return divide(subtract(moved(after), moved(-before)), constant(before + after));
    },
  };
  return callNative(native, operands);
}

/** A box with its sides along the axes. */
export interface Bounds {
  min: number[];
  max: number[];
}

export function boundsOf(points: Float64Array, dimension: number): Bounds {
  const min = new Array<number>(dimension).fill(Infinity);
  const max = new Array<number>(dimension).fill(-Infinity);
  for (let i = 0; i < points.length; i++) {
    min[i % dimension] = Math.min(min[i % dimension], points[i]);
    max[i % dimension] = Math.max(max[i % dimension], points[i]);
  }
  return { min, max };
}

export function diameterOf({ min, max }: Bounds): number {
  return Math.hypot(...min.map((low, k) => max[k] - low));
}

/** Of three-dimensional bounds; 0 inside them. */
export function distanceToBounds({ min, max }: Bounds, x: number, y: number, z: number): number {
  const dx = Math.max(min[0] - x, x - max[0], 0);
  const dy = Math.max(min[1] - y, y - max[1], 0);
  const dz = Math.max(min[2] - z, z - max[2], 0);
  return Math.sqrt(dx * dx + dy * dy + dz * dz);
}

export function gapBetween(a: Bounds, b: Bounds): number {
  let squared = 0;
  for (let k = 0; k < a.min.length; k++)
    squared += Math.max(a.min[k] - b.max[k], b.min[k] - a.max[k], 0) ** 2;
  return Math.sqrt(squared);
}
