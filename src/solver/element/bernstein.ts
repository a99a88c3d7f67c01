import { solveDense } from './dense.ts';
import { latticeLookup, latticePoints } from './lattice.ts';

export function factorial(n: number): number {
  return n <= 1 ? 1 : n * factorial(n - 1);
}

/** Coefficients this far below the largest one are what round-off makes of a zero. */
const ROUND_OFF = 1e-13;

/** The Bernstein form of polynomials on a simplex. Its coefficients bound the polynomial and its slopes. */
export class BernsteinForm {
  /** A polynomial leaves the range of its nodal values by at most this multiple of that range. */
  readonly overshoot: number;
  readonly lattice: number[][];
  private readonly fromNodal: number[][];
  /** For each point of the next lower lattice, the positions of its neighbours towards each corner. */
  private readonly raised: number[][];

  constructor(dimension: number, order: number) {
    const lattice = latticePoints(dimension, order);
    const bernstein = (powers: number[], node: number[]): number =>
      powers.reduce(
        (value, power, i) => (value * (node[i] / order) ** power) / factorial(power),
        factorial(order),
      );
    this.lattice = lattice;
    this.fromNodal = solveDense(
      lattice.map((node) => lattice.map((powers) => bernstein(powers, node))),
      lattice.map((row) => lattice.map((column) => Number(row === column))),
    );
    this.overshoot = Math.max(...this.fromNodal.map((row) => row.reduce((s, v) => s - Math.min(v, 0), 0)));
    const positionOf = latticeLookup(lattice);
    const lower = latticePoints(dimension, order - 1);
    this.raised = lower.map((point) =>
      point.map((count, corner) => positionOf(point.with(corner, count + 1))),
    );
  }

  coefficients(nodal: ArrayLike<number>): number[] {
    let largest = 0;
    const coefficients = this.fromNodal.map((row) => {
      let value = 0;
      for (let node = 0; node < row.length; node++) value += row[node] * nodal[node];
      largest = Math.max(largest, Math.abs(value));
      return value;
    });
    return coefficients.map((value) => (Math.abs(value) <= ROUND_OFF * largest ? 0 : value));
  }

  /** Bounds on the size of the slope along an edge direction; the least is not positive if it may change sign. */
  slopeBounds(coefficients: number[], from: number, to: number): { least: number; greatest: number } {
    let low = Infinity;
    let high = -Infinity;
    for (const towards of this.raised) {
      const slope = coefficients[towards[to]] - coefficients[towards[from]];
      low = Math.min(low, slope);
      high = Math.max(high, slope);
    }
    return { least: Math.max(low, -high), greatest: Math.max(high, -low) };
  }
}
