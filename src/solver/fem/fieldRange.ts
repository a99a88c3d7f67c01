import { gather, range } from '../arrays.ts';
import { type LagrangeBasis, SLOTS } from '../element/lagrange.ts';
import type { Domain } from '../geometry/domain.ts';
import { simplexRule } from '../quadrature/simplexRule.ts';
import type { Floats } from '../wasm/generated.ts';
import { type ActiveSpace, IN_WHOLE_CELL } from './activeSpace.ts';
import type { StepSetting } from './stepSystem.ts';

/** Finds a field's least and greatest value in the domain: exactly at order 1 on a linear cut, and else by samples. */
export class RangeFinder {
  private readonly basis: LagrangeBasis;
  /** Each basis function at 6 or 14 points inside a cell, where a field of higher order can have its extremes. */
  private readonly inner: Float64Array;
  private readonly local: Float64Array;
  private readonly point = new Float64Array(SLOTS);
  private readonly bounds = new Float64Array(2);

  constructor(basis: LagrangeBasis) {
    const { barycentric, count } = simplexRule(basis.dimension, 4);
    this.basis = basis;
    this.local = new Float64Array(basis.size);
    const samples = range(basis.order === 1 ? 0 : count).map((p) => {
      basis.evaluate(barycentric, SLOTS * p);
      return [...basis.values];
    });
    this.inner = Float64Array.from(range(basis.size).flatMap((i) => samples.map((values) => values[i])));
  }

  find({ domain, space }: StepSetting, field: Floats): { min: number; max: number } {
    const { arena, size, wholeCells, cutCells } = space;
    const { kernels } = arena;
    const { inner, basis } = this;
    const isLinear = basis.order === 1 && !domain.cut.rules.curved;
    arena.borrow(() => {
      const bounds = arena.copyOf(Float64Array.of(Infinity, -Infinity));
      kernels.includeNodes(size, field, space.unknownToLocation, IN_WHOLE_CELL, bounds);
      if (inner.length > 0)
        kernels.includeSamples(
          space,
          wholeCells.length,
          wholeCells,
          field,
          inner.length / basis.size,
          arena.copyOf(inner),
          bounds,
        );
      if (isLinear) {
        const levelSet = gather(domain.cut.levelSet, space.unknownToNode, arena.floats(size));
        kernels.includeCutCorners(space, cutCells.length, cutCells, field, levelSet, bounds);
      }
      this.bounds.set(bounds);
    });
    if (!isLinear) this.sampleCutCells(domain, space, field);
    return { min: this.bounds[0], max: this.bounds[1] };
  }

  private include(value: number): void {
    const { bounds } = this;
    if (value < bounds[0]) bounds[0] = value;
    if (value > bounds[1]) bounds[1] = value;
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
    point.fill(0);
    point[from] = 1 - share;
    point[to] = share;
    return basis.interpolate(local, point);
  }
}
