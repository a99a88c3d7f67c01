import { range } from '../arrays.ts';
import { solveDense } from './dense.ts';
import { latticeLookup, latticePoints } from './lattice.ts';

export function factorial(n: number): number {
  return n <= 1 ? 1 : n * factorial(n - 1);
}

export function changesSign(coefficients: number[]): boolean {
  return coefficients.some((value) => value < 0) && coefficients.some((value) => value > 0);
}

/** Two corners of a simplex, the lower first. */
export interface Edge {
  from: number;
  to: number;
  /** The coefficients of the facets on which the lines parallel to the edge start and end. */
  ends: [number[], number[]];
  /** The coefficients in rows parallel to the edge. */
  rows: number[][];
  /** For each row, the powers of the foot's coordinates that it is weighted with, and their multinomial factor. */
  footPowers: number[][];
  multiples: number[];
}

/** Coefficients this far below the largest one are what round-off makes of a zero. */
const ROUND_OFF = 1e-13;

/** The Bernstein form of polynomials on a simplex. Its coefficients bound the polynomial and its slopes. */
export class BernsteinForm {
  /** A polynomial leaves the range of its nodal values by at most this multiple of that range. */
  readonly overshoot: number;
  readonly edges: Edge[];
  private readonly fromNodal: number[][];

  constructor(dimension: number, order: number) {
    const lattice = latticePoints(dimension, order);
    const multinomial = (powers: number[]): number =>
      powers.reduce((value, power) => value / factorial(power), factorial(order));
    const bernstein = (powers: number[], node: number[]): number =>
      powers.reduce((value, power, i) => value * (node[i] / order) ** power, multinomial(powers));
    this.fromNodal = solveDense(
      lattice.map((node) => lattice.map((powers) => bernstein(powers, node))),
      lattice.map((row) => lattice.map((column) => Number(row === column))),
    );
    this.overshoot = Math.max(
      ...this.fromNodal.map((row) => row.reduce((sum, value) => sum - Math.min(value, 0), 0)),
    );

    const positionOf = latticeLookup(lattice);
    const edge = (from: number, to: number): Edge => {
      const footPowers = latticePoints(dimension - 1, order);
      const rows = footPowers.map((foot) =>
        range(foot[from] + 1).map((k) => positionOf(foot.with(from, foot[from] - k).toSpliced(to, 0, k))),
      );
      const ends: Edge['ends'] = [rows.map((row) => row[0]), rows.map((row) => row[row.length - 1])];
      return { from, to, ends, rows, footPowers, multiples: footPowers.map(multinomial) };
    };
    this.edges = range(dimension + 1).flatMap((to) => range(to).map((from) => edge(from, to)));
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
}

/** Bounds on the size of the slope along an edge, over the order; the least is not positive if it may change sign. */
export function slopeBounds(coefficients: number[], { rows }: Edge): { least: number; greatest: number } {
  let low = Infinity;
  let high = -Infinity;
  for (const row of rows) {
    for (let k = 1; k < row.length; k++) {
      const slope = coefficients[row[k]] - coefficients[row[k - 1]];
      low = Math.min(low, slope);
      high = Math.max(high, slope);
    }
  }
  return { least: Math.max(low, -high), greatest: Math.max(high, -low) };
}

/** De Casteljau's algorithm: the polynomial on the half that keeps the edge's `from`, and on the one that keeps its `to`. */
export function bisect(coefficients: number[], { rows }: Edge): [number[], number[]] {
  const [front, back] = [[...coefficients], [...coefficients]];
  for (const row of rows) {
    for (let level = 1; level < row.length; level++) {
      for (let k = row.length - 1; k >= level; k--) front[row[k]] = (front[row[k]] + front[row[k - 1]]) / 2;
      for (let k = 0; k < row.length - level; k++) back[row[k]] = (back[row[k]] + back[row[k + 1]]) / 2;
    }
  }
  return [front, back];
}

/**
 * The polynomial along the line through a foot, parallel to an edge, as s goes from 0 to 1: writes the coefficients
 * of 1, s, s^2 and s^3, and then its value at 1, which they would give less exactly.
 */
export function restrictToLine(
  coefficients: number[],
  edge: Edge,
  feet: Float64Array,
  offset: number,
  line: Float64Array,
): void {
  let [c0, c1, c2, c3, end] = [0, 0, 0, 0, 0];
  for (let r = 0; r < edge.rows.length; r++) {
    const row = edge.rows[r];
    const powers = edge.footPowers[r];
    let weight = edge.multiples[r];
    for (let i = 0; i < powers.length; i++) for (let k = 0; k < powers[i]; k++) weight *= feet[offset + i];
    const degree = row.length - 1;
    const a = coefficients[row[0]];
    c0 += weight * a;
    end += weight * coefficients[row[degree]];
    if (degree < 1) continue;
    const b = coefficients[row[1]];
    c1 += weight * degree * (b - a);
    if (degree < 2) continue;
    const c = coefficients[row[2]];
    c2 += weight * (degree === 2 ? 1 : 3) * (c - 2 * b + a);
    if (degree === 3) c3 += weight * (coefficients[row[3]] - a + 3 * (b - c));
  }
  line[0] = c0;
  line[1] = c1;
  line[2] = c2;
  line[3] = c3;
  line[4] = end;
}
