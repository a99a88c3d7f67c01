import type { Form } from '../../model/problem.ts';
import type { Domain } from '../geometry/domain.ts';
import type { Floats } from '../wasm/generated.ts';
import type { ActiveSpace } from './activeSpace.ts';
import type { Sparsity } from './sparsity.ts';

/** Where and when the terms of one time step are integrated. */
export interface StepSetting {
  domain: Domain;
  space: ActiveSpace;
  sparsity: Sparsity;
  /** The weight of the new solution in the time derivative. */
  leading: number;
}

/** Integrals of the basis functions over the domain, which all fields share. Matrices lie on the step's sparsity. */
export interface BasisIntegrals {
  /** (1, v) */
  masses: Floats;
  /** (u, v) */
  mass: Floats;
  /** (grad u, grad v), if the order is above 1 and any field has an exact solution. */
  stiffness?: Floats;
  /** The domain's volume in each of the space's `cutCells`. */
  cutVolumes: Floats;
}

/** The linear equations of one field in one step, but for the old solutions and for reactions. */
export interface FieldSystem {
  matrix: Floats;
  load: Floats;
  /** What streamline diffusion adds to the mass matrix of the old solutions. */
  streamlineMass?: Floats;
  /** The net inflow through the boundary and from sources is `gain - loss . u`. */
  loss: Floats;
  gain: number;
  largest: Extremes;
}

export interface Extremes {
  diffusivity: number;
  speed: number;
  peclet: number;
}

/**
 * All that the errors need of the exact solution. With e = u_h - interpolant and d = interpolant - exact, the squared
 * error is (e, e) + 2 (e, d) + (d, d). Each term is as small as the error, so that nothing cancels.
 */
export interface ExactIntegrals {
  interpolant: Floats;
  /** (d, v), and the same for the gradients. */
  moments: Floats;
  slopeMoments: Floats;
  /** (d, d), and the same for the gradients. */
  squares: Floats;
}

/** How much of the transport term acts on the solution; the rest is moved onto the test function. */
export const SHARE_ON_SOLUTION: Record<Form, number> = { convective: 1, skew: 0.5, conservative: 0 };

export interface VolumeIntegrals {
  basis: BasisIntegrals;
  /** For each field; none for the initial state. */
  systems: FieldSystem[];
  /** For each field, if it has an exact solution. */
  exacts: (ExactIntegrals | undefined)[];
}
