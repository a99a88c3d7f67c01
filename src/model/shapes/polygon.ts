import { add, call, constant, type Expression, multiply } from '../formula/expression.ts';
import { choose, constants, difference, dot, type Vector, ZERO } from './vectors.ts';

type Point = number[];

/** Twice the area of the triangle, positive if it runs anticlockwise. */
function turn(a: Point, b: Point, c: Point): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

function fan(points: Point[]): number[] {
  return points.map((point, i) => turn(points[0], point, points[(i + 1) % points.length]));
}

function total(values: number[]): number {
  return values.reduce((a, b) => a + b, 0);
}

export function centroid(points: Point[]): Point {
  const areas = fan(points);
  return [0, 1].map((k) => {
    const moments = points.map(
      (p, i) => areas[i] * (points[0][k] + p[k] + points[(i + 1) % points.length][k]),
    );
    return total(moments) / (3 * total(areas));
  });
}

/** The positions of the points that differ from the next one. Many programs repeat the first point at the end. */
function corners(points: Point[]): number[] {
  return [...points.keys()].filter((i) => points[i].some((x, k) => x !== points[(i + 1) % points.length][k]));
}

/** Why the points make no polygon: they enclose nothing, or the edges that start at two of them meet. */
export function polygonFault(points: Point[]): 'flat' | [number, number] | undefined {
  const starts = corners(points);
  const edges = starts.map((start) => [points[start], points[(start + 1) % points.length]]);
  const extent = Math.max(...points.map(([x, y]) => Math.hypot(x - points[0][0], y - points[0][1])));
  const side = (a: Point, b: Point, c: Point): number =>
    Math.abs(turn(a, b, c)) <= 1e-13 * extent ** 2 ? 0 : Math.sign(turn(a, b, c));
  const liesOn = (a: Point, b: Point, p: Point): boolean =>
    side(a, b, p) === 0 && (p[0] - a[0]) * (p[0] - b[0]) + (p[1] - a[1]) * (p[1] - b[1]) <= 0;
  if (edges.length < 3 || points.every((p) => side(edges[0][0], edges[0][1], p) === 0)) return 'flat';

  for (const [i, [a, b]] of edges.entries()) {
    for (let j = i + 1; j < edges.length; j++) {
      const [c, d] = edges[j];
      const [follows, precedes] = [j === i + 1, i === 0 && j === edges.length - 1];
      const crosses = side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
      const touches =
        (!follows && (liesOn(a, b, c) || liesOn(c, d, b))) ||
        (!precedes && (liesOn(a, b, d) || liesOn(c, d, a)));
      if (crosses || touches) return [starts[i], starts[j]];
    }
  }
  return undefined;
}

/** Coordinates along and out of an edge, from its end. */
function inEdgeFrame(point: Vector, [x, y, alongX, alongY]: Vector): Vector {
  const offset = difference(point, [x, y]);
  return [dot(offset, [alongX, alongY]), dot(offset, [alongY, multiply(constant(-1), alongX)])];
}

/**
 * The signed distance. Each edge answers for its side and for the corner at its end. The search picks the constants
 * of the nearest edge, and not its distance, so the derivatives cost no more than those of a single edge.
 */
export function polygonDistance(written: Point[], point: Vector): Expression {
  const points = corners(written).map((i) => written[i]);
  if (total(fan(points)) < 0) points.reverse();
  const edges = points.map(([x, y], i) => {
    const end = points[(i + 1) % points.length];
    const size = Math.hypot(end[0] - x, end[1] - y);
    return { end, size, along: [(end[0] - x) / size, (end[1] - y) / size] };
  });
  const candidates = edges.map(({ end, size, along }, i) => {
    const next = edges[(i + 1) % edges.length].along;
    const halfTurn = Math.atan2(turn([0, 0], along, next), along[0] * next[0] + along[1] * next[1]) / 2;
    const data = constants([...end, ...along, Math.tan(halfTurn)]);
    const [beyond, out] = inEdgeFrame(point, data);
    const offset = [call('max', beyond, ZERO), out];
    const isBefore = call('less', beyond, constant(-size));
    return { data, squared: call('if', isBefore, constant(Infinity), dot(offset, offset)) };
  });
  const { data } = candidates.reduce((best, other) => {
    const isNearer = call('less', other.squared, best.squared);
    return {
      data: best.data.map((value, k) => choose(isNearer, other.data[k], value)),
      squared: call('min', other.squared, best.squared),
    };
  });
  const [beyond, out] = inEdgeFrame(point, data);
  // At a corner, the mean of the two edges' normals tells outside from inside.
  const side = call('sign', add(out, multiply(data[4], beyond)));
  return call('if', call('less', ZERO, beyond), multiply(side, call('hypot', beyond, out)), out);
}
