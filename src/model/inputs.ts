// What the readers in src/formats make of the files that a case names.
import type { SimplexMesh } from './frame.ts';

export type Samples =
  Uint8Array | Int8Array | Uint16Array | Int16Array | Uint32Array | Int32Array | Float32Array | Float64Array;

/** All the pictures of one file. */
export interface ImageStack {
  width: number;
  height: number;
  /** Slices in a frame. */
  depth: number;
  /**
   * Whether the file tells time from depth, as a hyperstack and a NIfTI file do. If not, each page is a frame of
   * depth 1, and the case decides what the pages are.
   */
  hasAxes: boolean;
  /** The size of a pixel along x, y and perhaps z, if the file gives it as a measurement. A print resolution is none. */
  spacing?: number[];
  /** `number`: grey values, labels or the indices of a palette. `colour`: 0xRRGGBB, if any pixel is not grey. */
  kind: 'number' | 'colour';
  /**
   * By frame, then by channel; colour is one channel. x runs fastest, then the rows from the top of the picture
   * down, then the slices by rising z.
   */
  frames: Samples[][];
}

/** A closed surface: equal corners are one vertex, and every edge has an even number of triangles. They may face either way. */
export interface Surface {
  /** x, y and z of each vertex. */
  points: Float64Array;
  /** Three vertices each. */
  triangles: Int32Array;
}

/** Columns of equal length, at least 1, with finite values. `t` rises strictly, and `scale` is above 0. */
export interface MotionTable {
  t: number[];
  x?: number[];
  y?: number[];
  z?: number[];
  /** In radians. */
  rotate?: number[];
  scale?: number[];
}

/** The files of a case, by their paths as it writes them or as its patterns match them. */
export interface Inputs {
  mesh?: SimplexMesh;
  images?: ReadonlyMap<string, ImageStack>;
  surfaces?: ReadonlyMap<string, Surface>;
  tables?: ReadonlyMap<string, MotionTable>;
}
