import { InputError } from '../../model/errors.ts';
import { Evaluator } from '../../model/formula/evaluator.ts';
import type { SimplexMesh } from '../../model/frame.ts';
import type { Problem } from '../../model/problem.ts';
import type { NamedPoint } from '../../model/view.ts';
import { Simplex } from '../../solver/element/simplex.ts';
import { splitByAxis } from '../../solver/mesh/nodes.ts';

/** The formulas of a run's case that the viewer needs. */
export class CaseFormulas {
  private readonly problem: Problem;
  private readonly exact = new Map<string, Evaluator>();
  private readonly probes: { name: string; position: Evaluator }[];

  constructor(problem: Problem, mesh: SimplexMesh) {
    const { dimension, time, fields, probes } = problem;
    const scale = { length: new Simplex(mesh).load(0).size, time: (time.end - time.start) / time.steps };
    this.problem = problem;
    for (const { name, exact } of fields)
      if (exact) this.exact.set(name, new Evaluator([exact], ['x', 'y', 'z'].slice(0, dimension), scale));
    this.probes = probes.map(({ name, position }) => ({
      name,
      position: new Evaluator(position, [], scale),
    }));
  }

  /** `points` has three coordinates for each. NaN where the formula has no value, as may be outside the domain. */
  exactValues(field: string, time: number, points: Float64Array): Float64Array {
    const evaluator = this.exact.get(field);
    if (!evaluator) {
      throw new InputError({
        place: { key: `fields.${field}.exact` },
        cause: 'The run has no exact solution for this field.',
        fix: 'Add one to the case, and run it again.',
      });
    }
    const inputs = splitByAxis(points, 3).slice(0, this.problem.dimension);
    const count = points.length / 3;
    try {
      return evaluator.evaluate(time, inputs, count)[0].slice(0, count);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const [values] = evaluator.evaluateRaw(time, inputs, count);
      return values.slice(0, count).map((value) => (Number.isFinite(value) ? value : NaN));
    }
  }

  probesAt(time: number): NamedPoint[] {
    return this.probes.map(({ name, position }) => ({
      name,
      position: position.evaluate(time, [], 1).map((values) => values[0]),
    }));
  }
}
