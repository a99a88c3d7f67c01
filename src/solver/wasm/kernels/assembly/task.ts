import { Floats, Integers } from '../arrays';

/** What to integrate for one field: its formulas at a batch's points, and where the integrals go. */
@unmanaged
export class Task {
  /** A sum of the flags below. */
  flags: i32;
  diffusivity: Floats;
  /** Three rows in 2D too, like the gradients. */
  velocity: Floats;
  divergence: Floats;
  source: Floats;
  diffusivityGradient: Floats;
  exact: Floats;
  exactGradient: Floats;
  /** For each active cell, where the entries of its block lie in a matrix, row by row. */
  positions: Integers;
  masses: Floats;
  mass: Floats;
  stiffness: Floats;
  matrix: Floats;
  load: Floats;
  streamlineMass: Floats;
  interpolant: Floats;
  moments: Floats;
  slopeMoments: Floats;
  /** The integrals of the squares of the interpolant's defect and of its gradient. */
  squares: Floats;
}

// The same flags stand in fem/volumeTerms.ts.
export const MASS = 1;
export const STIFFNESS = 2;
export const SYSTEM = 4;
export const EXACT = 8;
export const STREAMLINE = 16;
export const UNIFORM_DIFFUSIVITY = 32;
export const UNIFORM_VELOCITY = 64;
export const DIVERGENCE = 128;
