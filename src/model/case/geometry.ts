import { constant, countOperations, variablesOf } from '../formula/expression.ts';
import type { Problem } from '../problem.ts';
import { advected, type FlowSetting } from '../sampled/flow/advect.ts';
import { centreOf } from '../shapes/bodies.ts';
import { compileShapes } from '../shapes/compile.ts';
import type { Shape } from '../shapes/shape.ts';
import { readBody } from './body.ts';
import { readMotion } from './motion.ts';
import { SNAPSHOTS } from './pictures.ts';
import type { Draft, ShapeDraft } from './schema.ts';
import type { Scope } from './scope.ts';
import { snapshotLevelSet } from './snapshotLevelSet.ts';
import type { Snapshots } from './snapshots.ts';
import { readVector } from './values.ts';

const SHAPES = ['geometry', 'shapes'];

export interface Geometry extends Pick<Problem, 'levelSet' | 'velocity' | 'boundaryMotion'> {
  /** Those from which the level set is made, if any. */
  shapes: Shape[];
}

interface Surroundings extends Pick<FlowSetting, 'time' | 'geometryOrder'> {
  snapshots?: Snapshots;
  /** Of the mesh, unless its file is unread. */
  extent(): Pick<FlowSetting, 'bounds' | 'cellSize'> | undefined;
}

/** What it returns has a meaning only if no fault has been reported, and the files are read. */
export function readGeometry(
  scope: Scope,
  { geometry = {}, velocity: written }: Draft,
  surroundings: Surroundings,
): Geometry {
  const { findings } = scope;
  const { time, snapshots, geometryOrder, extent } = surroundings;
  checkChoice(scope, geometry);
  const dimension = scope.dimension ?? dimensionOf(geometry.shapes);
  const shapes = geometry.shapes ? readShapes(scope, geometry.shapes, dimension, time) : [];
  // Without the mesh's dimension, the lengths of the vectors are not yet checked.
  const compiled =
    shapes.length > 0 && scope.dimension && findings.isEmpty ? compileShapes(shapes) : undefined;
  if (compiled) findings.checkLimit('geometryOperations', countOperations(compiled.levelSet), SHAPES);
  const place = findings.placeOf(geometry.snapshots ? SNAPSHOTS : SHAPES);
  const typed = scope.formula(['geometry', 'levelSet'], geometry.levelSet);
  const span = geometry.advect ? { start: time.start, end: time.start } : time;
  const filmed =
    snapshots && findings.isEmpty ? snapshotLevelSet(scope, snapshots, span, extent()?.bounds) : undefined;
  const levelSet = typed ?? { expression: compiled?.levelSet ?? filmed ?? constant(1), place };
  const given = written ?? (compiled ? undefined : new Array<number>(dimension).fill(0));
  const velocity = given
    ? readVector(scope, ['velocity'], given)
    : (compiled?.velocity ?? []).map((expression) => ({ expression, place }));
  if (!geometry.advect) return { shapes, levelSet, velocity, boundaryMotion: snapshots && 'unknown' };

  if (
    written &&
    shapes.some(({ motion }) =>
      [...motion.translate, motion.rotate, motion.scale].some((part) => variablesOf(part).has('t')),
    )
  )
    scope.notes.push(
      'With geometry.advect the velocity moves the shapes, and their own motion only places them at the start.',
    );
  const mesh = scope.inputs && scope.dimension && findings.isEmpty && extent();
  const expression = mesh
    ? advected(levelSet, velocity, { ...mesh, time, geometryOrder })
    : levelSet.expression;
  return { shapes, levelSet: { ...levelSet, expression }, velocity, boundaryMotion: 'carried' };
}

function checkChoice({ findings }: Scope, geometry: NonNullable<Draft['geometry']>): void {
  const names = { shapes: 'shapes', levelSet: 'a levelSet', snapshots: 'snapshots' };
  const keys = ['shapes', 'levelSet', 'snapshots'] as const;
  const [first, second] = keys.filter((key) => geometry[key] !== undefined);
  if (second) {
    const hint =
      second === 'levelSet' ? ' A level set can join the shapes as {type: formula, levelSet: ...}.' : '';
    findings.report(
      ['geometry', second],
      `The geometry has both ${names[first]} and ${names[second]}.`,
      `Remove one of them.${hint}`,
      'key',
    );
  } else if (!first && !keys.some((key) => findings.isExcused(['geometry', key]))) {
    const fix = 'Add one, as in shapes: [{type: circle, center: [0, 0], radius: 1}].';
    findings.report(
      ['geometry', 'levelSet'],
      'The geometry has neither shapes nor a levelSet nor snapshots.',
      fix,
    );
  }
}

/** A guess for as long as the mesh file is unread. */
export function dimensionOf(shapes: (ShapeDraft | undefined)[] = []): 2 | 3 {
  return shapes.some(
    (shape) => shape?.type === 'stl' || (shape?.center ?? shape?.min ?? shape?.from)?.length === 3,
  )
    ? 3
    : 2;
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
  findings.checkLimit('shapes', written.length, SHAPES);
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
