import { differentiate } from '../../model/formula/derivative.ts';
import type { Evaluator } from '../../model/formula/evaluator.ts';
import { variablesOf } from '../../model/formula/expression.ts';
import type { Field } from '../../model/problem.ts';
import { dot, range } from '../arrays.ts';
import type { Floats } from '../wasm/generated.ts';
import type { Calculus } from './calculus.ts';
import { DomainPoints } from './domainPoints.ts';
import { inSpace } from './fieldFormulas.ts';
import type { StepSetting } from './stepSystem.ts';
import { tablesFor } from './tables.ts';

/** A reaction, replaced by its tangent at the current solution. Entries by field are absent where they are zero. */
export interface Tangent {
  /** To be added to the matrix: the negated derivative by each field of the group. */
  blocks: (Float64Array | undefined)[];
  load: Float64Array;
  /** The net production is `gain` less the sum of `losses[g] . u[g]`. */
  losses: (Float64Array | undefined)[];
  gain: number;
  /** The greatest derivative by the field itself. */
  growth: number;
}

/** The integrals of a source that names fields. */
export class ReactionTerms {
  readonly isLinear: boolean;
  private readonly groupSize: number;
  /** The positions in the group of the fields that the source names. */
  private readonly partners: number[];
  private readonly ownPartner: number;
  private readonly streamline: boolean;
  private readonly evaluator: Evaluator;

  constructor(calculus: Calculus, field: Field, group: Field[]) {
    const { method, velocity } = calculus.problem;
    const source = calculus.sourceOf(field);
    const names = group.map(({ name }) => name).filter((name) => variablesOf(source.expression).has(name));
    const slopes = names.map((name) => ({
      expression: differentiate(source.expression, name),
      place: source.place,
    }));
    const forStreamline = method.streamline ? [field.diffusivity, ...inSpace(velocity)] : [];
    this.isLinear = slopes.every(({ expression }) =>
      names.every((name) => !variablesOf(expression).has(name)),
    );
    this.groupSize = group.length;
    this.partners = names.map((name) => group.findIndex((member) => member.name === name));
    this.ownPartner = names.indexOf(field.name);
    this.streamline = method.streamline;
    this.evaluator = calculus.evaluator([source, ...slopes, ...forStreamline], names);
  }

  /** The tangent lies outside the arena, so that it outlasts the linear solves. */
  tangentAt({ domain, space, sparsity, leading }: StepSetting, solutions: Float64Array[]): Tangent {
    const { partners } = this;
    const { arena } = space;
    const { kernels } = arena;
    return arena.borrow(() => {
      const points = new DomainPoints(domain.cut, space);
      const { batch } = points;
      const { tables, cell } = tablesFor(space, batch, false);
      const count = partners.length;
      const table = arena.floats((2 * count + 5) * batch.stride);
      const rows = range(2 * count + 5).map((row) => table.subarray(row * batch.stride));
      const [samples, outputs] = [rows.slice(0, count), rows.slice(count)];
      const [rate, ...slopes] = outputs;
      const [diffusivity, velocity] = slopes.slice(count);
      const nodal = partners.map((g) => arena.copyOf(solutions[g]));
      const matrices = partners.map(() => arena.zeros(sparsity.pattern.columns.length));
      const [load, ...losses] = range(count + 1).map(() => arena.zeros(space.size));
      const shared = {
        streamline: Number(this.streamline),
        diffusivity,
        velocity,
        positions: sparsity.locateCells(),
      };
      const constant = arena.floats(batch.stride);
      const integrate = (coefficient: Floats, vector: Floats, matrix?: Floats): void => {
        const reaction = {
          ...shared,
          isSlope: Number(!!matrix),
          coefficient,
          matrix: matrix ?? vector,
          vector,
        };
        kernels.integrateReaction(space, batch, tables, reaction, leading, cell);
      };

      let [gain, growth] = [0, -Infinity];
      points.forEachBatch((hasNewRule) => {
        if (hasNewRule) kernels.tabulate(batch, tables);
        nodal.forEach((values, g) => kernels.sampleField(space, batch, tables, values, samples[g]));
        this.evaluator.evaluate(domain.time, [...points.coordinates, ...samples], points.count, outputs);
        const rest = arena.copy(rate.subarray(0, points.count), constant.subarray(0, points.count));
        samples.forEach((values, g) => {
          subtractProducts(rest, slopes[g], values);
          integrate(slopes[g], losses[g], matrices[g]);
        });
        integrate(rest, load);
        gain += dot(rest, batch.weights);
        if (this.ownPartner >= 0) growth = greatest(slopes[this.ownPartner], points.count, growth);
      });
      const byField = (items: Floats[]): (Float64Array | undefined)[] =>
        range(this.groupSize).map((g) => items[partners.indexOf(g)]?.slice());
      return { blocks: byField(matrices), load: load.slice(), losses: byField(losses), gain, growth };
    });
  }
}

function subtractProducts(target: Float64Array, a: Float64Array, b: Float64Array): void {
  for (let p = 0; p < target.length; p++) target[p] -= a[p] * b[p];
}

function greatest(values: Float64Array, count: number, least: number): number {
  let most = least;
  for (let p = 0; p < count; p++) if (values[p] > most) most = values[p];
  return most;
}
