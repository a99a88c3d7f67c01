import {
  add,
  call,
  constant,
  divide,
  type Expression,
  multiply,
  substitute,
  subtract,
} from '../formula/expression.ts';
import { centroid, polygonDistance } from './polygon.ts';
import type { Body } from './shape.ts';
import { constants, difference, dot, length, ONE, times, type Vector, ZERO } from './vectors.ts';

export const AXES = ['x', 'y', 'z'];

export function centreOf(body: Body, dimension: number): number[] {
  const middle = (a: number[], b: number[]): number[] => a.map((x, k) => (x + b[k]) / 2);
  switch (body.type) {
    case 'circle':
    case 'ellipse':
      return body.center;
    case 'box':
      return middle(body.min, body.max);
    case 'capsule':
      return middle(body.from, body.to);
    case 'polygon':
      return centroid(body.points);
    case 'formula':
      return body.surface ? middle(body.surface.min, body.surface.max) : new Array<number>(dimension).fill(0);
  }
}

/** The level set of a body at rest, at the given point. */
export function distanceTo(body: Body, point: Vector): Expression {
  switch (body.type) {
    case 'circle':
      return subtract(length(difference(point, constants(body.center))), constant(body.radius));
    case 'ellipse':
      return ellipseDistance(body.radii, difference(point, constants(body.center)));
    case 'box':
      return boxDistance(body.min, body.max, point);
    case 'capsule':
      return subtract(segmentDistance(body.from, body.to, point), constant(body.radius));
    case 'polygon':
      return polygonDistance(body.points, point);
    case 'formula':
      return substitute(body.levelSet, new Map(point.map((value, k) => [AXES[k], value])));
  }
}

/** The distance has no closed form. This has its slope on the boundary and its value at the centre. */
function ellipseDistance(radii: number[], offset: Vector): Expression {
  const [unit, slope] = [1, 2].map((power) => offset.map((x, k) => divide(x, constant(radii[k] ** power))));
  const squared = dot(unit, unit);
  // Without this term, the value at the centre would depend on the direction.
  const core = call('power', call('max', subtract(ONE, squared), ZERO), constant(4));
  const steepness = add(dot(slope, slope), divide(core, constant(Math.min(...radii) ** 2)));
  return multiply(subtract(call('sqrt', squared), ONE), call('sqrt', divide(add(squared, core), steepness)));
}

function boxDistance(min: number[], max: number[], point: Vector): Expression {
  const excess = point.map((x, k) =>
    call('max', subtract(constant(min[k]), x), subtract(x, constant(max[k]))),
  );
  const greatest = call('max', ...excess);
  const outside = length(excess.map((value) => call('max', value, ZERO)));
  return call('if', call('less', ZERO, greatest), outside, greatest);
}

function segmentDistance(from: number[], to: number[], point: Vector): Expression {
  const along = constants(to.map((x, k) => x - from[k]));
  const offset = difference(point, constants(from));
  if (to.every((x, k) => x === from[k])) return length(offset);
  const share = call('min', call('max', divide(dot(offset, along), dot(along, along)), ZERO), ONE);
  return length(difference(offset, times(share, along)));
}
