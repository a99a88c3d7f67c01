import type { Dimension } from '../../model/problem.ts';
import { BernsteinForm } from '../element/bernstein.ts';
import { LagrangeBasis } from '../element/lagrange.ts';
import { CurvedCut } from '../quadrature/curvedCut.ts';
import { type Cutter, LinearCut } from '../quadrature/linearCut.ts';
import { Rule } from '../quadrature/rule.ts';
import { simplexRule } from '../quadrature/simplexRule.ts';

/** The quadrature that one geometry order and one degree of exactness call for. Returned rules are overwritten. */
export class CutRules {
  /** The basis of the level set. */
  readonly basis: LagrangeBasis;
  readonly bernstein: BernsteinForm;
  readonly wholeCell: Rule;
  readonly linear: LinearCut;
  /** Absent at geometry order 1. */
  readonly curved?: CurvedCut;
  private readonly wholeFacet: Rule;
  private readonly facetCutter: Cutter;
  private readonly onFacet = new Rule();
  private readonly inCell = new Rule();

  constructor(dimension: Dimension, geometryOrder: number, degree: number) {
    this.basis = new LagrangeBasis(dimension, geometryOrder);
    this.bernstein = new BernsteinForm(dimension, geometryOrder);
    this.wholeCell = simplexRule(dimension, degree);
    this.wholeFacet = simplexRule(dimension - 1, degree);
    this.linear = new LinearCut(dimension, degree);
    if (geometryOrder > 1) this.curved = new CurvedCut(dimension, geometryOrder, degree);
    this.facetCutter = this.curved
      ? new CurvedCut(dimension - 1, geometryOrder, degree)
      : new LinearCut(dimension - 1, degree);
  }

  /** A surface rule on the facet opposite a corner: all of it, or the part where the given level set is negative. */
  facet(corner: number, levelSet?: Float64Array): Rule {
    const values = levelSet && this.basis.facetNodes[corner].map((node) => levelSet[node]);
    const rule = values ? this.facetCutter.addVolume(values, this.onFacet.clear()) : this.wholeFacet;
    return this.inCell.clear().addFacetRule(rule, this.basis.dimension, corner);
  }
}

/** Two degrees beyond the mass matrix, so that coefficients and errors are integrated well too. */
export function quadratureDegree(order: number, geometryOrder: number): number {
  return Math.max(2 * order + 2, geometryOrder + 3);
}
