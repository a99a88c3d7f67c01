import type { PointBatch } from '../../geometry/pointBatch.ts';
import type { BasisIntegrals, ExactIntegrals, FieldSystem, StepSetting } from '../stepSystem.ts';

/** A field's coefficients at the points of a batch. Vectors have three arrays in 2D too. */
export interface Coefficients {
  diffusivity: Float64Array;
  source: Float64Array;
  divergence: Float64Array;
  velocity: Float64Array[];
  /** Only for streamline diffusion. */
  diffusivityGradient: Float64Array[];
  /** Whether these are the same at all points. */
  hasUniformDiffusivity: boolean;
  hasUniformVelocity: boolean;
}

export interface SystemTask extends Coefficients {
  system: FieldSystem;
  /** See `SHARE_ON_SOLUTION`. */
  share: number;
}

export interface ExactTask {
  integrals: ExactIntegrals;
  values: Float64Array;
  gradient: Float64Array[];
}

/** Adds the volume integrals over one batch of points. */
export interface VolumeKernel {
  integrate(
    batch: PointBatch,
    setting: StepSetting,
    basis: BasisIntegrals,
    systems: SystemTask[],
    exacts: ExactTask[],
  ): void;
}

export function scatter(target: Float64Array, positions: Int32Array, block: Float64Array): void {
  for (let i = 0; i < positions.length; i++) target[positions[i]] += block[i];
}
