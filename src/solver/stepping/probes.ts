import type { Evaluator } from '../../model/formula/evaluator.ts';
import type { FieldRecord } from '../../model/run.ts';
import { findInDomain } from '../analysis/pointValues.ts';
import { LagrangeBasis } from '../element/lagrange.ts';
import type { ActiveSpace } from '../fem/activeSpace.ts';
import type { Calculus } from '../fem/calculus.ts';
import type { Domain } from '../geometry/domain.ts';
import { CellLocator } from '../mesh/locator.ts';
import type { Mesh } from '../mesh/mesh.ts';

export class Probes {
  private readonly probes: { name: string; position: Evaluator }[];
  private readonly basis: LagrangeBasis;
  private locator?: CellLocator;

  constructor(calculus: Calculus, mesh: Mesh) {
    const { probes, method } = calculus.problem;
    this.probes = probes.map(({ name, position }) => ({
      name,
      position: calculus.evaluatorOf([], position),
    }));
    this.basis = new LagrangeBasis(mesh.dimension, method.order);
  }

  read({ time, cut }: Domain, space: ActiveSpace, solution: Float64Array): FieldRecord['probes'] {
    const local = new Float64Array(this.basis.size);
    const entries = this.probes.map(({ name, position }): [string, number | null] => {
      const locator = (this.locator ??= new CellLocator(cut.mesh));
      const [x, y, z = 0] = position.evaluate(time, [], 1).map((values) => values[0]);
      const cell = findInDomain(cut, locator, x, y, z);
      return [
        name,
        cell < 0
          ? null
          : this.basis.interpolate(space.loadValues(cell, solution, local), locator.barycentric),
      ];
    });
    return Object.fromEntries(entries);
  }
}
