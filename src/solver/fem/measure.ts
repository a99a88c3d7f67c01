import type { FieldRecord } from '../../model/run.ts';
import { dot, sum } from '../arrays.ts';
import { ShapeFunctions } from '../element/shapeFunctions.ts';
import type { CutMesh } from '../geometry/cutMesh.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { loadCellValues, type Nodes } from '../mesh/nodes.ts';
import type { Floats, Integers, RepeatingRows } from '../wasm/generated.ts';
import { type ActiveSpace, SHAPE_LENGTH } from './activeSpace.ts';
import { RangeFinder } from './fieldRange.ts';
import type { BasisIntegrals, ExactIntegrals, StepSetting } from './stepSystem.ts';

export interface Measurement {
  record: Omit<FieldRecord, 'probes'>;
  /** The integral of the field times each basis function. */
  moments: Floats;
}

interface Metric extends Pick<BasisIntegrals, 'stiffness' | 'cutVolumes'> {
  mass: RepeatingRows;
}

/** Measures fields over the physical domain. */
export class Measure {
  private readonly shapes: ShapeFunctions;
  private readonly extremes: RangeFinder;

  constructor(mesh: Mesh, order: number) {
    this.shapes = new ShapeFunctions(mesh, order);
    this.extremes = new RangeFinder(this.shapes.basis);
  }

  field(setting: StepSetting, metric: Metric, values: Float64Array, exact?: ExactIntegrals): Measurement {
    const { arena, size } = setting.space;
    const solution = arena.copyOf(values);
    const moments = setting.sparsity.times(metric.mass, solution);
    const norms = {
      l2: root(arena.kernels.dot(size, moments, solution)),
      ...(exact && errors(setting, metric, exact, solution)),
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
  { sparsity, space }: StepSetting,
  { mass, stiffness, cutVolumes }: Metric,
  exact: ExactIntegrals,
  solution: Float64Array,
): Pick<FieldRecord, 'errorL2' | 'errorH1'> {
  const { arena } = space;
  return arena.borrow(() => {
    const deviation = arena.copyOf(solution);
    arena.kernels.addScaled(deviation.length, deviation, -1, exact.interpolant);
    const onDeviation = (vector: Floats): number => arena.kernels.dot(deviation.length, deviation, vector);
    const square = onDeviation(sparsity.times(mass, deviation));
    const slopeSquare = stiffness
      ? onDeviation(sparsity.times(stiffness, deviation))
      : squaredSlope(space, cutVolumes, deviation);
    return {
      errorL2: root(square + 2 * onDeviation(exact.moments) + exact.squares[0]),
      errorH1: root(slopeSquare + 2 * onDeviation(exact.slopeMoments) + exact.squares[1]),
    };
  });
}

/** At order 1. */
function squaredSlope(space: ActiveSpace, cutVolumes: Floats, values: Floats): number {
  const { arena, wholeCells, cutCells } = space;
  const room = arena.floats(SHAPE_LENGTH);
  const over = (cells: Integers, isWhole: number): number =>
    arena.kernels.integrateSquaredSlope(space, cells.length, cells, isWhole, cutVolumes, values, room);
  return over(wholeCells, 1) + over(cutCells, 0);
}

// Round-off can leave the square of a vanishing norm just below zero.
function root(square: number): number {
  return Math.sqrt(Math.max(0, square));
}
