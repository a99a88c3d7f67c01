import { Evaluator } from '../formula/evaluator.ts';
import { constant, countOperations, type Expression } from '../formula/expression.ts';
import type { Formula, Problem } from '../problem.ts';
import { interpolate } from '../shapes/keyframes.ts';
import type { Keyframe, Motion, Pose } from '../shapes/shape.ts';
import { inputAt } from './needs.ts';
import type { Path } from './path.ts';
import type { MotionDraft } from './schema.ts';
import type { Scope } from './scope.ts';
import { POSITIVE, readNumber, readPoint, readVector } from './values.ts';

/** A scale is looked at in each step, unless that takes more operations than this. */
const SCALE_OPERATIONS = 50_000;

/** `centre` is the default pivot. What it returns has a meaning only if no fault has been reported. */
export function readMotion(
  scope: Scope,
  path: Path,
  motion: MotionDraft,
  centre: number[],
  time: Problem['time'],
): Motion {
  const { findings } = scope;
  const still = centre.map(() => 0);
  const pivot = motion.pivot ? readPoint(scope, [...path, 'pivot'], motion.pivot) : centre;
  const axis = readAxis(scope, [...path, 'axis'], motion.axis);
  const { table } = motion;
  if (motion.keyframes || table !== undefined) {
    const given = table === undefined ? 'keyframes' : 'a table';
    for (const key of ['translate', 'rotate', 'scale'] as const) {
      if (motion[key] === undefined) continue;
      const cause = `The motion has both ${given} and a formula for ${key}.`;
      findings.report([...path, key], cause, 'Remove one of them.', 'key');
    }
    if (motion.keyframes && table !== undefined)
      findings.report(
        [...path, 'table'],
        'The motion has both keyframes and a table.',
        'Remove one of them.',
        'key',
      );
  } else if (
    motion.interpolation &&
    !['keyframes', 'table'].some((key) => findings.isExcused([...path, key]))
  ) {
    const cause = 'There are no keyframes to interpolate.';
    findings.report(
      [...path, 'interpolation'],
      cause,
      'Remove this key, or add keyframes or a table.',
      'key',
    );
  }
  const keyframes = readKeyframes(scope, [...path, 'keyframes'], motion.keyframes ?? [], still);
  const poses = table === undefined ? keyframes : readRows(scope, [...path, 'table'], table, still, time);
  const pose =
    poses.length > 0
      ? interpolate(poses, motion.interpolation ?? 'smooth')
      : readFormulas(scope, path, { ...motion, translate: motion.translate ?? still }, time);
  return { ...pose, pivot, axis, keyframes, table };
}

function readRows(
  scope: Scope,
  path: Path,
  file: string,
  still: number[],
  { start, end }: Problem['time'],
): Keyframe[] {
  const table = inputAt(scope, path, file, 'motion table', scope.inputs?.tables);
  if (!table) return [];
  const { t: times, x, y, z, rotate, scale } = table;
  scope.findings.checkTotal('allTableRows', times.length, path);
  // Trackers write a constant z for flat images.
  if (scope.dimension === 2 && z?.some((value) => value !== z[0])) {
    const cause = `The column z of "${file}" varies, but the mesh has 2 dimensions.`;
    return scope.findings.report(path, cause, 'Remove the column, or use a three-dimensional mesh.') ?? [];
  }
  const [first, last] = [times[0], times[times.length - 1]];
  if (Math.max(first - start, end - last) > 1e-9 * (end - start))
    scope.notes.push(
      `The table "${file}" spans only t = ${first} to ${last}, so the shape stands still for the rest of the run.`,
    );
  return times.map((t, i) => ({
    t,
    translate: still.map((_, k) => [x, y, z][k]?.[i] ?? 0),
    rotate: rotate?.[i] ?? 0,
    scale: scale?.[i] ?? 1,
  }));
}

function readAxis(scope: Scope, path: Path, written: MotionDraft['axis']): number[] {
  if (written && scope.dimension === 2)
    scope.findings.report(path, 'In 2D a shape can turn only in the plane.', 'Remove the axis.', 'key');
  const axis = written && scope.dimension !== 2 ? readPoint(scope, path, written) : [0, 0, 1];
  const size = Math.hypot(...axis);
  if (size === 0) scope.findings.report(path, 'The axis has no direction.', 'Give one, as in [0, 0, 1].');
  return axis.map((x) => x / size);
}

function readKeyframes(
  scope: Scope,
  path: Path,
  written: NonNullable<MotionDraft['keyframes']>,
  still: number[],
): Keyframe[] {
  scope.findings.checkLimit('keyframes', written.length, path);
  let previous = NaN;
  return written.map(({ t: writtenTime, translate, rotate = 0, scale = 1 } = {}, i) => {
    const t = readNumber(scope, [...path, i, 't'], writtenTime);
    if (t <= previous) {
      scope.findings.report(
        [...path, i, 't'],
        `The keyframe at t = ${t} is not later than the one before it, at t = ${previous}.`,
        'List the keyframes in order of time, with one for each time.',
      );
    }
    previous = t;
    return {
      t,
      translate: translate ? readPoint(scope, [...path, i, 'translate'], translate) : still,
      rotate: readNumber(scope, [...path, i, 'rotate'], rotate),
      scale: readNumber(scope, [...path, i, 'scale'], scale, POSITIVE),
    };
  });
}

function readFormulas(
  scope: Scope,
  path: Path,
  motion: MotionDraft,
  time: Problem['time'],
): Pose<Expression> {
  const translate = readVector(scope, [...path, 'translate'], motion.translate ?? [], 'time');
  const rotate = scope.formula([...path, 'rotate'], motion.rotate, 'time');
  const scale = scope.formula([...path, 'scale'], motion.scale, 'time');
  if (scale) checkScale(scope, [...path, 'scale'], scale, time);
  return {
    translate: translate.map(({ expression }) => expression),
    rotate: rotate?.expression ?? constant(0),
    scale: scale?.expression ?? constant(1),
  };
}

function checkScale(
  { findings }: Scope,
  path: Path,
  scale: Formula,
  { start, end, steps }: Problem['time'],
): void {
  const evaluator = new Evaluator([scale], [], { length: 1, time: 1 });
  const operations = countOperations(scale.expression);
  const isConstant = scale.expression.kind === 'constant';
  const count = isConstant ? 1 : Math.min(steps, Math.ceil(SCALE_OPERATIONS / (operations + 1)));
  for (let i = 0; i <= count; i++) {
    const t = start + ((end - start) * i) / count;
    const value = evaluator.evaluateRaw(t, [], 1)[0][0];
    if (!(value <= 0)) continue;
    const when = isConstant ? '' : ` at t = ${Number(t.toPrecision(6))}`;
    return findings.report(path, `The scale is ${Number(value.toPrecision(6))}${when}.`, 'Keep it above 0.');
  }
}
