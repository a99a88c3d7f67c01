import type { MeshRequest, Method, Problem } from '../problem.ts';
import type { Bounds } from '../sampled/field.ts';
import { DEFAULTS, type Draft } from './schema.ts';
import type { Scope } from './scope.ts';
import { reportMissing } from './structure.ts';
import { checkCorners, NOT_NEGATIVE, POSITIVE, type Range, readNumber, readPoint, whole } from './values.ts';

const MAX_STEPS = 10_000_000;
const MAX_REFINE = 16;

const ORDER = whole(1, 3);

/** `extent` stands in for the box. */
export function readMesh(
  scope: Scope,
  { box, file, size: writtenSize, refine: writtenRefine }: Draft['mesh'] = {},
  extent?: Bounds,
): MeshRequest {
  const { findings } = scope;
  const place = findings.placeOf(['mesh']);
  const refine = readNumber(
    scope,
    ['mesh', 'refine'],
    writtenRefine ?? DEFAULTS.refine,
    whole(0, MAX_REFINE),
  );
  const size = readNumber(scope, ['mesh', 'size'], writtenSize, POSITIVE);
  if (file !== undefined) {
    if (box)
      findings.report(['mesh', 'file'], 'The mesh has both a box and a file.', 'Remove one of them.', 'key');
    if (!file.trim()) findings.report(['mesh', 'file'], 'The path is empty.', 'Name a mesh file.');
    return { kind: 'file', file, size: writtenSize === undefined ? undefined : size, refine, place };
  }

  if ((box || extent) && writtenSize === undefined) reportMissing(['mesh', 'size'], findings);
  if (!box && extent) return { kind: 'box', ...extent, size, refine, place };
  if (!box && !findings.isExcused(['mesh', 'file'])) {
    findings.report(
      ['mesh', 'box'],
      'The mesh has neither a box nor a file.',
      'Add one, as in box: {min: [0, 0], max: [1, 1]}.',
    );
  }
  const [min, max] = (['min', 'max'] as const).map((corner) =>
    readPoint(scope, ['mesh', 'box', corner], box?.[corner]),
  );
  checkCorners(scope, ['mesh', 'box'], min, max);
  return { kind: 'box', min, max, size, refine, place };
}

/** `span` stands in for what is left out. */
export function readTime(
  scope: Scope,
  time: Draft['time'] = {},
  span: { start?: number; end?: number } = {},
): Problem['time'] {
  const path = ['time', 'end'];
  const start =
    time.start === undefined
      ? (span.start ?? DEFAULTS.start)
      : readNumber(scope, ['time', 'start'], time.start);
  const end =
    time.end === undefined
      ? (span.end ?? reportMissing(path, scope.findings) ?? NaN)
      : readNumber(scope, path, time.end);
  const steps = readNumber(scope, ['time', 'steps'], time.steps, whole(1, MAX_STEPS));
  if (end <= start) {
    scope.findings.report(
      path,
      `The run ends at ${end}, which is not after its start at ${start}.`,
      'Make end greater than start.',
    );
  } else if (end - start === Infinity || (end - start) / steps < 1e-12 * Math.abs(end)) {
    scope.findings.report(
      path,
      'The times of the steps cannot be told apart in double precision.',
      'Count time from the start of the run, in a unit that suits it.',
    );
  }
  return { start, end, steps, scheme: time.scheme ?? DEFAULTS.scheme };
}

export function readMethod(scope: Scope, method: Draft['method'] = {}): Method {
  const number = (
    key: 'order' | 'geometryOrder' | 'ghostFactor' | 'normalSpeed' | 'nitscheFactor',
    range: Range,
  ): number | undefined =>
    method[key] === undefined ? undefined : readNumber(scope, ['method', key], method[key], range);
  const order = number('order', ORDER) ?? DEFAULTS.order;
  return {
    order,
    geometryOrder: number('geometryOrder', ORDER) ?? order,
    form: method.form ?? DEFAULTS.form,
    massConstraint: method.massConstraint ?? DEFAULTS.massConstraint,
    ghostPenalty: method.ghostPenalty ?? DEFAULTS.ghostPenalty,
    ghostFactor: number('ghostFactor', NOT_NEGATIVE) ?? DEFAULTS.ghostFactor,
    ghostScaling: method.ghostScaling ?? DEFAULTS.ghostScaling,
    normalSpeed: number('normalSpeed', NOT_NEGATIVE),
    nitscheFactor: number('nitscheFactor', POSITIVE) ?? DEFAULTS.nitscheFactor,
    streamline: method.streamline ?? DEFAULTS.streamline,
    solver: method.solver ?? DEFAULTS.solver,
    conditionNumber: method.conditionNumber ?? DEFAULTS.conditionNumber,
  };
}

export function readOutput(scope: Scope, output: Draft['output'] = {}): Problem['output'] {
  return {
    every: readNumber(scope, ['output', 'every'], output.every ?? DEFAULTS.every, whole(1, MAX_STEPS)),
  };
}
