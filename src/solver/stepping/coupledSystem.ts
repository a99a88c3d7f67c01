import { addScaled, dot, range } from '../arrays.ts';
import { solveDense } from '../element/dense.ts';
import type { Tangent } from '../fem/reactionTerms.ts';
import { product } from '../fem/sparsity.ts';
import type { FieldSystem, StepSetting } from '../fem/stepSystem.ts';
import type { SparseMatrix } from '../linalg/types.ts';

/** The linear system of a group of fields, whose unknowns alternate, and the balance of each field's mass. */
export class CoupledSystem {
  readonly matrix: SparseMatrix;
  readonly load: Float64Array;
  /** The integral of each basis function. */
  readonly masses: Float64Array;
  private readonly fields: FieldSystem[];
  private readonly tangents: (Tangent | undefined)[];
  private readonly leading: number;

  constructor(
    { sparsity, leading }: StepSetting,
    masses: Float64Array,
    fields: FieldSystem[],
    tangents: (Tangent | undefined)[],
  ) {
    this.masses = masses;
    this.fields = fields;
    this.tangents = tangents;
    this.leading = leading;
    this.matrix = sparsity.matrixOf(
      fields.map((field, f) =>
        fields.map((_, g) => (f === g ? plus(field.matrix, tangents[f]?.blocks[g]) : tangents[f]?.blocks[g])),
      ),
    );
    this.load = interleave(fields.map((field, f) => plus(field.load, tangents[f]?.load)));
  }

  residualNorm(solution: Float64Array): number {
    const residual = product(this.matrix, solution);
    addScaled(residual, -1, this.load);
    return Math.sqrt(dot(residual, residual));
  }

  /** A vector that is `values` in one field and zero in the others. */
  inField(field: number, values: Float64Array): Float64Array {
    return interleave(this.fields.map((_, f) => (f === field ? values : new Float64Array(values.length))));
  }

  /** For each field, how much faster its mass changes than its sources and inflow account for. */
  imbalances(solution: Float64Array, massRates: number[]): number[] {
    const { fields, tangents } = this;
    return this.outflows(solution).map(
      (rate, f) => rate + massRates[f] - fields[f].gain - (tangents[f]?.gain ?? 0),
    );
  }

  /** Adds to the solution the multiples of the directions, one for each field, that end the imbalances. Returns them. */
  balance(solution: Float64Array, directions: Float64Array[], massRates: number[]): number[] {
    const responses = directions.map((direction) => this.outflows(direction));
    const multiples = solveDense(
      this.fields.map((_, f) => responses.map((response) => response[f])),
      this.imbalances(solution, massRates).map((imbalance) => [-imbalance]),
    ).flat();
    directions.forEach((direction, f) => addScaled(solution, multiples[f], direction));
    return multiples;
  }

  /** For each field, the part of its imbalance that is linear in the solution. */
  private outflows(solution: Float64Array): number[] {
    const parts = separate(solution, this.fields.length);
    return this.fields.map(({ loss }, f) =>
      (this.tangents[f]?.losses ?? []).reduce(
        (total, losses, g) => total + (losses ? dot(losses, parts[g]) : 0),
        dot(loss, parts[f]) + this.leading * dot(this.masses, parts[f]),
      ),
    );
  }
}

function plus(values: Float64Array, more?: Float64Array): Float64Array {
  if (!more) return values;
  const total = values.slice();
  addScaled(total, 1, more);
  return total;
}

export function interleave(fields: Float64Array[]): Float64Array {
  if (fields.length === 1) return fields[0];
  const joined = new Float64Array(fields.length * fields[0].length);
  fields.forEach((values, f) => {
    for (let i = 0; i < values.length; i++) joined[i * fields.length + f] = values[i];
  });
  return joined;
}

export function separate(joined: Float64Array, fields: number): Float64Array[] {
  if (fields === 1) return [joined];
  return range(fields).map((f) => {
    const values = new Float64Array(joined.length / fields);
    for (let i = 0; i < values.length; i++) values[i] = joined[i * fields + f];
    return values;
  });
}
