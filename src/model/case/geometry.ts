import { constant } from '../formula/expression.ts';
import type { Formula, Problem } from '../problem.ts';
import { centreOf } from '../shapes/bodies.ts';
import { compileShapes } from '../shapes/compile.ts';
import type { Shape } from '../shapes/shape.ts';
import { readBody } from './body.ts';
import { readMotion } from './motion.ts';
import type { Draft, ShapeDraft } from './schema.ts';
import type { Scope } from './scope.ts';
import { readVector } from './values.ts';

const MAX_SHAPES = 200;
const SHAPES = ['geometry', 'shapes'];

export interface Geometry {
  levelSet: Formula;
  velocity: Formula[];
  /** Those from which the level set is made, if any. */
  shapes: Shape[];
}

/** What it returns has a meaning only if no fault has been reported. */
export function readGeometry(
  scope: Scope,
  { geometry = {}, velocity }: Draft,
  time: Problem['time'],
): Geometry {
  const { findings } = scope;
  if (geometry.advect) {
    findings.report(
      ['geometry', 'advect'],
      'geometry.advect: true is not available in this release.',
      'Remove it, and give the shapes a motion or write the level set as a formula of t.',
    );
  }
  if (geometry.shapes && geometry.levelSet !== undefined) {
    const fix = 'Remove one of them. A level set can join the shapes as {type: formula, levelSet: ...}.';
    findings.report(['geometry', 'levelSet'], 'The geometry has both shapes and a levelSet.', fix, 'key');
  } else if (!geometry.shapes && geometry.levelSet === undefined && !findings.isExcused(SHAPES)) {
    const fix = 'Add one, as in shapes: [{type: circle, center: [0, 0], radius: 1}].';
    findings.report(['geometry', 'levelSet'], 'The geometry has neither shapes nor a levelSet.', fix);
  }

  const dimension = scope.dimension ?? dimensionOf(geometry.shapes);
  const shapes = geometry.shapes ? readShapes(scope, geometry.shapes, dimension, time) : [];
  // Without the mesh's dimension, the lengths of the vectors are not yet checked.
  const compiled =
    shapes.length > 0 && scope.dimension && findings.isEmpty ? compileShapes(shapes) : undefined;
  const place = findings.placeOf(SHAPES);
  const typed = scope.formula(['geometry', 'levelSet'], geometry.levelSet);
  const given = velocity ?? (compiled ? undefined : new Array<number>(dimension).fill(0));
  return {
    shapes,
    levelSet: typed ?? { expression: compiled?.levelSet ?? constant(1), place },
    velocity: given
      ? readVector(scope, ['velocity'], given)
      : (compiled?.velocity ?? []).map((expression) => ({ expression, place })),
  };
}

/** A guess for as long as the mesh file is unread. */
export function dimensionOf(shapes: (ShapeDraft | undefined)[] = []): 2 | 3 {
  return shapes.some((shape) => (shape?.center ?? shape?.min ?? shape?.from)?.length === 3) ? 3 : 2;
}

function readShapes(
  scope: Scope,
  written: (ShapeDraft | undefined)[],
  dimension: number,
  time: Problem['time'],
): Shape[] {
  const { findings } = scope;
  if (written.length === 0) {
    const fix = 'Draw one, or write one as in {type: circle, center: [0, 0], radius: 1}.';
    return findings.report(SHAPES, 'There is no shape yet.', fix) ?? [];
  }
  if (written.length > MAX_SHAPES) {
    const cause = `There are ${written.length} shapes, and the limit is ${MAX_SHAPES}.`;
    return findings.report(SHAPES, cause, 'Use fewer, or describe a pattern by a formula with mod.') ?? [];
  }
  return written.flatMap((shape = {}, i) => {
    const path = [...SHAPES, i];
    const op = shape.op ?? 'add';
    if (i === 0 && op !== 'add') {
      const cause = `The first shape has nothing to ${op === 'subtract' ? 'be subtracted from' : 'intersect'}.`;
      findings.report([...path, 'op'], cause, 'Make it add, or put an added shape before it.');
    }
    const body = readBody(scope, path, shape);
    const centre =
      body && findings.isEmpty ? centreOf(body, dimension) : new Array<number>(dimension).fill(0);
    const motion = readMotion(scope, [...path, 'motion'], shape.motion ?? {}, centre, time);
    return body ? { name: shape.name?.toString(), op, body, motion } : [];
  });
}
