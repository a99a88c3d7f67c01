import type { FieldRecord } from '../../model/run.ts';
import { dot, sum } from '../arrays.ts';
import { ShapeFunctions } from '../element/shapeFunctions.ts';
import type { CutMesh } from '../geometry/cutMesh.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { loadCellValues, type Nodes } from '../mesh/nodes.ts';
import type { Floats, RepeatingRows } from '../wasm/generated.ts';
import { RangeFinder } from './fieldRange.ts';
import type { ExactIntegrals, StepSetting } from './stepSystem.ts';

export interface Measurement {
  record: Omit<FieldRecord, 'probes'>;
  /** The integral of the field times each basis function. */
  moments: Floats;
}

interface NormMatrices {
  mass: RepeatingRows;
  stiffness?: Floats;
}

/** Measures fields over the physical domain. */
export class Measure {
  private readonly shapes: ShapeFunctions;
  private readonly extremes: RangeFinder;

  constructor(mesh: Mesh, order: number) {
    this.shapes = new ShapeFunctions(mesh, order);
    this.extremes = new RangeFinder(this.shapes.basis);
  }

  field(
    setting: StepSetting,
    matrices: NormMatrices,
    values: Float64Array,
    exact?: ExactIntegrals,
  ): Measurement {
    const { arena, size } = setting.space;
    const solution = arena.copyOf(values);
    const moments = setting.sparsity.times(matrices.mass, solution);
    const norms = {
      l2: root(arena.kernels.dot(size, moments, solution)),
      ...(exact && errors(setting, matrices, exact, solution)),
    };
    return { record: { mass: sum(moments), ...this.extremes.find(setting, solution), ...norms }, moments };
  }

  /** The mass in some of the domain's cells, of a field that is given at all the nodes. */
  massIn(cut: CutMesh, nodes: Nodes, field: Float64Array, cells: Int32Array): number {
    const local = new Float64Array(this.shapes.size);
    let mass = 0;
    for (const cell of cells) {
      const { barycentric, weights, count } = cut.volumeRule(cell);
      loadCellValues(field, nodes, cell, local);
      const values = Float64Array.from({ length: count }, (_, p) =>
        this.shapes.valueAt(local, barycentric, p),
      );
      mass += this.shapes.simplex.load(cell).volume * dot(values, weights);
    }
    return mass;
  }
}

function errors(
  { sparsity, space: { arena } }: StepSetting,
  { mass, stiffness }: NormMatrices,
  exact: ExactIntegrals,
  solution: Float64Array,
): Pick<FieldRecord, 'errorL2' | 'errorH1'> {
  return arena.borrow(() => {
    const deviation = arena.copyOf(solution);
    arena.kernels.addScaled(deviation.length, deviation, -1, exact.interpolant);
    const onDeviation = (vector: Floats): number => arena.kernels.dot(deviation.length, deviation, vector);
    const norm = (matrix: Floats | RepeatingRows, moments: Floats, square: number): number =>
      root(onDeviation(sparsity.times(matrix, deviation)) + 2 * onDeviation(moments) + square);
    return {
      errorL2: norm(mass, exact.moments, exact.squares[0]),
      errorH1: norm(stiffness!, exact.slopeMoments, exact.squares[1]),
    };
  });
}

// Round-off can leave the square of a vanishing norm just below zero.
function root(square: number): number {
  return Math.sqrt(Math.max(0, square));
}
