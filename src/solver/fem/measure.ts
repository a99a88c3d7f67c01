import { INSIDE, LOCATION_BITS } from '../../model/frame.ts';
import type { FieldRecord } from '../../model/run.ts';
import { addScaled, dot, range, sum } from '../arrays.ts';
import { SLOTS } from '../element/lagrange.ts';
import { ShapeFunctions } from '../element/shapeFunctions.ts';
import type { Outline } from '../geometry/outline.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { simplexRule } from '../quadrature/simplexRule.ts';
import type { ActiveSpace } from './activeSpace.ts';
import type { Sparsity } from './sparsity.ts';
import type { BasisIntegrals, ExactIntegrals, StepSetting } from './stepSystem.ts';

export interface Measurement {
  record: Omit<FieldRecord, 'probes'>;
  /** The integral of the field times each basis function. */
  moments: Float64Array;
}

/** Measures fields over the physical domain. */
export class Measure {
  private readonly shapes: ShapeFunctions;
  /** The basis at points inside a cell, where a field of higher order can have its extremes. */
  private readonly inner: Float64Array[];

  constructor(mesh: Mesh, order: number) {
    const { basis } = (this.shapes = new ShapeFunctions(mesh, order));
    const { barycentric, count } = simplexRule(mesh.dimension, 4);
    this.inner = range(order === 1 ? 0 : count).map((p) => {
      basis.evaluate(barycentric, SLOTS * p);
      return basis.values.slice();
    });
  }

  field(
    { space, sparsity }: StepSetting,
    basis: BasisIntegrals,
    outline: Outline,
    solution: Float64Array,
    exact?: ExactIntegrals,
  ): Measurement {
    const moments = sparsity.times(basis.mass, solution);
    const norms = {
      l2: root(dot(moments, solution)),
      ...(exact && errors(sparsity, basis, exact, solution)),
    };
    return { record: { mass: sum(moments), ...this.extremes(space, outline, solution), ...norms }, moments };
  }

  /** The mass in some of the domain's cells. */
  massIn(
    { domain, space }: Pick<StepSetting, 'domain' | 'space'>,
    solution: Float64Array,
    cells: Int32Array,
  ): number {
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

  private extremes(
    space: ActiveSpace,
    outline: Outline,
    solution: Float64Array,
  ): { min: number; max: number } {
    const { shapes, inner } = this;
    const { cellToUnknowns, band } = space;
    const local = new Float64Array(shapes.size);
    let [min, max] = [Infinity, -Infinity];
    for (let cell = 0; cell < band.cells.length; cell++) {
      if ((band.classes[cell] & LOCATION_BITS) !== INSIDE) continue;
      for (let i = 0; i < local.length + inner.length; i++) {
        const value =
          i < local.length
            ? (local[i] = solution[cellToUnknowns[cell * local.length + i]])
            : dot(local, inner[i - local.length]);
        if (value < min) min = value;
        if (value > max) max = value;
      }
    }
    for (let p = 0; p < outline.cells.length; p++) {
      const value = shapes.valueAt(
        space.loadValues(outline.cells[p], solution, local),
        outline.barycentric,
        p,
      );
      if (value < min) min = value;
      if (value > max) max = value;
    }
    return { min, max };
  }
}

function errors(
  sparsity: Sparsity,
  { mass, stiffness }: BasisIntegrals,
  exact: ExactIntegrals,
  solution: Float64Array,
): Pick<FieldRecord, 'errorL2' | 'errorH1'> {
  const deviation = solution.slice();
  addScaled(deviation, -1, exact.interpolant);
  const norm = (matrix: Float64Array, moments: Float64Array, square: number): number =>
    root(dot(deviation, sparsity.times(matrix, deviation)) + 2 * dot(deviation, moments) + square);
  return {
    errorL2: norm(mass, exact.moments, exact.square),
    errorH1: norm(stiffness!, exact.slopeMoments, exact.slopeSquare),
  };
}

// Round-off can leave the square of a vanishing norm just below zero.
function root(square: number): number {
  return Math.sqrt(Math.max(0, square));
}
