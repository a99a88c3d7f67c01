export interface Curve {
  label: string;
  /** In rising order of x. */
  points: { x: number; y: number }[];
}

/** Of the guides below the lowest curve, so that they do not hide it. */
const OFFSET = 0.4;

/**
 * Lines y ~ x^order for the two whole orders nearest to the rate of the curve that ends lowest. They run from its
 * largest x to its smallest, and meet below its first point. The points must be positive.
 */
export function referenceSlopes(curves: Curve[]): Curve[] {
  const [lowest] = curves
    .filter(({ points }) => points.length > 1)
    .sort((a, b) => a.points[0].y - b.points[0].y);
  if (!lowest) return [];
  const [fine, next] = lowest.points;
  const coarse = lowest.points[lowest.points.length - 1];
  const rate = Math.log(next.y / fine.y) / Math.log(next.x / fine.x);
  const order = Number.isFinite(rate) ? Math.min(6, Math.max(2, Math.round(rate))) : 2;
  return [order - 1, order].map((power) => ({
    label: `order ${power}`,
    points: [fine.x, coarse.x].map((x) => ({ x, y: OFFSET * coarse.y * (x / coarse.x) ** power })),
  }));
}
