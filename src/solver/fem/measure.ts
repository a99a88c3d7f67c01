import { CUT } from '../../model/frame.ts';
import type { Evaluator } from '../../model/formula/evaluator.ts';
import type { Field } from '../../model/problem.ts';
import type { FieldRecord } from '../../model/run.ts';
import { dot, sum } from '../arrays.ts';
import { ShapeFunctions } from '../element/shapeFunctions.ts';
import type { Domain } from '../geometry/domain.ts';
import { volumeBatches } from '../geometry/pointBatch.ts';
import type { Mesh } from '../mesh/mesh.ts';
import type { ActiveSpace } from './activeSpace.ts';
import type { Calculus } from './calculus.ts';

export interface Measurement {
  record: Omit<FieldRecord, 'probes'>;
  volume: number;
  /** The integral of the field times each basis function. */
  moments: Float64Array;
}

/** Integrates one field over the physical domain. */
export class FieldMeasure {
  private readonly shapes: ShapeFunctions;
  /** The exact solution and its gradient. */
  private readonly exact?: Evaluator;

  constructor(calculus: Calculus, mesh: Mesh, { exact }: Field) {
    this.shapes = new ShapeFunctions(mesh, calculus.problem.method.order);
    if (exact) this.exact = calculus.evaluator([exact, ...calculus.gradientOf(exact)]);
  }

  measure(domain: Domain, space: ActiveSpace, solution: Float64Array): Measurement {
    const { shapes } = this;
    const { size, values } = shapes;
    const { dimension, order } = shapes.basis;
    const unknowns = new Int32Array(size);
    const local = new Float64Array(size);
    const gradient = new Float64Array(3);
    const moments = new Float64Array(space.size);
    let { min, max } = this.nodalExtremes(domain, space, solution);
    let [volume, squares, errorSquares, slopeErrorSquares] = [0, 0, 0, 0];
    for (const batch of volumeBatches(domain.cut, domain.cells)) {
      const exact = this.exact?.evaluate(domain.time, batch.coordinates, batch.count);
      for (let c = 0; c < batch.cells.length; c++) {
        const cell = batch.cells.items[c];
        shapes.simplex.load(cell);
        space.loadUnknowns(cell, unknowns);
        space.loadValues(cell, solution, local);
        for (let start = batch.start(c), p = start; p < batch.ends.items[c]; p++) {
          const weight = batch.weights[p];
          shapes.moveTo(batch.barycentric, p);
          const value = shapes.valueOf(local);
          if (value < min) min = value;
          if (value > max) max = value;
          squares += weight * value * value;
          for (let i = 0; i < size; i++) moments[unknowns[i]] += weight * value * values[i];
          if (!exact) continue;
          errorSquares += weight * (value - exact[0][p]) ** 2;
          for (let axis = 0; axis < dimension; axis++) {
            if (order > 1 || p === start) gradient[axis] = shapes.slopeOf(local, axis);
            slopeErrorSquares += weight * (gradient[axis] - exact[axis + 1][p]) ** 2;
          }
        }
      }
      volume += sum(batch.weights.subarray(0, batch.count));
    }
    const errors = this.exact && { errorL2: Math.sqrt(errorSquares), errorH1: Math.sqrt(slopeErrorSquares) };
    return { record: { mass: sum(moments), min, max, l2: Math.sqrt(squares), ...errors }, volume, moments };
  }

  /** The mass in some of the domain's cells. */
  massIn(domain: Domain, space: ActiveSpace, solution: Float64Array, cells: Int32Array): number {
    const local = new Float64Array(this.shapes.size);
    let mass = 0;
    for (const cell of cells) {
      const { barycentric, weights, count } = domain.cut.volumeRule(cell);
      space.loadValues(cell, solution, local);
      const values = Float64Array.from({ length: count }, (_, p) =>
        this.shapes.valueAt(local, barycentric, p),
      );
      mass += this.shapes.simplex.load(cell).volume * dot(values, weights);
    }
    return mass;
  }

  // At order 1 the extremes lie at these points; at higher orders the quadrature points add to the search.
  private nodalExtremes(
    { cut, cells }: Domain,
    space: ActiveSpace,
    solution: Float64Array,
  ): { min: number; max: number } {
    const { shapes } = this;
    const local = new Float64Array(shapes.size);
    let [min, max] = [Infinity, -Infinity];
    const include = (value: number): void => {
      if (value < min) min = value;
      if (value > max) max = value;
    };
    for (let c = 0; c < cells.length; c++) {
      space.loadValues(cells[c], solution, local);
      if (cut.locations[cells[c]] !== CUT) {
        for (let i = 0; i < local.length; i++) include(local[i]);
        continue;
      }
      const { barycentric, count } = cut.outline(cells[c]);
      for (let p = 0; p < count; p++) include(shapes.valueAt(local, barycentric, p));
    }
    return { min, max };
  }
}
