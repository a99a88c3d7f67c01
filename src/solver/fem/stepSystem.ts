import type { Form } from '../../model/problem.ts';
import type { Domain } from '../geometry/domain.ts';
import type { ActiveSpace } from './activeSpace.ts';
import type { Sparsity } from './sparsity.ts';

/** What all terms of one time step share. */
export interface StepSetting {
  domain: Domain;
  space: ActiveSpace;
  sparsity: Sparsity;
  /** The weight of the new solution in the time derivative. */
  leading: number;
}

/** The linear equations of one field in one step. */
export interface FieldSystem {
  matrix: Float64Array;
  load: Float64Array;
  /** The integral of each basis function over the domain. */
  masses: Float64Array;
  /** The net inflow through the boundary and from sources is `gain - loss . u`. */
  loss: Float64Array;
  gain: number;
  largest: { diffusivity: number; speed: number; peclet: number };
}

export function emptySystem(sparsity: Sparsity): FieldSystem {
  const vector = (): Float64Array => new Float64Array(sparsity.size);
  const largest = { diffusivity: 0, speed: 0, peclet: 0 };
  return { matrix: sparsity.zeros(), load: vector(), masses: vector(), loss: vector(), gain: 0, largest };
}

/** How much of the transport term acts on the solution; the rest is moved onto the test function. */
export const SHARE_ON_SOLUTION: Record<Form, number> = { convective: 1, skew: 0.5, conservative: 0 };

export function addLocal(target: Float64Array, unknowns: Int32Array, local: Float64Array): void {
  for (let i = 0; i < unknowns.length; i++) target[unknowns[i]] += local[i];
}

/** The time for which streamline diffusion follows the flow: the shortest of the step's three time scales. */
export function streamlineTime(
  speed: number,
  diffusivity: number,
  nodeSpacing: number,
  leading: number,
): number {
  return 1 / Math.hypot(leading, (2 * speed) / nodeSpacing, (12 * diffusivity) / nodeSpacing ** 2);
}
