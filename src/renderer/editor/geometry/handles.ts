import { LIMITS } from '../../../model/limits.ts';
import { AXES } from '../../../model/shapes/bodies.ts';
import type { Body } from '../../../model/shapes/shape.ts';
import { across, dot, middle, minus, norm, plus, type Point, snap, times, unit } from './points.ts';

/** A grip that changes a body's measures. All is in the coordinates of the body at rest. */
export interface Handle {
  name: string;
  point: Point;
  /** If it moves along one direction only. */
  direction?: Point;
  /** For a corner of a polygon, its position. */
  corner?: number;
  /** Whether it makes a new corner. */
  inserts?: boolean;
  /** Changes are rounded to `step`, which is also the least size. */
  resized(move: Point, step: number): Body;
}

/** Beyond this, the grips between corners would hide the outline. */
const MOST_MIDPOINTS = Math.min(40, LIMITS.polygonPoints.most - 1);

function shifted(point: Point, move: Point, step: number): Point {
  return point.map((x, k) => x + snap(move[k], step));
}

function grown(size: number, change: number, step: number): number {
  return Math.max(Math.min(size, step), size + snap(change, step));
}

function sides(dimension: number): { axis: number; sign: number; direction: Point; name: string }[] {
  return AXES.slice(0, dimension).flatMap((name, axis) =>
    [1, -1].map((sign) => ({
      axis,
      sign,
      direction: times(sign, unit(axis, dimension)),
      name: `${sign > 0 ? '+' : '-'}${name}`,
    })),
  );
}

function boxHandles(body: Body & { type: 'box' }): Handle[] {
  const { min, max } = body;
  const faces = sides(min.length).map(({ direction, name }) => ({ name, signs: direction, direction }));
  const corners = faces
    .slice(0, min.length === 2 ? 2 : 0)
    .flatMap((first) =>
      faces
        .slice(2)
        .map((second) => ({ name: first.name + second.name, signs: plus(first.signs, second.signs) })),
    );
  return [...faces, ...corners].map(({ signs, ...handle }) => ({
    ...handle,
    point: signs.map((sign, k) => (sign === 0 ? (min[k] + max[k]) / 2 : sign > 0 ? max[k] : min[k])),
    resized: (move, step) => ({
      ...body,
      min: min.map((low, k) => (signs[k] < 0 ? max[k] - grown(max[k] - low, -move[k], step) : low)),
      max: max.map((high, k) => (signs[k] > 0 ? min[k] + grown(high - min[k], move[k], step) : high)),
    }),
  }));
}

function capsuleHandles(body: Body & { type: 'capsule' }): Handle[] {
  const { from, to, radius } = body;
  const axis = minus(to, from);
  const direction = across(times(1 / (norm(axis) || 1), axis), from.length).map((x) => -x);
  return [
    { name: 'from', point: from, resized: (move, step) => ({ ...body, from: shifted(from, move, step) }) },
    { name: 'to', point: to, resized: (move, step) => ({ ...body, to: shifted(to, move, step) }) },
    {
      name: 'radius',
      point: plus(middle(from, to), times(radius, direction)),
      direction,
      resized: (move, step) => ({ ...body, radius: grown(radius, dot(move, direction), step) }),
    },
  ];
}

function polygonHandles(body: Body & { type: 'polygon' }): Handle[] {
  const { points } = body;
  const midpoints =
    points.length > MOST_MIDPOINTS
      ? []
      : points.map((point, i) => middle(point, points[(i + 1) % points.length]));
  return [
    ...midpoints.map((point, i): Handle => ({
      name: `edge ${i + 1}`,
      point,
      inserts: true,
      resized: (move, step) => ({ ...body, points: points.toSpliced(i + 1, 0, shifted(point, move, step)) }),
    })),
    ...points.map((point, i): Handle => ({
      name: `corner ${i + 1}`,
      point,
      corner: i,
      resized: (move, step) => ({ ...body, points: points.with(i, shifted(point, move, step)) }),
    })),
  ];
}

export function handlesOf(body: Body): Handle[] {
  switch (body.type) {
    case 'circle':
    case 'ellipse':
      return sides(body.center.length).map(({ axis, direction, name }) => {
        const radius = body.type === 'circle' ? body.radius : body.radii[axis];
        return {
          name,
          point: plus(body.center, times(radius, direction)),
          direction,
          resized(move, step) {
            const size = grown(radius, dot(move, direction), step);
            return body.type === 'circle'
              ? { ...body, radius: size }
              : { ...body, radii: body.radii.with(axis, size) };
          },
        };
      });
    case 'box':
      return boxHandles(body);
    case 'capsule':
      return capsuleHandles(body);
    case 'polygon':
      return polygonHandles(body);
    case 'formula':
      return [];
  }
}

/** A formula stays as it is. */
export function translated(body: Body, move: Point): Body {
  switch (body.type) {
    case 'circle':
    case 'ellipse':
      return { ...body, center: plus(body.center, move) };
    case 'box':
      return { ...body, min: plus(body.min, move), max: plus(body.max, move) };
    case 'capsule':
      return { ...body, from: plus(body.from, move), to: plus(body.to, move) };
    case 'polygon':
      return { ...body, points: body.points.map((point) => plus(point, move)) };
    case 'formula':
      return body;
  }
}
