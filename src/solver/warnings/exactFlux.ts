import type { Field } from '../../model/problem.ts';
import type { Calculus } from '../fem/calculus.ts';
import type { Domain } from '../geometry/domain.ts';
import { centroids } from '../mesh/mesh.ts';
import { type BoundaryPoint, inner } from '../stepping/kinematics.ts';

/** Whether `exact` has a flux through the boundary, although the field has no rule that would allow one. */
export function contradictsNoFlux(
  calculus: Calculus,
  { exact, diffusivity, boundary }: Field,

  { time, cut, cells }: Domain,
  points: BoundaryPoint[],
): boolean {
  if (!exact || boundary.length > 0 || points.length === 0) return false;
  const evaluator = calculus.evaluator([exact, diffusivity, ...calculus.gradientOf(exact)]);
  const sample = (coordinates: Float64Array[]): { value: number; flux: number[] }[] => {
    const [u, alpha, ...gradient] = evaluator.evaluateRaw(time, coordinates, coordinates[0].length);
    return Array.from(coordinates[0], (_, p) => ({
      value: u[p],
      flux: gradient.map((axis) => alpha[p] * axis[p]),
    }));
  };
  const largest = (values: number[]): number => Math.max(0, ...values.filter(Number.isFinite).map(Math.abs));

  const stride = Math.ceil(cells.length / 200);
  const inside = sample(
    centroids(
      cut.mesh,
      cells.filter((_, i) => i % stride === 0),
    ),
  );
  const onBoundary = sample(
    calculus.axes.map((_, axis) => Float64Array.from(points, ({ position }) => position[axis])),
  );
  const slips = points.map((point) => inner(point.velocity, point.normal) - point.normalSpeed);
  const inflows = onBoundary.map(({ value, flux }, p) => inner(flux, points[p].normal) - slips[p] * value);

  const values = largest(inside.map(({ value }) => value));
  const speed = largest(points.map(({ velocity }) => Math.hypot(...velocity)));
  const typical = largest(inside.flatMap(({ flux }) => flux)) + 1e-3 * speed * values;
  return largest(inflows) > 1e-3 * typical;
}
