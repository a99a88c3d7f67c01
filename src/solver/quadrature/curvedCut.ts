import { range } from '../arrays.ts';
import { BernsteinForm, factorial } from '../element/bernstein.ts';
import { solveDense } from '../element/dense.ts';
import { LagrangeBasis, SLOTS } from '../element/lagrange.ts';
import { gaussRule, type LineRule } from './gauss.ts';
import { type Cutter, LinearCut } from './linearCut.ts';
import { signChanges } from './roots.ts';
import { Rule } from './rule.ts';

/** A simplex within the cell, as the barycentric coordinates of its corners. */
type Sheet = number[][];
type Edge = readonly [number, number];
/** Receives a point in the coordinates of a sheet, and its weight; the weights on a k-simplex sum to 1 / k!. */
type Visit = (point: number[], weight: number) => void;

/** Along a line the level set's slope may fall to this part of its greatest; less would slow Gauss's rule. */
const EVEN_SLOPE = 0.5;
const MAX_BISECTIONS = 8;

/**
 * High-order rules for a level set of degree 2 or 3, by reduction of dimension (after R. Saye, 2015).
 *
 * Along an edge direction in which the level set is monotone, each line through the simplex meets the zero set at
 * most once. The integral over a line depends smoothly on the line's foot, except where the zero set passes through
 * one of the line's two ends. So the feet need a rule that respects the level set on two facets, which is the same
 * task in one dimension less. Without such a direction the simplex is bisected, and in the end cut linearly.
 */
export class CurvedCut implements Cutter {
  private readonly dimension: number;
  private readonly basis: LagrangeBasis;
  private readonly forms: BernsteinForm[];
  private readonly gauss: LineRule;
  private readonly fallback: LinearCut;
  private readonly scratch = new Rule();
  private values: ArrayLike<number> = [];

  constructor(dimension: number, order: number, degree: number) {
    this.dimension = dimension;
    this.basis = new LagrangeBasis(dimension, order);
    this.forms = range(dimension + 1).map((k) => new BernsteinForm(k, order));
    this.gauss = gaussRule((degree >> 1) + 1);
    this.fallback = new LinearCut(dimension, degree);
  }

  addVolume(values: ArrayLike<number>, rule: Rule): Rule {
    this.cutCell(values, rule, undefined);
    return rule;
  }

  addSurface(values: ArrayLike<number>, rule: Rule): Rule {
    this.cutCell(values, undefined, rule);
    return rule;
  }

  /** Makes either rule, or both for the price of one. */
  cutCell(values: ArrayLike<number>, volume?: Rule, surface?: Rule): void {
    const corners = range(this.dimension + 1);
    this.values = values;
    const cell = corners.map((i) => corners.map((j) => Number(i === j)));
    this.cutPart(cell, 0, volume, surface);
  }

  private cutPart(part: Sheet, depth: number, volume?: Rule, surface?: Rule): void {
    const coefficients = this.coefficientsOn(part);
    if (!coefficients.some((value) => value < 0)) return;
    const { edge, evenness } = this.bestDirection(this.dimension, [coefficients]);
    if (!changesSign(coefficients)) {
      this.cutLinearly(part, range(part.length).fill(-1), depth, volume, undefined);
    } else if (evenness >= EVEN_SLOPE || (evenness > 0 && depth === MAX_BISECTIONS)) {
      this.cutAlong(part, edge, factorial(this.dimension) / 2 ** depth, volume, surface);
    } else if (depth < MAX_BISECTIONS) {
      const [i, j] = longestEdge(part);
      for (const half of [halve(part, i, j), halve(part, j, i)])
        this.cutPart(half, depth + 1, volume, surface);
    } else {
      this.cutLinearly(part, coefficients.slice(0, part.length), depth, volume, surface);
    }
  }

  private cutAlong(part: Sheet, edge: Edge, scale: number, volume?: Rule, surface?: Rule): void {
    this.integrate(this.dimension - 1, endSheets(part, edge), 0, (foot, weight) => {
      const pointAt = (s: number): number[] => combine(part, onLine(foot, edge, s));
      const length = lineLength(foot, edge);
      const roots = this.rootsOnLine(part, foot, edge);
      if (volume) {
        this.integrateLine(
          roots,
          (s, share) => volume.add(pointAt(s), scale * weight * length * share),
          pointAt,
        );
      }
      if (!surface) return;
      for (const root of roots) {
        const point = pointAt(root);
        const slopes = this.slopesAt(point);
        const rise = slopes.reduce((sum, slope, k) => sum + slope * (part[edge[1]][k] - part[edge[0]][k]), 0);
        surface.addSurfacePoint(point, (scale * weight) / Math.abs(rise), slopes);
      }
    });
  }

  /** A rule on a k-simplex for functions that are smooth except where the level set is zero on one of the sheets. */
  private integrate(k: number, candidates: Sheet[], depth: number, visit: Visit): void {
    if (k === 0) return visit([1], 1);
    const crossed = candidates
      .map((sheet) => ({ sheet, coefficients: this.coefficientsOn(sheet) }))
      .filter(({ coefficients }) => changesSign(coefficients));
    const sheets = crossed.map(({ sheet }) => sheet);
    const polynomials = crossed.map(({ coefficients }) => coefficients);
    const { edge, evenness } = this.bestDirection(k, polynomials);
    if (k > 1 && evenness < EVEN_SLOPE / 2 && depth < MAX_BISECTIONS) {
      const [a, b] = longestEdge(sheets[0]);
      for (const [kept, moved] of [
        [a, b],
        [b, a],
      ]) {
        const halves = sheets.map((sheet) => halve(sheet, kept, moved));
        this.integrate(k, halves, depth + 1, (point, weight) => {
          visit(point.with(kept, point[kept] + point[moved] / 2).with(moved, point[moved] / 2), weight / 2);
        });
      }
      return;
    }
    const ends = sheets.flatMap((sheet) => endSheets(sheet, edge));
    this.integrate(k - 1, ends, 0, (foot, weight) => {
      const roots = sheets.flatMap((sheet) => this.rootsOnLine(sheet, foot, edge)).sort((s, t) => s - t);
      this.integrateLine(roots, (s, share) =>
        visit(onLine(foot, edge, s), weight * lineLength(foot, edge) * share),
      );
    });
  }

  /** Gauss's rule between the roots; with `pointAt`, only where the level set is negative. */
  private integrateLine(
    roots: number[],
    visit: (s: number, weight: number) => void,
    pointAt?: (s: number) => number[],
  ): void {
    const { points, weights } = this.gauss;
    [...roots, 1].forEach((end, i) => {
      const start = i === 0 ? 0 : roots[i - 1];
      // Sheets that meet along an edge report its roots twice.
      if (end - start < 1e-15 || (pointAt && this.valueAt(pointAt((start + end) / 2)) >= 0)) return;
      points.forEach((s, p) => visit(start + s * (end - start), weights[p] * (end - start)));
    });
  }

  private cutLinearly(part: Sheet, values: number[], depth: number, volume?: Rule, surface?: Rule): void {
    const { scratch } = this;
    const inCell = (p: number): number[] => combine(part, scratch.barycentric.subarray(SLOTS * p));
    if (volume) {
      this.fallback.addVolume(values, scratch.clear());
      for (let p = 0; p < scratch.count; p++) volume.add(inCell(p), scratch.weights[p] / 2 ** depth);
    }
    if (!surface) return;
    this.fallback.addSurface(values, scratch.clear());
    for (let p = 0; p < scratch.count; p++) {
      const conormal = part.map((_, i) => [scratch.conormals[SLOTS * p + i]]);
      surface.addSurfacePoint(inCell(p), 2 ** -depth, solveDense(part, conormal).flat());
    }
  }

  private bestDirection(k: number, polynomials: number[][]): { edge: Edge; evenness: number } {
    let best = { edge: [0, 1] as Edge, evenness: -Infinity };
    for (const edge of edgesOf(k + 1)) {
      let evenness = 1;
      for (const coefficients of polynomials) {
        const { least, greatest } = this.forms[k].slopeBounds(coefficients, edge[0], edge[1]);
        const spread = Math.max(...coefficients) - Math.min(...coefficients);
        // A direction almost tangent to a plane zero set has an even slope too, but a tiny one.
        evenness = Math.min(evenness, least / Math.max(greatest, (0.5 * spread) / this.basis.order));
      }
      if (evenness > best.evenness) best = { edge, evenness };
    }
    return best;
  }

  private coefficientsOn(sheet: Sheet): number[] {
    const form = this.forms[sheet.length - 1];
    const { order } = this.basis;
    const nodes = form.lattice.map((node) => combine(sheet, node).map((sum) => sum / order));
    return form.coefficients(nodes.map((node) => this.valueAt(node)));
  }

  private rootsOnLine(sheet: Sheet, foot: number[], edge: Edge): number[] {
    const { order } = this.basis;
    return signChanges(
      range(order + 1).map((i) => this.valueAt(combine(sheet, onLine(foot, edge, i / order)))),
    );
  }

  private valueAt(point: number[]): number {
    return this.basis.interpolate(this.values, point);
  }

  private slopesAt(point: number[]): number[] {
    const { basis, values } = this;
    basis.evaluate(point);
    return point.map((_, slot) => {
      let slope = 0;
      for (let node = 0; node < basis.size; node++)
        slope += values[node] * basis.derivatives[SLOTS * node + slot];
      return slope;
    });
  }
}

export function changesSign(coefficients: number[]): boolean {
  return coefficients.some((value) => value < 0) && coefficients.some((value) => value > 0);
}

function edgesOf(corners: number): Edge[] {
  return range(corners).flatMap((to) => range(to).map((from): Edge => [from, to]));
}

function combine(sheet: Sheet, weights: ArrayLike<number>): number[] {
  const point = sheet[0].map((coordinate) => coordinate * weights[0]);
  for (let i = 1; i < sheet.length; i++) {
    for (let k = 0; k < point.length; k++) point[k] += sheet[i][k] * weights[i];
  }
  return point;
}

function longestEdge(sheet: Sheet): Edge {
  const length = ([i, j]: Edge): number => Math.hypot(...sheet[i].map((value, k) => value - sheet[j][k]));
  return edgesOf(sheet.length).reduce((longest, edge) => (length(edge) > length(longest) ? edge : longest));
}

function halve(sheet: Sheet, kept: number, moved: number): Sheet {
  const midpoint = sheet[moved].map((value, k) => (value + sheet[kept][k]) / 2);
  return sheet.with(moved, midpoint);
}

/** The facets on which the lines parallel to an edge start and end; a line has the same coordinates on both. */
function endSheets(sheet: Sheet, [from, to]: Edge): Sheet[] {
  return [sheet.toSpliced(to, 1), sheet.with(from, sheet[to]).toSpliced(to, 1)];
}

/** As a part of the edge's length. An edge runs from the lower corner to the higher, so `from` is valid in a foot. */
function lineLength(foot: number[], [from]: Edge): number {
  return foot[from];
}

function onLine(foot: number[], [from, to]: Edge, s: number): number[] {
  const point = foot.toSpliced(to, 0, foot[from] * s);
  point[from] *= 1 - s;
  return point;
}
