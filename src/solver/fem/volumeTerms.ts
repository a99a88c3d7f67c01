import { InputError } from '../../model/errors.ts';
import type { Evaluator } from '../../model/formula/evaluator.ts';
import { constant } from '../../model/formula/expression.ts';
import type { Field, Form, Formula } from '../../model/problem.ts';
import { ShapeFunctions } from '../element/shapeFunctions.ts';
import type { Domain } from '../geometry/domain.ts';
import { type PointBatch, volumeBatches } from '../geometry/pointBatch.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { type Calculus, describePoint } from './calculus.ts';
import { type CellKernel, type Coefficients, generalKernel, linearKernel } from './cellKernel.ts';
import { addLocal, type FieldSystem, SHARE_ON_SOLUTION, type StepSetting } from './stepSystem.ts';

/** Pads a vector to the three entries that the kernels take. */
export function inSpace(vector: Formula[]): Formula[] {
  return vector.length === 3 ? vector : [...vector, { expression: constant(0), place: {} }];
}

/** The integrals over the domain: time derivative, transport, diffusion and a source that names no field. */
export class VolumeTerms {
  private readonly field: Field;
  private readonly form: Form;
  private readonly cellSize: number;
  private readonly streamline: boolean;
  private readonly evaluator: Evaluator;
  private readonly shapes: ShapeFunctions;
  private readonly kernel: CellKernel;

  constructor(calculus: Calculus, mesh: Mesh, field: Field, form: Form) {
    const { method, velocity, placeOf } = calculus.problem;
    const divergence = { expression: calculus.divergence(calculus.velocity), place: placeOf('velocity') };
    const source = calculus.reacts(field)
      ? { expression: constant(0), place: field.place }
      : calculus.sourceOf(field);
    const gradient = method.streamline ? inSpace(calculus.gradientOf(field.diffusivity)) : [];
    this.field = field;
    this.form = form;
    this.cellSize = mesh.cellSize;
    this.streamline = method.streamline;
    // What the user wrote comes before what is derived from it, so that an error names the origin.
    this.evaluator = calculus.evaluator([
      field.diffusivity,
      ...inSpace(velocity),
      divergence,
      source,
      ...gradient,
    ]);
    this.shapes = new ShapeFunctions(mesh, method.order);
    this.kernel = (method.order === 1 && !method.streamline ? linearKernel : generalKernel)(this.shapes);
  }

  /** `history` is the old solutions' part of the time derivative, where the form or streamline diffusion needs it. */
  addTo(
    system: FieldSystem,
    { domain, space, sparsity, leading }: StepSetting,
    history?: Float64Array,
  ): void {
    const { size, simplex } = this.shapes;
    const unknowns = new Int32Array(size);
    const integrals = {
      block: new Float64Array(size * size),
      load: new Float64Array(size),
      masses: new Float64Array(size),
    };
    const setting = {
      leading,
      shareOnSolution: SHARE_ON_SOLUTION[this.form],
      history: new Float64Array(size),
      integratesHistory: this.form !== 'conservative',
    };
    for (const batch of volumeBatches(domain.cut, domain.cells)) {
      const coefficients = this.coefficientsAt(domain.time, batch);
      this.survey(system.largest, domain.time, batch, coefficients);
      for (let p = 0; p < batch.count; p++) system.gain += batch.weights[p] * coefficients.source[p];
      for (let i = 0; i < batch.cells.length; i++) {
        const cell = batch.cells.items[i];
        simplex.load(cell);
        space.loadUnknowns(cell, unknowns);
        if (history) space.loadValues(cell, history, setting.history);
        this.kernel(batch, batch.start(i), batch.ends.items[i], coefficients, setting, integrals);
        sparsity.addBlock(system.matrix, unknowns, integrals.block);
        addLocal(system.load, unknowns, integrals.load);
        addLocal(system.masses, unknowns, integrals.masses);
      }
    }
  }

  largestPeclet({ time, cut, cells }: Domain): number {
    const largest = { diffusivity: 0, speed: 0, peclet: 0 };
    for (const batch of volumeBatches(cut, cells))
      this.survey(largest, time, batch, this.coefficientsAt(time, batch));
    return largest.peclet;
  }

  private coefficientsAt(time: number, { coordinates, count }: PointBatch): Coefficients {
    const values = this.evaluator.evaluate(time, coordinates, count);
    return {
      diffusivity: values[0],
      velocity: values.slice(1, 4),
      divergence: values[4],
      source: values[5],
      diffusivityGradient: this.streamline ? values.slice(6) : undefined,
    };
  }

  private survey(largest: FieldSystem['largest'], time: number, batch: PointBatch, at: Coefficients): void {
    const { diffusivity } = at;
    const [wx, wy, wz] = at.velocity;
    let [mostDiffusivity, speedSquared, ratioSquared] = [0, 0, 0];
    for (let p = 0; p < batch.count; p++) {
      const alpha = diffusivity[p];
      if (alpha < 0) throw this.negativeDiffusivity(time, alpha, describePoint(batch.coordinates, p));
      const squared = wx[p] * wx[p] + wy[p] * wy[p] + wz[p] * wz[p];
      if (alpha > mostDiffusivity) mostDiffusivity = alpha;
      if (squared > speedSquared) speedSquared = squared;
      if (squared > ratioSquared * alpha * alpha || (alpha === 0 && squared > 0))
        ratioSquared = squared / (alpha * alpha);
    }
    largest.diffusivity = Math.max(largest.diffusivity, mostDiffusivity);
    largest.speed = Math.max(largest.speed, Math.sqrt(speedSquared));
    largest.peclet = Math.max(largest.peclet, (Math.sqrt(ratioSquared) * this.cellSize) / 2);
  }

  private negativeDiffusivity(time: number, value: number, point: string): InputError {
    return new InputError({
      place: { ...this.field.diffusivity.place, time },
      cause: `The diffusivity is ${Number(value.toPrecision(3))} at ${point}, inside the domain.`,
      fix: 'Change the formula so that it is nowhere negative.',
    });
  }
}
