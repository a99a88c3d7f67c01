import { range } from '../arrays.ts';
import { type LagrangeBasis, SLOTS } from '../element/lagrange.ts';
import type { Domain } from '../geometry/domain.ts';
import { simplexRule } from '../quadrature/simplexRule.ts';
import { type ActiveSpace, IN_WHOLE_CELL } from './activeSpace.ts';
import type { StepSetting } from './stepSystem.ts';

/** Finds a field's least and greatest value in the domain: exactly at order 1 on a linear cut, and else by samples. */
export class RangeFinder {
  private readonly basis: LagrangeBasis;
  /** The basis at points inside a cell, where a field of higher order can have its extremes. */
  private readonly inner: Float64Array;
  private readonly local: Float64Array;
  private readonly point = new Float64Array(SLOTS);
  private readonly bounds = new Float64Array(2);

  constructor(basis: LagrangeBasis) {
    const { barycentric, count } = simplexRule(basis.dimension, 4);
    this.basis = basis;
    this.local = new Float64Array(basis.size);
    this.inner = Float64Array.from(
      range(basis.order === 1 ? 0 : count).flatMap((p) => {
        basis.evaluate(barycentric, SLOTS * p);
        return [...basis.values];
      }),
    );
  }

  find({ domain, space }: StepSetting, solution: Float64Array): { min: number; max: number } {
    this.bounds.set([Infinity, -Infinity]);
    this.sampleNodes(space, solution);
    if (this.inner.length > 0) this.sampleWholeCells(space, solution);
    this.sampleCutCells(domain, space, solution);
    return { min: this.bounds[0], max: this.bounds[1] };
  }

  private include(value: number): void {
    const { bounds } = this;
    if (value < bounds[0]) bounds[0] = value;
    if (value > bounds[1]) bounds[1] = value;
  }

  private sampleNodes({ unknownToLocation }: ActiveSpace, solution: Float64Array): void {
    for (let i = 0; i < solution.length; i++)
      if (unknownToLocation[i] === IN_WHOLE_CELL) this.include(solution[i]);
  }

  private sampleWholeCells({ wholeCells, unknowns, perCell }: ActiveSpace, solution: Float64Array): void {
    const { inner, local } = this;
    for (let c = 0; c < wholeCells.length; c++) {
      for (let i = 0; i < perCell; i++) local[i] = solution[unknowns[wholeCells[c] * perCell + i]];
      for (let at = 0; at < inner.length;) {
        let value = 0;
        for (let i = 0; i < perCell; i++) value += local[i] * inner[at++];
        this.include(value);
      }
    }
  }

  /** At the level set's nodes within the domain, and on the boundary. */
  private sampleCutCells({ cut, cutCells }: Domain, space: ActiveSpace, solution: Float64Array): void {
    const { basis, local } = this;
    const { basis: geometry, curved } = cut.rules;
    for (let c = 0; c < cutCells.length; c++) {
      space.loadValues(cutCells[c], solution, local);
      const surface = curved && cut.surfaceRule(cutCells[c]);
      for (let p = 0; surface && p < surface.count; p++)
        this.include(basis.interpolate(local, surface.barycentric, SLOTS * p));
      const values = cut.levelSetIn(cutCells[c]);
      for (let node = 0; node < geometry.size; node++) {
        if (values[node] > 0) continue;
        this.include(
          node <= basis.dimension ? local[node] : basis.interpolate(local, geometry.nodes, SLOTS * node),
        );
        for (let other = 0; !curved && other < geometry.size; other++) {
          if (values[other] > 0)
            this.include(this.onEdge(node, other, values[node] / (values[node] - values[other])));
        }
      }
    }
  }

  private onEdge(from: number, to: number, share: number): number {
    const { basis, local, point } = this;
    if (basis.order === 1) return (1 - share) * local[from] + share * local[to];
    point.fill(0);
    point[from] = 1 - share;
    point[to] = share;
    return basis.interpolate(local, point);
  }
}
