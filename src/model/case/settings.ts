import type { MeshRequest, Method, Problem } from '../problem.ts';
import type { Bounds } from '../sampled/field.ts';
import { DEFAULTS, type Draft } from './schema.ts';
import type { Scope } from './scope.ts';
import { reportMissing } from './structure.ts';
import { checkCorners, NOT_NEGATIVE, POSITIVE, type Range, readNumber, readPoint, whole } from './values.ts';

const ORDER = whole(1, 3);
/** Powers of a length beyond this, or below its inverse, overflow or vanish in the method. */
const LONGEST = 1e60;

/** `extent` stands in for the box. */
export function readMesh(
  scope: Scope,
  { box, file, size: writtenSize, refine: writtenRefine }: Draft['mesh'] = {},
  extent?: Bounds,
): MeshRequest {
  const { findings } = scope;
  const place = findings.placeOf(['mesh']);
  const refine = readNumber(scope, ['mesh', 'refine'], writtenRefine ?? DEFAULTS.refine, whole(0));
  findings.checkLimit('refine', refine || 0, ['mesh', 'refine']);
  const size = readNumber(scope, ['mesh', 'size'], writtenSize, POSITIVE);
  if (file !== undefined) {
    if (box)
      findings.report(['mesh', 'file'], 'The mesh has both a box and a file.', 'Remove one of them.', 'key');
    findings.checkLimit('pathCharacters', file.length, ['mesh', 'file']);
    if (!file.trim()) findings.report(['mesh', 'file'], 'The path is empty.', 'Name a mesh file.');
    return { kind: 'file', file, size: writtenSize === undefined ? undefined : size, refine, place };
  }

  if ((box || extent) && writtenSize === undefined) reportMissing(['mesh', 'size'], findings);
  if (!box && !extent && !findings.isExcused(['mesh', 'file'])) {
    findings.report(
      ['mesh', 'box'],
      'The mesh has neither a box nor a file.',
      'Add one, as in box: {min: [0, 0], max: [1, 1]}.',
    );
  }
  const bounds = !box && extent ? extent : readBox(scope, box);
  checkResolution(scope, bounds, size / 2 ** refine);
  return { kind: 'box', ...bounds, size, refine, place };
}

function readBox(scope: Scope, box: NonNullable<Draft['mesh']>['box']): Bounds {
  const [min, max] = (['min', 'max'] as const).map((corner) =>
    readPoint(scope, ['mesh', 'box', corner], box?.[corner]),
  );
  checkCorners(scope, ['mesh', 'box'], min, max);
  return { min, max };
}

function checkResolution({ findings }: Scope, { min, max }: Bounds, cellSize: number): void {
  const isBeyondPrecision = (low: number, axis: number): boolean => {
    const [edge, reach] = [Math.min(cellSize, max[axis] - low), Math.max(Math.abs(low), Math.abs(max[axis]))];
    return low < max[axis] && (reach > LONGEST || edge < Math.max(1e-13 * reach, 1 / LONGEST));
  };
  if (min.some(isBeyondPrecision))
    findings.reportAlso(
      ['mesh'],
      'The cells are too small, too large or too far from the origin for double precision.',
      'Check mesh.size and the box, and measure lengths from near the domain, in a unit that suits it.',
    );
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
  const steps = readNumber(scope, ['time', 'steps'], time.steps, whole(1));
  scope.findings.checkLimit('steps', steps || 0, ['time', 'steps']);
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
    every: readNumber(scope, ['output', 'every'], output.every ?? DEFAULTS.every, whole(1)),
  };
}
