import type { Field } from '../../model/problem.ts';
import { range } from '../arrays.ts';
import type { Calculus } from '../fem/calculus.ts';
import type { Domain } from '../geometry/domain.ts';
import { centroids } from '../mesh/mesh.ts';
import { type BoundaryPoints, innerProducts } from '../stepping/kinematics.ts';

const INNER_SAMPLES = 200;

function largest(count: number, valueAt: (p: number) => number): number {
  return Math.max(0, ...range(count).map(valueAt).filter(Number.isFinite).map(Math.abs));
}

/** Whether `exact` has a flux through the boundary, although the field has no rule that would allow one. */
export function contradictsNoFlux(
  calculus: Calculus,
  { exact, diffusivity, boundary }: Field,
  { time, cut, cells }: Domain,
  points: BoundaryPoints,
): boolean {
  if (!exact || boundary.length > 0 || points.count === 0) return false;
  const evaluator = calculus.evaluator([exact, diffusivity, ...calculus.gradientOf(exact)]);

  const stride = Math.ceil(cells.length / INNER_SAMPLES);
  const inner = Int32Array.from(range(Math.ceil(cells.length / stride)), (i) => cells[i * stride]);
  const [values, alphas, ...slopes] = evaluator.evaluateRaw(time, centroids(cut.mesh, inner), inner.length);
  const flux = Math.max(...slopes.map((axis) => largest(inner.length, (p) => alphas[p] * axis[p])));
  const typical = flux + 1e-3 * points.greatestSpeed * largest(inner.length, (p) => values[p]);

  const [u, alpha, ...gradient] = evaluator.evaluateRaw(time, points.positions, points.count);
  const outward = innerProducts(gradient, points.normals, points.count);
  const inflow = (p: number): number => alpha[p] * outward[p] - points.slips[p] * u[p];
  return largest(points.count, inflow) > 1e-3 * typical;
}
