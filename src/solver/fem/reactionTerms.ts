import { differentiate } from '../../model/formula/derivative.ts';
import type { Evaluator } from '../../model/formula/evaluator.ts';
import { variablesOf } from '../../model/formula/expression.ts';
import type { Field } from '../../model/problem.ts';
import { grown } from '../arrays.ts';
import { ShapeFunctions } from '../element/shapeFunctions.ts';
import { type PointBatch, volumeBatches } from '../geometry/pointBatch.ts';
import type { Mesh } from '../mesh/mesh.ts';
import type { ActiveSpace } from './activeSpace.ts';
import type { Calculus } from './calculus.ts';
import { type StepSetting, streamlineTime } from './stepSystem.ts';
import { inSpace } from './fieldFormulas.ts';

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
  private readonly shapes: ShapeFunctions;
  private atPoints: Float64Array[];

  constructor(calculus: Calculus, mesh: Mesh, field: Field, group: Field[]) {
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
    this.shapes = new ShapeFunctions(mesh, method.order);
    this.atPoints = names.map(() => new Float64Array(0));
  }

  tangentAt({ domain, space, sparsity, leading }: StepSetting, solutions: Float64Array[]): Tangent {
    const { shapes, partners } = this;
    const { size, values } = shapes;
    const matrices = partners.map(() => sparsity.zeros());
    const losses = partners.map(() => new Float64Array(space.size));
    const load = new Float64Array(space.size);
    const blocks = partners.map(() => new Float64Array(size * size));
    const unknowns = new Int32Array(size);
    const tests = new Float64Array(size);
    let gain = 0;
    let growth = -Infinity;
    for (const batch of volumeBatches(domain.cut, domain.cells)) {
      const u = this.interpolate(space, batch, solutions);
      const [rate, ...rest] = this.evaluator.evaluate(domain.time, [...batch.coordinates, ...u], batch.count);
      const [diffusivity, wx, wy, wz] = rest.slice(partners.length);
      for (let c = 0; c < batch.cells.length; c++) {
        const nodeSpacing = shapes.simplex.load(batch.cells.items[c]).size / shapes.basis.order;
        space.loadUnknowns(batch.cells.items[c], unknowns);
        for (const block of blocks) block.fill(0);
        for (let p = batch.start(c); p < batch.ends.items[c]; p++) {
          const weight = batch.weights[p];
          shapes.moveTo(batch.barycentric, p);
          let time = 0;
          if (this.streamline) {
            time = streamlineTime(Math.hypot(wx[p], wy[p], wz[p]), diffusivity[p], nodeSpacing, leading);
            shapes.slopesAlong(wx[p], wy[p], wz[p], tests);
          }
          for (let i = 0; i < size; i++) tests[i] = weight * (values[i] + time * tests[i]);
          let offset = rate[p];
          for (let g = 0; g < partners.length; g++) {
            const slope = rest[g][p];
            const block = blocks[g];
            if (g === this.ownPartner && slope > growth) growth = slope;
            offset -= slope * u[g][p];
            for (let i = 0; i < size; i++) {
              for (let j = 0; j < size; j++) block[i * size + j] -= tests[i] * slope * values[j];
              losses[g][unknowns[i]] -= weight * slope * values[i];
            }
          }
          for (let i = 0; i < size; i++) load[unknowns[i]] += tests[i] * offset;
          gain += weight * offset;
        }
        for (let g = 0; g < blocks.length; g++) sparsity.addBlock(matrices[g], unknowns, blocks[g]);
      }
    }
    const byField = (items: Float64Array[]): (Float64Array | undefined)[] =>
      Array.from({ length: this.groupSize }, (_, g) => items[partners.indexOf(g)]);
    return { blocks: byField(matrices), load, losses: byField(losses), gain, growth };
  }

  private interpolate(space: ActiveSpace, batch: PointBatch, solutions: Float64Array[]): Float64Array[] {
    const { shapes } = this;
    const local = new Float64Array(shapes.size);
    this.atPoints = this.atPoints.map((values) => grown(values, batch.count));
    this.atPoints.forEach((values, g) => {
      for (let c = 0; c < batch.cells.length; c++) {
        space.loadValues(batch.cells.items[c], solutions[this.partners[g]], local);
        for (let p = batch.start(c); p < batch.ends.items[c]; p++)
          values[p] = shapes.valueAt(local, batch.barycentric, p);
      }
    });
    return this.atPoints;
  }
}
