import { grown } from '../arrays.ts';
import { SLOTS } from '../element/lagrange.ts';

/**
 * Quadrature points in the barycentric coordinates of a simplex, so that a rule holds for any shape of it.
 *
 * In a volume rule, the weights are fractions of the simplex's volume. In a surface rule, each point has a
 * `conormal` instead: the corner values of a linear function whose gradient, times the simplex's volume, is the
 * outward normal times the point's share of the area.
 */
export class Rule {
  count = 0;
  barycentric: Float64Array = new Float64Array(16 * SLOTS);
  weights: Float64Array = new Float64Array(16);
  conormals: Float64Array = new Float64Array(0);

  clear(): this {
    this.count = 0;
    return this;
  }

  add(point: ArrayLike<number>, weight: number): void {
    this.weights = grown(this.weights, this.count + 1);
    this.barycentric = grown(this.barycentric, SLOTS * (this.count + 1));
    for (let i = 0; i < SLOTS; i++)
      this.barycentric[SLOTS * this.count + i] = i < point.length ? point[i] : 0;
    this.weights[this.count++] = weight;
  }

  addSurfacePoint(point: ArrayLike<number>, weight: number, direction: ArrayLike<number>): void {
    this.conormals = grown(this.conormals, SLOTS * (this.count + 1));
    for (let i = 0; i < SLOTS; i++) {
      this.conormals[SLOTS * this.count + i] = i < direction.length ? weight * direction[i] : 0;
    }
    this.add(point, weight);
  }

  /** A copy without spare room, for keeping. */
  trimmed(): Rule {
    const copy = new Rule();
    copy.count = this.count;
    copy.barycentric = this.barycentric.slice(0, SLOTS * this.count);
    copy.weights = this.weights.slice(0, this.count);
    copy.conormals = this.conormals.slice(0, SLOTS * this.count);
    return copy;
  }

  /** Makes a volume rule on the facet opposite `corner` a surface rule of the simplex. */
  addFacetRule(facetRule: Rule, dimension: number, corner: number): this {
    const point = new Float64Array(SLOTS);
    const outward = new Float64Array(SLOTS);
    outward[corner] = -dimension;
    for (let p = 0; p < facetRule.count; p++) {
      for (let i = 0; i < dimension; i++)
        point[i < corner ? i : i + 1] = facetRule.barycentric[SLOTS * p + i];
      this.addSurfacePoint(point, facetRule.weights[p], outward);
    }
    return this;
  }
}
