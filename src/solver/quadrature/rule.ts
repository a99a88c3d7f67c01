import { grown } from '../arrays.ts';
import { SLOTS } from '../element/lagrange.ts';

const EMPTY = new Float64Array(0);

const POOL_LENGTH = 16_384;
let pool = { values: EMPTY, used: 0 };

/** A buffer of its own would cost a small array more than its contents did. */
function pooledCopy(values: Float64Array, length: number): Float64Array {
  if (pool.used + length > pool.values.length)
    pool = { values: new Float64Array(Math.max(length, POOL_LENGTH)), used: 0 };
  const copy = pool.values.subarray(pool.used, (pool.used += length));
  for (let i = 0; i < length; i++) copy[i] = values[i];
  return copy;
}

/** Coordinates or corner values, padded with zeros. */
export function inSlots(values: number[]): Float64Array {
  return Float64Array.from({ length: SLOTS }, (_, i) => values[i] ?? 0);
}

/**
 * Quadrature points in the barycentric coordinates of a simplex, so that a rule holds for any shape of it.
 *
 * In a volume rule, the weights are fractions of the simplex's volume. In a surface rule, each point has a
 * `conormal` instead: the corner values of a linear function whose gradient, times the simplex's volume, is the
 * outward normal times the point's share of the area.
 */
export class Rule {
  count = 0;
  barycentric: Float64Array = EMPTY;
  weights: Float64Array = EMPTY;
  conormals: Float64Array = EMPTY;

  clear(): this {
    this.count = 0;
    return this;
  }

  /** Makes room for more points, and returns the number of the first. */
  extend(points: number): number {
    this.count += points;
    if (this.count > this.weights.length) {
      this.weights = grown(this.weights, this.count);
      this.barycentric = grown(this.barycentric, SLOTS * this.weights.length);
    }
    return this.count - points;
  }

  add(point: Float64Array, weight: number): void {
    const p = this.extend(1);
    for (let i = 0; i < SLOTS; i++) this.barycentric[SLOTS * p + i] = point[i];
    this.weights[p] = weight;
  }

  addSurfacePoint(point: Float64Array, weight: number, direction: Float64Array): void {
    if (SLOTS * this.count >= this.conormals.length)
      this.conormals = grown(this.conormals, SLOTS * (this.count + 1));
    for (let i = 0; i < SLOTS; i++) {
      this.conormals[SLOTS * this.count + i] = weight * direction[i];
    }
    this.add(point, weight);
  }

  /** A copy without spare room, for keeping. */
  trimmed(): Rule {
    const copy = new Rule();
    copy.count = this.count;
    copy.barycentric = pooledCopy(this.barycentric, SLOTS * this.count);
    copy.weights = pooledCopy(this.weights, this.count);
    if (this.conormals.length > 0) copy.conormals = pooledCopy(this.conormals, SLOTS * this.count);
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
