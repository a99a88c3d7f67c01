import type { Expression } from '../formula/expression.ts';

/** A shape at rest. `circle` and `ellipse` stand for the sphere and the ellipsoid too. */
export type Body =
  | { type: 'circle'; center: number[]; radius: number }
  | { type: 'ellipse'; center: number[]; radii: number[] }
  | { type: 'box'; min: number[]; max: number[] }
  | { type: 'capsule'; from: number[]; to: number[]; radius: number }
  | { type: 'polygon'; points: number[][] }
  /** With `surface`, the level set is the distance to the triangles in that file. */
  | { type: 'formula'; levelSet: Expression; surface?: { file: string; min: number[]; max: number[] } };

/** A body is scaled and turned about its pivot, and then translated. */
export interface Pose<T = number> {
  translate: T[];
  rotate: T;
  scale: T;
}

export interface Keyframe extends Pose {
  t: number;
}

export type Interpolation = 'smooth' | 'linear';

/** The pose as formulas of t. */
export interface Motion extends Pose<Expression> {
  pivot: number[];
  /** Of unit length, with three coordinates in 2D too. */
  axis: number[];
  /** Those that the formulas interpolate, if any. */
  keyframes: Keyframe[];
  /** The file whose rows the formulas interpolate instead, if any. */
  table?: string;
}

export type SetOperation = 'add' | 'subtract' | 'intersect';

export interface Shape {
  name?: string;
  op: SetOperation;
  body: Body;
  motion: Motion;
}
