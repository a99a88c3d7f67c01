import type { Evaluator } from '../../../model/formula/evaluator.ts';
import { add, countOperations, type Expression, variablesOf } from '../../../model/formula/expression.ts';
import { IntList, range, sum } from '../../arrays.ts';
import { latticePoints } from '../../element/lattice.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import type { Rule } from '../../quadrature/rule.ts';
import type { Calculus } from '../calculus.ts';
import type { FieldExpressions } from '../fieldFormulas.ts';
import type { StepSetting, VolumeIntegrals } from '../stepSystem.ts';
import { type CellTerm, cellTerms, interpolantInputs, LEADING, soundness } from './cellTerms.ts';
import { SymbolicCell } from './symbolicCell.ts';

const BATCH_CELLS = 256;
/** Each quadrature point gets its own copy of the formulas. Past this many operations, compiling them does not pay. */
const MOST_OPERATIONS = 15_000;
/** Nor does it for a run of fewer cells times steps. */
const LEAST_CELL_STEPS = 40_000;

/**
 * Uncut cells, which are nearly all the work of a usual run. Their integrals are written as formulas of
 * the corners, so the formula compiler makes one vectorised loop of geometry, coefficients and quadrature.
 */
export class WholeCellKernel {
  private readonly mesh: Mesh;
  private readonly terms: CellTerm[];
  private readonly evaluator: Evaluator;
  /** The fields that have an exact solution. */
  private readonly measured: number[];
  /** The corners' coordinates, the interpolants, and the scheme's leading weight. */
  private readonly inputs: Float64Array[];
  /** A row for each node and for each entry of a block: where the batch's cells add to vectors and matrices. */
  private readonly unknowns: Int32Array;
  private readonly positions: Int32Array;

  /** Whether compiling pays for a problem. */
  static suits({ problem, axes }: Calculus, mesh: Mesh, fields: FieldExpressions[], rule: Rule): boolean {
    const { method, time, dimension } = problem;
    const size = latticePoints(dimension, method.order).length;
    const varies = (formula: Expression): number =>
      Number(axes.some((axis) => variablesOf(formula).has(axis)));
    const perPoint = fields.map(({ diffusivity, velocity, divergence, source, exact }) => {
      const products =
        method.order === 1
          ? 0
          : varies(add(...velocity)) * dimension + (varies(diffusivity) * dimension ** 2) / 2;
      const formulas = countOperations(add(diffusivity, divergence, source, ...velocity, ...(exact ?? [])));
      return formulas + 2 * size * (size * products + (exact ? 2 + dimension + dimension ** 2 : 1));
    });
    const operations = rule.count * perPoint.reduce((a, b) => a + b);
    return (
      !method.streamline && operations <= MOST_OPERATIONS && mesh.cellCount * time.steps >= LEAST_CELL_STEPS
    );
  }

  constructor(calculus: Calculus, mesh: Mesh, fields: FieldExpressions[], share: number, rule: Rule) {
    const cell = new SymbolicCell(calculus.axes, calculus.problem.method.order, rule);
    this.mesh = mesh;
    this.terms = cellTerms(cell, fields, share, mesh.cellSize);
    this.measured = range(fields.length).filter((f) => fields[f].exact);
    const names = [...cell.inputs, ...this.measured.flatMap((f) => interpolantInputs(cell, f)), LEADING];
    const outputs = [...this.terms.map(({ expression }) => expression), soundness(cell, fields, this.terms)];
    this.evaluator = calculus.evaluatorOf(
      names,
      outputs.map((expression) => ({ expression, place: {} })),
    );
    this.inputs = names.map(() => new Float64Array(BATCH_CELLS));
    this.unknowns = new Int32Array(cell.values.length * BATCH_CELLS);
    this.positions = new Int32Array(cell.values.length ** 2 * BATCH_CELLS);
  }

  /** Returns the cells that it leaves out, because a formula needs a limit taken there, or is at fault. */
  integrate(cells: Int32Array, setting: StepSetting, integrals: VolumeIntegrals): Int32Array {
    const { terms, inputs } = this;
    const leftOut = new IntList();
    inputs[inputs.length - 1].fill(setting.leading);
    for (let start = 0; start < cells.length; start += BATCH_CELLS) {
      const batch = cells.subarray(start, start + BATCH_CELLS);
      const count = batch.length;
      this.gather(batch, setting, integrals);
      const outputs = this.evaluator.evaluateRaw(setting.domain.time, inputs, count);
      if (!Number.isFinite(sum(outputs[terms.length].subarray(0, count)))) {
        for (const cell of batch) leftOut.push(cell);
        continue;
      }
      setting.sparsity.locateAll(this.unknowns, setting.space.nodes.perCell, count, this.positions);
      terms.forEach((term, t) => {
        if ('add' in term)
          return term.add(integrals, (term.kind === 'sum' ? sum : maximum)(outputs[t].subarray(0, count)));
        const places = term.kind === 'matrix' ? this.positions : this.unknowns;
        scatterRow(term.target(integrals), places, term.index * count, outputs[t], count);
      });
    }
    return leftOut.toArray();
  }

  private gather(cells: Int32Array, { space }: StepSetting, { exacts }: VolumeIntegrals): void {
    const { unknowns, inputs } = this;
    const { dimension } = this.mesh;
    const { cellToActive, cellToUnknowns, points } = space;
    const { perCell } = space.nodes;
    const count = cells.length;
    for (let c = 0; c < count; c++) {
      const first = cellToActive[cells[c]] * perCell;
      for (let i = 0; i < perCell; i++) unknowns[i * count + c] = cellToUnknowns[first + i];
    }
    let input = 0;
    // A cell's first nodes are its corners.
    for (let i = 0; i <= dimension; i++) {
      for (let axis = 0; axis < dimension; axis++)
        gatherRow(inputs[input++], unknowns, i * count, count, points, dimension, axis);
    }
    for (const f of this.measured) {
      for (let i = 0; i < perCell; i++)
        gatherRow(inputs[input++], unknowns, i * count, count, exacts[f]!.interpolant, 1, 0);
    }
  }
}

function gatherRow(
  target: Float64Array,
  places: Int32Array,
  row: number,
  count: number,
  values: Float64Array,
  stride: number,
  offset: number,
): void {
  for (let c = 0; c < count; c++) target[c] = values[places[row + c] * stride + offset];
}

function scatterRow(
  target: Float64Array,
  places: Int32Array,
  row: number,
  values: Float64Array,
  count: number,
): void {
  for (let c = 0; c < count; c++) target[places[row + c]] += values[c];
}

function maximum(values: Float64Array): number {
  let largest = -Infinity;
  for (let i = 0; i < values.length; i++) if (values[i] > largest) largest = values[i];
  return largest;
}
