import { range } from '../arrays.ts';
import {
  BernsteinForm,
  bisect,
  changesSign,
  type Edge,
  restrictToLine,
  slopeBounds,
} from '../element/bernstein.ts';
import { solveDense } from '../element/dense.ts';
import { LagrangeBasis, SLOTS } from '../element/lagrange.ts';
import { gaussRule, type LineRule } from './gauss.ts';
import { type Cutter, LinearCut } from './linearCut.ts';
import { addSignChanges, valueOnLine } from './roots.ts';
import { inSlots, Rule } from './rule.ts';

/** A simplex that bisection has made of a larger one, with polynomials on it in Bernstein form. */
interface Part {
  /** In the larger one's barycentric coordinates. */
  corners: number[][];
  depth: number;
  polynomials: number[][];
}

/** Along a line the level set's slope may fall to this part of its greatest; less would slow Gauss's rule. */
const EVEN_SLOPE = 0.5;
const MAX_BISECTIONS = 8;

/**
 * High-order rules for a level set of degree 2 or 3, by reduction of dimension.
 *
 * Along an edge direction in which the level set is monotone, each line through the simplex meets the zero set at
 * most once. The integral over a line depends smoothly on the line's foot, except where the zero set passes through
 * one of the line's two ends. So the feet need a rule that respects the level set on two facets, which is the same
 * task in one dimension less. Without such a direction the simplex is bisected, and in the end cut linearly.
 */
export class CurvedCut implements Cutter {
  private readonly dimension: number;
  private readonly basis: LagrangeBasis;
  /** By dimension, like `feet`. */
  private readonly forms: BernsteinForm[];
  private readonly feet: Rule[];
  private readonly gauss: LineRule;
  private readonly fallback: LinearCut;
  private readonly scratch = new Rule();
  private readonly line = new Float64Array(5);
  private readonly inPart = new Float64Array(SLOTS);
  private readonly point = new Float64Array(SLOTS);
  private readonly slopes = new Float64Array(SLOTS);

  constructor(dimension: number, order: number, degree: number) {
    this.dimension = dimension;
    this.basis = new LagrangeBasis(dimension, order);
    this.forms = range(dimension + 1).map((k) => new BernsteinForm(k, order));
    this.feet = range(dimension).map(() => new Rule());
    this.feet[0].add(inSlots([1]), 1);
    this.gauss = gaussRule((degree >> 1) + 1);
    this.fallback = new LinearCut(dimension, degree);
  }

  addVolume(values: ArrayLike<number>, rule: Rule): Rule {
    this.cutCell(values, rule);
    return rule;
  }

  /** Makes the surface rule too if one is given, at little more cost. */
  cutCell(values: ArrayLike<number>, volume: Rule, surface?: Rule): void {
    const parts = [whole(this.dimension, [this.forms[this.dimension].coefficients(values)])];
    for (let part = parts.pop(); part; part = parts.pop()) {
      const [coefficients] = part.polynomials;
      if (!coefficients.some((value) => value < 0)) continue;
      const { edge, evenness } = this.bestDirection(part);
      const isLast = part.depth === MAX_BISECTIONS;
      if (!changesSign(coefficients)) {
        this.cutLinearly(part, range(part.corners.length).fill(-1), volume);
      } else if (evenness >= EVEN_SLOPE || (isLast && evenness > 0)) {
        this.cutAlong(part, edge, values, volume, surface);
      } else if (isLast) {
        this.cutLinearly(part, coefficients, volume, surface);
      } else {
        parts.push(...this.halves(part));
      }
    }
  }

  private cutAlong(part: Part, edge: Edge, values: ArrayLike<number>, volume: Rule, surface?: Rule): void {
    const { line, slopes, basis, dimension } = this;
    const feet = this.feetOf(part, edge);
    for (let foot = 0; foot < feet.count; foot++) {
      const roots: number[] = [];
      restrictToLine(part.polynomials[0], edge, feet.barycentric, SLOTS * foot, line);
      addSignChanges(line, roots);
      this.addLine(part, edge, foot, roots, volume, true);
      if (!surface) continue;
      for (const root of roots) {
        const point = this.pointOnLine(part, edge, foot, root);
        basis.evaluate(point);
        let rise = 0;
        for (let slot = 0; slot <= dimension; slot++) {
          slopes[slot] = 0;
          for (let node = 0; node < basis.size; node++)
            slopes[slot] += values[node] * basis.derivatives[SLOTS * node + slot];
          rise += slopes[slot] * (part.corners[edge.to][slot] - part.corners[edge.from][slot]);
        }
        surface.addSurfacePoint(
          point,
          (dimension * feet.weights[foot]) / 2 ** part.depth / Math.abs(rise),
          slopes,
        );
      }
    }
  }

  /** A rule on the part's facet for functions that are smooth except where a polynomial is zero at a line's end. */
  private feetOf({ corners, polynomials }: Part, { ends }: Edge): Rule {
    const dimension = corners.length - 2;
    const rule = this.feet[dimension];
    if (dimension === 0) return rule;
    rule.clear();
    const parts = [
      whole(
        dimension,
        polynomials.flatMap((all) => ends.map((end) => end.map((i) => all[i]))),
      ),
    ];
    for (let part = parts.pop(); part; part = parts.pop()) {
      part.polynomials = part.polynomials.filter(changesSign);
      const { edge, evenness } = this.bestDirection(part);
      if (dimension > 1 && evenness < EVEN_SLOPE / 2 && part.depth < MAX_BISECTIONS) {
        parts.push(...this.halves(part));
        continue;
      }
      const feet = this.feetOf(part, edge);
      for (let foot = 0; foot < feet.count; foot++) {
        const roots: number[] = [];
        for (const polynomial of part.polynomials) {
          restrictToLine(polynomial, edge, feet.barycentric, SLOTS * foot, this.line);
          addSignChanges(this.line, roots);
        }
        this.addLine(part, edge, foot, roots.length > 1 ? roots.sort((s, t) => s - t) : roots, rule, false);
      }
    }
    return rule;
  }

  /** Gauss's rule on each stretch between the roots, or on those where the current line is negative. */
  private addLine(
    part: Part,
    edge: Edge,
    foot: number,
    roots: number[],
    rule: Rule,
    onlyNegative: boolean,
  ): void {
    const dimension = part.corners.length - 1;
    const feet = this.feet[dimension - 1];
    const length = feet.barycentric[SLOTS * foot + edge.from];
    const weight = (dimension * feet.weights[foot] * length) / 2 ** part.depth;
    const { points, weights } = this.gauss;
    for (let i = 0; i <= roots.length; i++) {
      const start = i === 0 ? 0 : roots[i - 1];
      const width = (i === roots.length ? 1 : roots[i]) - start;
      // Facets that meet along an edge report its roots twice.
      if (width < 1e-15 || (onlyNegative && valueOnLine(this.line, start + width / 2) >= 0)) continue;
      for (let p = 0; p < points.length; p++) {
        rule.add(this.pointOnLine(part, edge, foot, start + points[p] * width), weight * weights[p] * width);
      }
    }
  }

  private pointOnLine(part: Part, { from, to }: Edge, foot: number, s: number): Float64Array {
    const { inPart } = this;
    const dimension = part.corners.length - 1;
    const { barycentric } = this.feet[dimension - 1];
    for (let i = 0; i < dimension; i++) inPart[i < to ? i : i + 1] = barycentric[SLOTS * foot + i];
    inPart[to] = s * inPart[from];
    inPart[from] *= 1 - s;
    return this.inWhole(part, inPart, 0);
  }

  private inWhole({ corners, depth }: Part, barycentric: Float64Array, offset: number): Float64Array {
    const { point } = this;
    for (let k = 0; k < SLOTS; k++)
      point[k] = depth === 0 && k < corners.length ? barycentric[offset + k] : 0;
    if (depth === 0) return point;
    for (let i = 0; i < corners.length; i++) {
      for (let k = 0; k < corners.length; k++) point[k] += barycentric[offset + i] * corners[i][k];
    }
    return point;
  }

  private cutLinearly(part: Part, values: number[], volume: Rule, surface?: Rule): void {
    const { scratch } = this;
    const share = 2 ** -part.depth;
    this.fallback.addVolume(values, scratch.clear());
    for (let p = 0; p < scratch.count; p++)
      volume.add(this.inWhole(part, scratch.barycentric, SLOTS * p), share * scratch.weights[p]);
    if (!surface) return;
    this.fallback.addSurface(values, scratch.clear());
    for (let p = 0; p < scratch.count; p++) {
      const conormal = solveDense(
        part.corners,
        part.corners.map((_, i) => [scratch.conormals[SLOTS * p + i]]),
      );
      surface.addSurfacePoint(
        this.inWhole(part, scratch.barycentric, SLOTS * p),
        share,
        inSlots(conormal.flat()),
      );
    }
  }

  private bestDirection({ corners, polynomials }: Part): { edge: Edge; evenness: number } {
    const { edges } = this.forms[corners.length - 1];
    // A direction almost tangent to a plane zero set has an even slope too, but a tiny one.
    const fairSlopes = polynomials.map(
      (all) => (Math.max(...all) - Math.min(...all)) / (2 * this.basis.order),
    );
    let best = { edge: edges[0], evenness: -Infinity };
    for (const edge of edges) {
      let evenness = 1;
      for (let i = 0; i < polynomials.length; i++) {
        const { least, greatest } = slopeBounds(polynomials[i], edge);
        evenness = Math.min(evenness, least / Math.max(greatest, fairSlopes[i]));
      }
      if (evenness > best.evenness) best = { edge, evenness };
    }
    return best;
  }

  private halves({ corners, depth, polynomials }: Part): Part[] {
    const length = ({ from, to }: Edge): number =>
      Math.hypot(...corners[from].map((value, k) => value - corners[to][k]));
    const edge = this.forms[corners.length - 1].edges.reduce((best, next) =>
      length(next) > length(best) ? next : best,
    );
    const midpoint = corners[edge.from].map((value, k) => (value + corners[edge.to][k]) / 2);
    const split = polynomials.map((polynomial) => bisect(polynomial, edge));
    return [edge.to, edge.from].map((moved, half) => ({
      corners: corners.with(moved, midpoint),
      depth: depth + 1,
      polynomials: split.map((both) => both[half]),
    }));
  }
}

const IDENTITIES = range(SLOTS).map((dimension) =>
  range(dimension + 1).map((i) => range(dimension + 1).map((j) => Number(i === j))),
);

function whole(dimension: number, polynomials: number[][]): Part {
  return { corners: IDENTITIES[dimension], depth: 0, polynomials };
}
