import type { ShapeFunctions } from '../element/shapeFunctions.ts';
import type { PointBatch } from '../geometry/pointBatch.ts';
import { streamlineTime } from './stepSystem.ts';

/** The coefficients at the points of a batch. Vectors have three arrays in 2D too. */
export interface Coefficients {
  diffusivity: Float64Array;
  source: Float64Array;
  divergence: Float64Array;
  velocity: Float64Array[];
  /** Only for streamline diffusion. */
  diffusivityGradient?: Float64Array[];
}

export interface CellIntegrals {
  /** Row by row, a row for each test function. */
  block: Float64Array;
  load: Float64Array;
  masses: Float64Array;
}

export interface KernelSetting {
  leading: number;
  shareOnSolution: number;
  /** The old solutions' part of the time derivative, at the cell's nodes. */
  history: Float64Array;
  /** The conservative form integrates the old solutions over their own domains instead. */
  integratesHistory: boolean;
}

/** Integrates the volume terms over the points `start` to `end` of a batch, which lie in one cell. */
export type CellKernel = (
  batch: PointBatch,
  start: number,
  end: number,
  coefficients: Coefficients,
  setting: KernelSetting,
  integrals: CellIntegrals,
) => void;

/** For any order, with or without streamline diffusion. */
export function generalKernel(shapes: ShapeFunctions): CellKernel {
  const { size, values, gradients: g } = shapes;
  const [along, residuals, scratch] = [0, 1, 2].map(() => new Float64Array(size));
  return (
    batch,
    start,
    end,
    coefficients,
    { leading, shareOnSolution: share, history, integratesHistory },
    out,
  ) => {
    const { diffusivity, source, divergence, velocity: w, diffusivityGradient: rise } = coefficients;
    const [block, load, masses] = [out.block.fill(0), out.load.fill(0), out.masses.fill(0)];
    for (let p = start; p < end; p++) {
      const weight = batch.weights[p];
      shapes.moveTo(batch.barycentric, p);
      shapes.slopesAlong(w[0][p], w[1][p], w[2][p], along);
      const past = shapes.valueOf(history);
      const decay = leading + share * divergence[p];
      const stiffness = weight * diffusivity[p];
      for (let i = 0; i < size; i++) {
        const test = weight * values[i];
        const onValue = decay * test - (1 - share) * weight * along[i];
        const x = stiffness * g[3 * i] + share * test * w[0][p];
        const y = stiffness * g[3 * i + 1] + share * test * w[1][p];
        const z = stiffness * g[3 * i + 2] + share * test * w[2][p];
        for (let j = 0; j < size; j++) {
          block[i * size + j] += onValue * values[j] + x * g[3 * j] + y * g[3 * j + 1] + z * g[3 * j + 2];
        }
        load[i] += test * (integratesHistory ? source[p] - past : source[p]);
        masses[i] += test;
      }
      if (!rise) continue;

      const speed = Math.hypot(w[0][p], w[1][p], w[2][p]);
      const time = streamlineTime(speed, diffusivity[p], shapes.simplex.size / shapes.basis.order, leading);
      shapes.laplaciansAt(batch.barycentric, p, residuals);
      shapes.slopesAlong(rise[0][p], rise[1][p], rise[2][p], scratch);
      for (let j = 0; j < size; j++) {
        residuals[j] =
          (leading + divergence[p]) * values[j] + along[j] - diffusivity[p] * residuals[j] - scratch[j];
      }
      for (let i = 0; i < size; i++) {
        const test = weight * time * along[i];
        for (let j = 0; j < size; j++) block[i * size + j] += test * residuals[j];
        load[i] += test * (source[p] - past);
      }
    }
  };
}

/** For order 1, whose gradients are constant: sums moments of the coefficients, and combines them once. */
export function linearKernel({ size, gradients: g }: ShapeFunctions): CellKernel {
  const flow = new Float64Array(3 * size);
  return (
    batch,
    start,
    end,
    coefficients,
    { leading, shareOnSolution: share, history, integratesHistory },
    out,
  ) => {
    const { diffusivity, source, divergence } = coefficients;
    const [wx, wy, wz] = coefficients.velocity;
    const { barycentric: b, weights } = batch;
    const { block, load, masses } = out;
    const h0 = integratesHistory ? history[0] : 0;
    const h1 = integratesHistory ? history[1] : 0;
    const h2 = integratesHistory ? history[2] : 0;
    const h3 = integratesHistory && size === 4 ? history[3] : 0;
    let stiffness = 0;
    for (let p = start; p < end; p++) stiffness += weights[p] * diffusivity[p];
    for (let i = 0; i < size; i++) {
      let m0 = 0,
        m1 = 0,
        m2 = 0,
        m3 = 0,
        x = 0,
        y = 0,
        z = 0,
        mass = 0,
        supply = 0;
      for (let p = start, at = 4 * start; p < end; p++, at += 4) {
        const test = weights[p] * b[at + i];
        const decay = test * (leading + share * divergence[p]);
        m0 += decay * b[at];
        m1 += decay * b[at + 1];
        m2 += decay * b[at + 2];
        m3 += decay * b[at + 3];
        x += test * wx[p];
        y += test * wy[p];
        z += test * wz[p];
        mass += test;
        supply += test * (source[p] - h0 * b[at] - h1 * b[at + 1] - h2 * b[at + 2] - h3 * b[at + 3]);
      }
      block[i * size] = m0;
      block[i * size + 1] = m1;
      block[i * size + 2] = m2;
      if (size === 4) block[i * size + 3] = m3;
      flow[3 * i] = x;
      flow[3 * i + 1] = y;
      flow[3 * i + 2] = z;
      masses[i] = mass;
      load[i] = supply;
    }
    for (let i = 0; i < 3 * size; i += 3) {
      for (let j = 0, at = (i / 3) * size; j < 3 * size; j += 3, at++) {
        block[at] +=
          stiffness * (g[i] * g[j] + g[i + 1] * g[j + 1] + g[i + 2] * g[j + 2]) +
          share * (flow[i] * g[j] + flow[i + 1] * g[j + 1] + flow[i + 2] * g[j + 2]) -
          (1 - share) * (flow[j] * g[i] + flow[j + 1] * g[i + 1] + flow[j + 2] * g[i + 2]);
      }
    }
  };
}
