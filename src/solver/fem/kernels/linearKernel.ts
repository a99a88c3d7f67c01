import { Simplex } from '../../element/simplex.ts';
import type { PointBatch } from '../../geometry/pointBatch.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import type { BasisIntegrals, StepSetting } from '../stepSystem.ts';
import { type ExactTask, scatter, type SystemTask, type VolumeKernel } from './kernel.ts';

/**
 * For order 1 without streamline diffusion. The basis functions are the barycentric coordinates and their gradients
 * are constant, so the loops over points only gather moments. These loops take four corners in 2D too.
 */
export class LinearKernel implements VolumeKernel {
  private readonly size: number;
  private readonly simplex: Simplex;
  private readonly unknowns: Int32Array;
  private readonly positions: Int32Array;
  private readonly mass: Float64Array;
  /** grad u . grad v, not yet integrated. */
  private readonly products: Float64Array;
  private readonly block: Float64Array;
  private readonly masses = new Float64Array(4);
  private readonly moments = new Float64Array(4);
  /** The integral of each basis function times each component of the velocity. */
  private readonly flow = new Float64Array(12);
  private readonly nodal = new Float64Array(4);
  private start = 0;
  private end = 0;

  constructor(mesh: Mesh) {
    const size = mesh.dimension + 1;
    this.size = size;
    this.simplex = new Simplex(mesh);
    this.unknowns = new Int32Array(size);
    this.positions = new Int32Array(size * size);
    this.mass = new Float64Array(size * size);
    this.products = new Float64Array(size * size);
    this.block = new Float64Array(size * size);
  }

  integrate(
    batch: PointBatch,
    setting: StepSetting,
    basis: BasisIntegrals,
    systems: SystemTask[],
    exacts: ExactTask[],
  ): void {
    const { size, unknowns, positions, mass, masses, products } = this;
    const { stiffness, mass: massMatrix, masses: massVector } = basis;
    for (let c = 0; c < batch.cells.length; c++) {
      this.start = batch.start(c);
      this.end = batch.ends.items[c];
      this.loadCell(batch, batch.cells.items[c]);
      setting.space.loadUnknowns(batch.cells.items[c], unknowns);
      setting.sparsity.locate(unknowns, positions);
      scatter(massMatrix, positions, mass);
      scatter(massVector, unknowns, masses);
      if (stiffness) {
        const volume = masses[0] + masses[1] + masses[2] + masses[3];
        for (let i = 0; i < size * size; i++) stiffness[positions[i]] += volume * products[i];
      }
      for (let f = 0; f < systems.length; f++) this.addSystem(batch, systems[f], setting.leading);
      for (let f = 0; f < exacts.length; f++) this.addExact(batch, exacts[f]);
    }
  }

  private loadCell(batch: PointBatch, cell: number): void {
    const { size, mass, masses, products } = this;
    const { gradients: g, volume } = this.simplex.load(cell);
    const offDiagonal = volume / (size * (size + 1));
    if (!batch.hasWholeCells) this.weightedMass(batch, undefined, mass);
    for (let i = 0; i < size; i++) {
      let total = 0;
      for (let j = 0, at = i * size; j < size; j++, at++) {
        if (batch.hasWholeCells) mass[at] = i === j ? 2 * offDiagonal : offDiagonal;
        total += mass[at];
        products[at] = g[3 * i] * g[3 * j] + g[3 * i + 1] * g[3 * j + 1] + g[3 * i + 2] * g[3 * j + 2];
      }
      masses[i] = total;
    }
  }

  private addSystem(batch: PointBatch, task: SystemTask, leading: number): void {
    const { size, start, flow, moments, masses, mass, products, block, positions } = this;
    const { share, system, velocity } = task;
    const g = this.simplex.gradients;
    this.gatherMoments(batch, task.source);
    scatter(system.load, this.unknowns, moments);

    if (!task.hasUniformDiffusivity) this.gatherMoments(batch, task.diffusivity);
    const diffusion = task.hasUniformDiffusivity
      ? task.diffusivity[start] * (masses[0] + masses[1] + masses[2] + masses[3])
      : moments[0] + moments[1] + moments[2] + moments[3];

    for (let axis = 0; axis < size - 1; axis++) {
      if (!task.hasUniformVelocity) this.gatherMoments(batch, velocity[axis]);
      for (let i = 0; i < size; i++)
        flow[3 * i + axis] = task.hasUniformVelocity ? velocity[axis][start] * masses[i] : moments[i];
    }
    const expands = share > 0 && !task.hasUniformVelocity;
    if (expands) this.weightedMass(batch, task.divergence, block);

    const { matrix } = system;
    for (let i = 0, at = 0; i < 3 * size; i += 3) {
      for (let j = 0; j < 3 * size; j += 3, at++) {
        let entry = leading * mass[at] + diffusion * products[at];
        if (share > 0) entry += share * (flow[i] * g[j] + flow[i + 1] * g[j + 1] + flow[i + 2] * g[j + 2]);
        if (share < 1)
          entry -= (1 - share) * (flow[j] * g[i] + flow[j + 1] * g[i + 1] + flow[j + 2] * g[i + 2]);
        matrix[positions[at]] += expands ? entry + share * block[at] : entry;
      }
    }
  }

  private addExact(
    { barycentric: b, weights }: PointBatch,
    { integrals, values, gradient }: ExactTask,
  ): void {
    const { size, unknowns, nodal, moments } = this;
    const g = this.simplex.gradients;
    for (let i = 0; i < size; i++) nodal[i] = integrals.interpolant[unknowns[i]];
    const u0 = nodal[0],
      u1 = nodal[1],
      u2 = nodal[2],
      u3 = nodal[3];
    const ux = (u1 - u0) * g[3] + (u2 - u0) * g[6] + (u3 - u0) * g[9];
    const uy = (u1 - u0) * g[4] + (u2 - u0) * g[7] + (u3 - u0) * g[10];
    const uz = (u1 - u0) * g[5] + (u2 - u0) * g[8] + (u3 - u0) * g[11];
    const gx = gradient[0],
      gy = gradient[1],
      gz = gradient[2];
    let m0 = 0,
      m1 = 0,
      m2 = 0,
      m3 = 0,
      square = 0,
      x = 0,
      y = 0,
      z = 0,
      slopeSquare = 0;
    for (let p = this.start, end = this.end, at = 4 * p; p < end; p++, at += 4) {
      const weight = weights[p];
      const b0 = b[at],
        b1 = b[at + 1],
        b2 = b[at + 2],
        b3 = b[at + 3];
      const defect = u0 * b0 + u1 * b1 + u2 * b2 + u3 * b3 - values[p];
      const weighted = weight * defect;
      m0 += weighted * b0;
      m1 += weighted * b1;
      m2 += weighted * b2;
      m3 += weighted * b3;
      square += weighted * defect;
      const dx = ux - gx[p],
        dy = uy - gy[p],
        dz = uz - gz[p];
      x += weight * dx;
      y += weight * dy;
      z += weight * dz;
      slopeSquare += weight * (dx * dx + dy * dy + dz * dz);
    }
    moments[0] = m0;
    moments[1] = m1;
    moments[2] = m2;
    moments[3] = m3;
    for (let i = 0; i < size; i++) {
      integrals.moments[unknowns[i]] += moments[i];
      integrals.slopeMoments[unknowns[i]] += x * g[3 * i] + y * g[3 * i + 1] + z * g[3 * i + 2];
    }
    integrals.square += square;
    integrals.slopeSquare += slopeSquare;
  }

  private gatherMoments({ barycentric: b, weights }: PointBatch, values: Float64Array): void {
    let m0 = 0,
      m1 = 0,
      m2 = 0,
      m3 = 0;
    for (let p = this.start, end = this.end, at = 4 * p; p < end; p++, at += 4) {
      const weighted = weights[p] * values[p];
      m0 += weighted * b[at];
      m1 += weighted * b[at + 1];
      m2 += weighted * b[at + 2];
      m3 += weighted * b[at + 3];
    }
    const { moments } = this;
    moments[0] = m0;
    moments[1] = m1;
    moments[2] = m2;
    moments[3] = m3;
  }

  private weightedMass(
    { barycentric: b, weights }: PointBatch,
    values: Float64Array | undefined,
    block: Float64Array,
  ): void {
    const { size } = this;
    for (let i = 0; i < size; i++) {
      let m0 = 0,
        m1 = 0,
        m2 = 0,
        m3 = 0;
      for (let p = this.start, end = this.end, at = 4 * p; p < end; p++, at += 4) {
        const weighted = weights[p] * b[at + i] * (values ? values[p] : 1);
        m0 += weighted * b[at];
        m1 += weighted * b[at + 1];
        m2 += weighted * b[at + 2];
        m3 += weighted * b[at + 3];
      }
      block[i * size] = m0;
      block[i * size + 1] = m1;
      block[i * size + 2] = m2;
      if (size === 4) block[i * size + 3] = m3;
    }
  }
}
