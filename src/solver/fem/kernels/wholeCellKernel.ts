import type { Evaluator } from '../../../model/formula/evaluator.ts';
import { add, countOperations } from '../../../model/formula/expression.ts';
import { IntList, range, sum } from '../../arrays.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import type { Rule } from '../../quadrature/rule.ts';
import type { Calculus } from '../calculus.ts';
import type { FieldExpressions } from '../fieldFormulas.ts';
import type { StepSetting, VolumeIntegrals } from '../stepSystem.ts';
import { type CellTerm, cellTerms, interpolantInput, LEADING, soundness } from './cellTerms.ts';
import { SymbolicCell } from './symbolicCell.ts';

const BATCH_CELLS = 256;
/** Each quadrature point gets its own copy of the formulas. Past this many operations, compiling them does not pay. */
const MOST_OPERATIONS = 12_000;

/**
 * Uncut cells of order 1, which are nearly all the work of a usual run. Their integrals are written as formulas of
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
  /** A row for each corner and for each entry of a block: where the batch's cells add to vectors and matrices. */
  private readonly unknowns: Int32Array;
  private readonly positions: Int32Array;

  static suits(fields: FieldExpressions[], rule: Rule): boolean {
    const all = fields.flatMap(({ diffusivity, velocity, divergence, source, exact = [] }) => [
      diffusivity,
      divergence,
      source,
      ...velocity,
      ...exact,
    ]);
    return countOperations(add(...all)) * rule.count <= MOST_OPERATIONS;
  }

  constructor(calculus: Calculus, mesh: Mesh, fields: FieldExpressions[], share: number, rule: Rule) {
    const cell = new SymbolicCell(calculus.axes, rule);
    this.mesh = mesh;
    this.terms = cellTerms(cell, fields, share, mesh.cellSize);
    this.measured = range(fields.length).filter((f) => fields[f].exact);
    const names = [
      ...cell.inputs,
      ...this.measured.flatMap((f) => cell.corners.map((i) => interpolantInput(f, i))),
      LEADING,
    ];
    const outputs = [...this.terms.map(({ expression }) => expression), soundness(cell, fields, this.terms)];
    this.evaluator = calculus.evaluatorOf(
      names,
      outputs.map((expression) => ({ expression, place: {} })),
    );
    this.inputs = names.map(() => new Float64Array(BATCH_CELLS));
    this.unknowns = new Int32Array(cell.corners.length * BATCH_CELLS);
    this.positions = new Int32Array(cell.corners.length ** 2 * BATCH_CELLS);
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
      setting.sparsity.locateAll(this.unknowns, this.mesh.dimension + 1, count, this.positions);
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
    const count = cells.length;
    const corners = dimension + 1;
    for (let c = 0; c < count; c++) {
      const first = cellToActive[cells[c]] * corners;
      for (let i = 0; i < corners; i++) unknowns[i * count + c] = cellToUnknowns[first + i];
    }
    for (let i = 0; i < corners; i++) {
      for (let axis = 0; axis < dimension; axis++)
        gatherRow(inputs[i * dimension + axis], unknowns, i * count, count, points, dimension, axis);
      this.measured.forEach((f, k) => {
        gatherRow(
          inputs[corners * (dimension + k) + i],
          unknowns,
          i * count,
          count,
          exacts[f]!.interpolant,
          1,
          0,
        );
      });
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
