import { solidOf } from '../sampled/surface/solid.ts';
import { polygonFault } from '../shapes/polygon.ts';
import type { Body } from '../shapes/shape.ts';
import { inputAt } from './needs.ts';
import type { Path } from './path.ts';
import type { ShapeDraft } from './schema.ts';
import type { Scope } from './scope.ts';
import { reportMissing } from './structure.ts';
import { checkCorners, POSITIVE, type Range, readNumber, readPoint } from './values.ts';

/** The keys that each type of shape needs. */
export const MEASURES = {
  circle: ['center', 'radius'],
  sphere: ['center', 'radius'],
  ellipse: ['center', 'radii'],
  ellipsoid: ['center', 'radii'],
  box: ['min', 'max'],
  capsule: ['from', 'to', 'radius'],
  polygon: ['points'],
  stl: ['file'],
  formula: ['levelSet'],
} as const;

/** What it returns has a meaning only if no fault has been reported. */
export function readBody(scope: Scope, path: Path, shape: ShapeDraft): Body | undefined {
  const { type } = shape;
  if (!type) return undefined;
  const needed: readonly string[] = MEASURES[type];
  for (const key of new Set(Object.values(MEASURES).flat())) {
    if (needed.includes(key) && shape[key] === undefined) reportMissing([...path, key], scope.findings);
    if (!needed.includes(key) && shape[key] !== undefined) {
      const cause = `A shape of type ${type} has no ${key}.`;
      scope.findings.report([...path, key], cause, `Remove it. This type has ${needed.join(', ')}.`, 'key');
    }
  }

  const point = (key: 'center' | 'radii' | 'min' | 'max' | 'from' | 'to', range?: Range): number[] =>
    readPoint(scope, [...path, key], shape[key], range);
  const radius = (): number => readNumber(scope, [...path, 'radius'], shape.radius, POSITIVE);
  switch (type) {
    case 'circle':
    case 'sphere':
      return { type: 'circle', center: point('center'), radius: radius() };
    case 'ellipse':
    case 'ellipsoid':
      return { type: 'ellipse', center: point('center'), radii: point('radii', POSITIVE) };
    case 'box': {
      const [min, max] = [point('min'), point('max')];
      checkCorners(scope, path, min, max);
      return { type, min, max };
    }
    case 'capsule':
      return { type, from: point('from'), to: point('to'), radius: radius() };
    case 'polygon':
      return readPolygon(scope, path, shape.points);
    case 'stl':
      return readSolid(scope, path, shape.file);
    case 'formula': {
      const levelSet = scope.formula([...path, 'levelSet'], shape.levelSet)?.expression;
      return levelSet && { type, levelSet };
    }
  }
}

function readSolid(scope: Scope, path: Path, file?: string): Body | undefined {
  if (scope.dimension === 2) {
    const cause = 'An STL file holds a solid, but the mesh has 2 dimensions.';
    return scope.findings.report([...path, 'type'], cause, 'Use a three-dimensional mesh, or a polygon.');
  }
  if (file === undefined) return undefined;
  const surface = inputAt(scope, [...path, 'file'], file, 'STL file', scope.inputs?.surfaces);
  if (!surface) return undefined;
  const { levelSet, min, max } = solidOf(surface);
  return { type: 'formula', levelSet, surface: { file, min, max } };
}

function readPolygon(scope: Scope, shapePath: Path, written: ShapeDraft['points']): Body | undefined {
  const { findings } = scope;
  const path = [...shapePath, 'points'];
  if (scope.dimension === 3) {
    const cause = 'A polygon is flat, but the mesh has 3 dimensions.';
    return findings.report([...shapePath, 'type'], cause, 'Use a box, a capsule or a formula.');
  }
  if (!written) return undefined;
  if (written.length < 3) {
    const cause = `The polygon has ${written.length} ${written.length === 1 ? 'point' : 'points'}.`;
    return findings.report(path, cause, 'Give at least 3.');
  }
  findings.checkLimit('polygonPoints', written.length, path);
  findings.checkTotal('allPolygonPoints', written.length, path);
  const points = written.map((point, i) => readPoint(scope, [...path, i], point));
  if (!points.every((point) => point.length === 2 && point.every(Number.isFinite))) return undefined;
  const fault = polygonFault(points);
  if (fault === 'flat')
    return findings.report(
      path,
      'The points lie on one line, and enclose nothing.',
      'Move one of them off it.',
    );
  if (fault) {
    const [first, second] = fault.map((i) => `(${points[i].join(', ')})`);
    return findings.report(
      path,
      `The outline crosses or touches itself, in the edges that start at ${first} and ${second}.`,
      'List the corners in order around the polygon. For a hole, subtract a second shape.',
    );
  }
  return { type: 'polygon', points };
}
