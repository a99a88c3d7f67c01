import { range } from '../arrays.ts';
import { latticeLookup, latticePoints } from './lattice.ts';

/** Barycentric coordinates take four slots in every dimension, so that kernels need no case for 2D. */
export const SLOTS = 4;

/** The Lagrange basis on a simplex, in barycentric coordinates. It may be evaluated outside the simplex. */
export class LagrangeBasis {
  readonly dimension: number;
  readonly order: number;
  readonly size: number;
  readonly lattice: number[][];
  /** The barycentric coordinates of the nodes. */
  readonly nodes: Float64Array;
  /** The nodes on the facet opposite each corner, in the sequence of the basis on that facet. */
  readonly facetNodes: number[][];
  /** Filled by `evaluate`. */
  readonly values: Float64Array;
  /** Filled by `evaluate`: the derivatives of each function by the barycentric coordinates. */
  readonly derivatives: Float64Array;
  private readonly factorIndex: Int32Array;
  private readonly factors: Float64Array;
  private readonly slopes: Float64Array;

  constructor(dimension: number, order: number) {
    this.dimension = dimension;
    this.order = order;
    this.lattice = latticePoints(dimension, order);
    this.size = this.lattice.length;
    const padded = this.lattice.flatMap((point) => range(SLOTS).map((slot) => point[slot] ?? 0));
    this.nodes = Float64Array.from(padded, (count) => count / order);
    this.factorIndex = Int32Array.from(padded, (count, i) => (i % SLOTS) * (order + 1) + count);
    const positionOf = latticeLookup(this.lattice);
    this.facetNodes = range(dimension + 1).map((facet) =>
      latticePoints(dimension - 1, order).map((point) => positionOf(point.toSpliced(facet, 0, 0))),
    );
    this.values = new Float64Array(this.size);
    this.derivatives = new Float64Array(this.size * SLOTS);
    this.factors = new Float64Array(SLOTS * (order + 1));
    this.slopes = new Float64Array(SLOTS * (order + 1));
  }

  evaluate(barycentric: ArrayLike<number>, offset = 0): void {
    const { factors, slopes, factorIndex, values, derivatives, size } = this;
    this.tabulateFactors(barycentric, offset);
    for (let node = 0, i = 0; node < size; node++, i += SLOTS) {
      const a = factorIndex[i];
      const b = factorIndex[i + 1];
      const c = factorIndex[i + 2];
      const d = factorIndex[i + 3];
      const front = factors[a] * factors[b];
      const back = factors[c] * factors[d];
      values[node] = front * back;
      derivatives[i] = slopes[a] * factors[b] * back;
      derivatives[i + 1] = factors[a] * slopes[b] * back;
      derivatives[i + 2] = front * slopes[c] * factors[d];
      derivatives[i + 3] = front * factors[c] * slopes[d];
    }
  }

  /** The value at a point of the polynomial with the given nodal values. */
  interpolate(nodal: ArrayLike<number>, barycentric: ArrayLike<number>, offset = 0): number {
    const { factors, factorIndex, size } = this;
    this.tabulateFactors(barycentric, offset);
    let value = 0;
    for (let node = 0, i = 0; node < size; node++, i += SLOTS) {
      const front = factors[factorIndex[i]] * factors[factorIndex[i + 1]];
      value += nodal[node] * front * factors[factorIndex[i + 2]] * factors[factorIndex[i + 3]];
    }
    return value;
  }

  /** Writes each function's `order + 1` Taylor coefficients along `point + s * direction` into `series`. */
  expand(point: ArrayLike<number>, offset: number, direction: ArrayLike<number>, series: Float64Array): void {
    const { order, lattice } = this;
    series.fill(0);
    for (let node = 0, start = 0; node < this.size; node++, start += order + 1) {
      series[start] = 1;
      for (let slot = 0; slot <= this.dimension; slot++) {
        for (let j = 0; j < lattice[node][slot]; j++) {
          const value = (order * point[offset + slot] - j) / (j + 1);
          const slope = (order * direction[slot]) / (j + 1);
          for (let k = start + order; k > start; k--) series[k] = series[k] * value + series[k - 1] * slope;
          series[start] *= value;
        }
      }
    }
  }

  // Each basis function is a product of one polynomial per coordinate, which vanishes on the lattice planes below.
  private tabulateFactors(barycentric: ArrayLike<number>, offset: number): void {
    const { factors, slopes, order } = this;
    for (let slot = 0, i = 0; slot < SLOTS; slot++, i++) {
      const scaled = slot > this.dimension ? 0 : order * barycentric[offset + slot];
      factors[i] = 1;
      for (let j = 0; j < order; j++, i++) {
        factors[i + 1] = (factors[i] * (scaled - j)) / (j + 1);
        slopes[i + 1] = (slopes[i] * (scaled - j) + factors[i] * order) / (j + 1);
      }
    }
  }
}
