/** Two or three coordinates. Where the lengths differ, the result has that of the first operand. */
export type Point = number[];

export const plus = (a: Point, b: Point): Point => a.map((x, k) => x + (b[k] ?? 0));
export const minus = (a: Point, b: Point): Point => a.map((x, k) => x - (b[k] ?? 0));
export const times = (factor: number, a: Point): Point => a.map((x) => factor * x);
export const dot = (a: Point, b: Point): number => a.reduce((sum, x, k) => sum + x * (b[k] ?? 0), 0);
export const norm = (a: Point): number => Math.sqrt(dot(a, a));
export const middle = (a: Point, b: Point): Point => times(0.5, plus(a, b));

export function unit(axis: number, dimension: number): Point {
  return Array.from({ length: dimension }, (_, k) => Number(k === axis));
}

/** `axis` has three coordinates, and the result as many as `a`. */
export function cross(axis: Point, a: Point): Point {
  return a.map((_, i) => {
    const [j, k] = [(i + 1) % 3, (i + 2) % 3];
    return axis[j] * (a[k] ?? 0) - axis[k] * (a[j] ?? 0);
  });
}

export function turned(a: Point, axis: Point, angle: number): Point {
  const inPlane = plus(times(Math.cos(angle), a), times(Math.sin(angle), cross(axis, a)));
  return plus(inPlane, times((1 - Math.cos(angle)) * dot(a, axis), axis));
}

/** A unit vector at right angles to a unit vector, as near to y as there is one, or else to z. */
export function across(direction: Point, dimension: number): Point {
  const [y, other] = [1, dimension === 2 ? 0 : 2]
    .map((axis) => unit(axis, dimension))
    .map((candidate) => minus(candidate, times(dot(candidate, direction), direction)));
  const chosen = norm(y) > 1e-3 ? y : other;
  return times(1 / norm(chosen), chosen);
}

/** The nearest multiple of `step`, without the digits that round-off would add. */
export function snap(value: number, step: number): number {
  return Number((Math.round(value / step) * step).toPrecision(14));
}

/** The greatest power of ten that is no more than the value. */
export function decade(value: number): number {
  return Number(`1e${Math.floor(Math.log10(value) + 1e-9)}`);
}
