import { addScaled, grown } from '../../arrays.ts';
import type { PointBatch } from '../../geometry/pointBatch.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import { type BasisIntegrals, type StepSetting, streamlineTime } from '../stepSystem.ts';
import { CellTable } from './cellTable.ts';
import { type ExactTask, scatter, type SystemTask, type VolumeKernel } from './kernel.ts';

/** For any order, with or without streamline diffusion. */
export class GeneralKernel implements VolumeKernel {
  private readonly table: CellTable;
  private readonly unknowns: Int32Array;
  private readonly positions: Int32Array;
  private readonly mass: Float64Array;
  private readonly stiffness: Float64Array;
  private readonly block: Float64Array;
  private readonly scratch: Float64Array;
  /** One for each point. */
  private factors: Float64Array = new Float64Array(0);
  /** The tables of w . grad v, and of the equation's left side applied to each function. */
  private along: Float64Array = new Float64Array(0);
  private residuals: Float64Array = new Float64Array(0);

  constructor(mesh: Mesh, order: number) {
    this.table = new CellTable(mesh, order);
    const { size } = this.table;
    this.unknowns = new Int32Array(size);
    this.positions = new Int32Array(size * size);
    this.mass = new Float64Array(size * size);
    this.stiffness = new Float64Array(size * size);
    this.block = new Float64Array(size * size);
    this.scratch = new Float64Array(size * size);
  }

  integrate(
    batch: PointBatch,
    setting: StepSetting,
    basis: BasisIntegrals,
    systems: SystemTask[],
    exacts: ExactTask[],
  ): void {
    const { table, unknowns, positions, mass, stiffness } = this;
    for (let c = 0; c < batch.cells.length; c++) {
      table.load(batch, c);
      this.factors = grown(this.factors, table.count);
      this.along = grown(this.along, table.size * table.count);
      this.residuals = grown(this.residuals, table.size * table.count);
      setting.space.loadUnknowns(batch.cells.items[c], unknowns);
      setting.sparsity.locate(unknowns, positions);

      const weights = this.weighted(batch);
      table.addProducts(mass.fill(0), weights, table.values, table.values);
      stiffness.fill(0);
      for (const slopes of table.slopes) table.addProducts(stiffness, weights, slopes, slopes);
      table.addMoments(basis.masses, unknowns, weights, table.values);
      scatter(basis.mass, positions, mass);
      if (basis.stiffness) scatter(basis.stiffness, positions, stiffness);

      for (const task of systems) this.addSystem(batch, task, setting.leading);
      for (const task of exacts) this.addExact(batch, task);
    }
  }

  private addSystem(batch: PointBatch, task: SystemTask, leading: number): void {
    const { table, block, scratch, along } = this;
    const { size, values } = table;
    const { share, system } = task;
    table.addMoments(system.load, this.unknowns, this.weighted(batch, task.source), values);

    table.slopesAlong(task.velocity, along);
    table.addProducts(scratch.fill(0), this.weighted(batch), values, along);
    for (let i = 0; i < size; i++) {
      for (let j = 0, at = i * size; j < size; j++, at++) {
        block[at] = leading * this.mass[at] + share * scratch[at] - (1 - share) * scratch[j * size + i];
      }
    }
    if (share > 0 && !task.hasUniformVelocity) {
      table.addProducts(block, this.weighted(batch, task.divergence, share), values, values);
    }
    if (task.hasUniformDiffusivity) addScaled(block, task.diffusivity[table.start], this.stiffness);
    else
      for (const slopes of table.slopes)
        table.addProducts(block, this.weighted(batch, task.diffusivity), slopes, slopes);

    if (system.streamlineMass) this.addStreamline(batch, task, leading, system.streamlineMass);
    scatter(system.matrix, this.positions, block);
  }

  private addStreamline(
    batch: PointBatch,
    task: SystemTask,
    leading: number,
    streamlineMass: Float64Array,
  ): void {
    const { table, along, residuals, scratch } = this;
    const { size, count, start, values, shapes } = table;
    const { diffusivity, divergence, velocity: w } = task;
    const nodeSpacing = shapes.simplex.size / shapes.basis.order;
    const factors = this.weighted(batch);
    table.slopesAlong(task.diffusivityGradient, residuals);
    for (let p = 0, point = start; p < count; p++, point++) {
      const speed = Math.hypot(w[0][point], w[1][point], w[2][point]);
      factors[p] *= streamlineTime(speed, diffusivity[point], nodeSpacing, leading);
      shapes.laplaciansAt(batch.barycentric, point, scratch);
      for (let j = 0, at = p; j < size; j++, at += count) {
        const diffusion = diffusivity[point] * scratch[j] + residuals[at];
        residuals[at] = (leading + divergence[point]) * values[at] + along[at] - diffusion;
      }
    }
    table.addProducts(this.block, factors, along, residuals);
    table.addProducts(scratch.fill(0), factors, along, values);
    scatter(streamlineMass, this.positions, scratch);
    for (let p = 0; p < count; p++) factors[p] *= task.source[start + p];
    table.addMoments(task.system.load, this.unknowns, factors, along);
  }

  private addExact(batch: PointBatch, { integrals, values, gradient }: ExactTask): void {
    const { table, unknowns, factors } = this;
    const { size, count, start } = table;
    const addDefect = (basis: Float64Array, exact: Float64Array, moments: Float64Array): number => {
      let square = 0;
      for (let p = 0; p < count; p++) {
        let defect = -exact[start + p];
        for (let i = 0; i < size; i++) defect += integrals.interpolant[unknowns[i]] * basis[i * count + p];
        factors[p] = batch.weights[start + p] * defect;
        square += factors[p] * defect;
      }
      table.addMoments(moments, unknowns, factors, basis);
      return square;
    };
    integrals.square += addDefect(table.values, values, integrals.moments);
    table.slopes.forEach(
      (slopes, axis) => (integrals.slopeSquare += addDefect(slopes, gradient[axis], integrals.slopeMoments)),
    );
  }

  /** The cell's quadrature weights, times a coefficient. Valid until the next call. */
  private weighted({ weights }: PointBatch, coefficient?: Float64Array, scale = 1): Float64Array {
    const { count, start } = this.table;
    for (let p = 0; p < count; p++)
      this.factors[p] = scale * weights[start + p] * (coefficient ? coefficient[start + p] : 1);
    return this.factors;
  }
}
