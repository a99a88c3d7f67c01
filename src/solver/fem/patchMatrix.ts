import type { GhostPenalty } from '../../model/problem.ts';
import { range } from '../arrays.ts';
import { solveDense } from '../element/dense.ts';
import { SLOTS } from '../element/lagrange.ts';
import type { ShapeFunctions } from '../element/shapeFunctions.ts';
import { Rule } from '../quadrature/rule.ts';
import { simplexRule } from '../quadrature/simplexRule.ts';

/** The two cells at a facet. The patch's functions are those of the first cell, then the second's others. */
export interface Patch {
  first: ShapeFunctions;
  second: ShapeFunctions;
  /** The first cell's corner opposite the facet. */
  corner: number;
  secondToPatch: Int32Array;
  size: number;
  /** The h of this facet. */
  cellSize: number;
}

/** What each of the patch's functions contributes at one quadrature point. */
interface Sample {
  weight: number;
  values: number[];
}

/** The penalty on one patch. Each kind is an integral of squares of something that vanishes for a polynomial. */
export function patchMatrix(kind: GhostPenalty, patch: Patch): Float64Array {
  const samples = { direct: differences, lps: projectionDefects, jump: derivativeJumps }[kind](patch);
  const matrix = new Float64Array(patch.size ** 2);
  for (const { weight, values } of samples) {
    for (let i = 0; i < patch.size; i++) {
      for (let j = 0; j < patch.size; j++) matrix[i * patch.size + j] += weight * values[i] * values[j];
    }
  }
  return matrix;
}

/** The polynomials of both cells, continued over the whole patch. */
function continuations({ first, second, secondToPatch, size, cellSize }: Patch): {
  weight: number;
  ofFirst: number[];
  ofSecond: number[];
  own: number[];
}[] {
  const rule = simplexRule(first.basis.dimension, 2 * first.basis.order);
  const barycentric = new Float64Array(SLOTS);
  return [first, second].flatMap((host) =>
    range(rule.count).map((p) => {
      const [x, y, z] = range(3).map((axis) => host.simplex.coordinate(axis, rule.barycentric, SLOTS * p));
      const [ofFirst, ofSecond] = [first, second].map((shapes) => {
        shapes.simplex.locate(x, y, z, barycentric);
        shapes.basis.evaluate(barycentric);
        const values = range(size).fill(0);
        shapes.values.forEach((value, i) => (values[shapes === first ? i : secondToPatch[i]] = value));
        return values;
      });
      const weight = (rule.weights[p] * host.simplex.volume) / cellSize ** 2;
      return { weight, ofFirst, ofSecond, own: host === first ? ofFirst : ofSecond };
    }),
  );
}

function differences(patch: Patch): Sample[] {
  return continuations(patch).map(({ weight, ofFirst, ofSecond }) => ({
    weight,
    values: ofFirst.map((value, i) => value - ofSecond[i]),
  }));
}

function projectionDefects(patch: Patch): Sample[] {
  const points = continuations(patch);
  const polynomials = range(patch.first.size);
  const products = (key: 'ofFirst' | 'own', count: number): number[][] =>
    polynomials.map((k) =>
      range(count).map((i) =>
        points.reduce((sum, point) => sum + point.weight * point.ofFirst[k] * point[key][i], 0),
      ),
    );
  const projection = solveDense(products('ofFirst', polynomials.length), products('own', patch.size));
  return points.map(({ weight, ofFirst, own }) => ({
    weight,
    values: own.map((value, i) =>
      polynomials.reduce((rest, k) => rest - ofFirst[k] * projection[k][i], value),
    ),
  }));
}

function derivativeJumps({ first, second, corner, secondToPatch, size, cellSize }: Patch): Sample[] {
  const { dimension, order } = first.basis;
  const rule = new Rule().addFacetRule(simplexRule(dimension - 1, 2 * order), dimension, corner);
  const normal = first.simplex.gradients.slice(3 * corner, 3 * corner + 3);
  const inverseHeight = Math.hypot(...normal);
  const area = dimension * first.simplex.volume * inverseHeight;
  // Along a step of length h, the k-th Taylor coefficient carries the paper's weight h^k / k! already.
  const [dx, dy, dz] = normal.map((entry) => (entry * cellSize) / inverseHeight);
  const inSecond = new Float64Array(SLOTS);
  return range(rule.count).flatMap((p) => {
    const [x, y, z] = range(3).map((axis) => first.simplex.coordinate(axis, rule.barycentric, SLOTS * p));
    second.simplex.locate(x, y, z, inSecond);
    const ofFirst = first.seriesAlong(dx, dy, dz, rule.barycentric, p);
    const ofSecond = second.seriesAlong(dx, dy, dz, inSecond, 0);
    return range(order).map((k) => {
      const values = range(size).fill(0);
      for (let i = 0; i < first.size; i++) {
        values[i] += ofFirst[i * (order + 1) + k + 1];
        values[secondToPatch[i]] -= ofSecond[i * (order + 1) + k + 1];
      }
      return { weight: (rule.weights[p] * area) / cellSize, values };
    });
  });
}
