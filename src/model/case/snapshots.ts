import type { Bounds } from '../sampled/field.ts';
import type { Film, Selection } from '../sampled/snapshots/picture.ts';
import { AXES } from '../shapes/bodies.ts';
import { type Reading, readFilm } from './film.ts';
import { checkStacks, findStacks, type NamedStack, SNAPSHOTS } from './pictures.ts';
import type { SnapshotDraft } from './schema.ts';
import type { Scope } from './scope.ts';
import { POSITIVE, type Range, readNumber, readPoint, whole } from './values.ts';

export interface Snapshots {
  film: Film;
  /** Of each picture. */
  times: number[];
  /** Where the pictures lie. */
  bounds: Bounds;
  /** A sentence that says which pixels are inside. */
  inside: string;
  reading: Reading;
}

const key = (name: keyof SnapshotDraft): string[] => [...SNAPSHOTS, name];

/** Nothing while the files are unread, or after a fault. */
export function readSnapshots(scope: Scope, draft: SnapshotDraft): Snapshots | undefined {
  const { findings, dimension } = scope;
  const perAxis = (name: 'pixelSize' | 'origin', range?: Range): number[] | undefined => {
    const written = draft[name];
    if (written === undefined || Array.isArray(written))
      return written && readPoint(scope, key(name), written, range);
    return new Array<number>(dimension ?? 3).fill(readNumber(scope, key(name), written, range));
  };
  for (const [name, rival] of [
    ['label', 'threshold'],
    ['times', 'interval'],
  ] as const) {
    if (draft[name] !== undefined && draft[rival] !== undefined)
      findings.report(
        key(rival),
        `The snapshots have both ${name} and ${rival}.`,
        'Remove one of them.',
        'key',
      );
  }
  const [pixelSize, origin] = [perAxis('pixelSize', POSITIVE), perAxis('origin')];
  const selection = readSelection(scope, draft);
  const channel =
    draft.channel === undefined
      ? undefined
      : readNumber(scope, key('channel'), draft.channel, whole(1, 1000));
  const interval = readNumber(scope, key('interval'), draft.interval ?? 1, POSITIVE);
  const givenTimes = draft.times && readTimes(scope, draft.times);
  const stacks = findStacks(scope, draft.files);
  if (!stacks || !dimension || !findings.isEmpty) return undefined;

  const size = checkStacks(scope, stacks, dimension, channel);
  const spacing = pixelSize ?? spacingOf(scope, stacks, dimension);
  if (!size || !spacing) return undefined;
  const reading = readFilm(stacks, {
    dimension,
    size,
    spacing: [spacing[0], spacing[1], spacing[2] ?? spacing[0]],
    channel: channel ?? 1,
    selection,
  });
  const { film } = reading.sequence;
  const times = givenTimes ?? film.pictures.map((_, i) => i * interval);
  if (times.length !== film.pictures.length) {
    const cause = `The list has ${times.length} times, but the number of frames is ${film.pictures.length}.`;
    return findings.report(key('times'), cause, 'Give one time for each frame, or an interval.');
  }
  if (reading.absentLabels.length > 0) {
    const cause = `No pixel has the value ${reading.absentLabels.join(' or ')}.`;
    return findings.report(key('label'), cause, `The images have ${reading.describeValues(film.pictures)}.`);
  }
  const inside = `In the snapshots, the inside is the pixels ${reading.inside}.`;
  if (!selection) scope.notes.push(`${inside} To choose, set geometry.snapshots.label or threshold.`);
  else if (selection.kind === 'threshold' && reading.fillsBorder && !draft.inside)
    scope.notes.push(
      `${inside} These prevail along the border; for a dark object, set geometry.snapshots.inside to below.`,
    );
  const min = origin ?? spacing.map(() => 0);
  return {
    film,
    times,
    bounds: { min, max: min.map((low, k) => low + size[k] * spacing[k]) },
    inside,
    reading,
  };
}

function readSelection(scope: Scope, { label, threshold, inside }: SnapshotDraft): Selection | undefined {
  if (threshold !== undefined)
    return {
      kind: 'threshold',
      threshold: readNumber(scope, key('threshold'), threshold),
      inside: inside ?? 'above',
    };
  if (inside)
    scope.findings.report(
      key('inside'),
      'There is no threshold to be above or below.',
      'Add one, or remove this key.',
      'key',
    );
  if (label === undefined) return undefined;
  if (!Array.isArray(label)) return { kind: 'labels', labels: [readNumber(scope, key('label'), label)] };
  if (label.length === 0)
    scope.findings.report(
      key('label'),
      'The list is empty.',
      'Name the values that are inside, or remove the key.',
    );
  return { kind: 'labels', labels: label.map((entry, i) => readNumber(scope, [...key('label'), i], entry)) };
}

function readTimes(scope: Scope, written: NonNullable<SnapshotDraft['times']>): number[] {
  const times = written.map((entry, i) => readNumber(scope, [...key('times'), i], entry));
  const i = times.findIndex((time, i) => time <= times[i - 1]);
  if (i > 0) {
    const cause = `The time ${times[i]} of frame ${i + 1} is not later than the one before it, ${times[i - 1]}.`;
    scope.findings.report([...key('times'), i], cause, 'List the times in rising order, like the files.');
  }
  return times;
}

function spacingOf(
  { findings, notes }: Scope,
  stacks: NamedStack[],
  dimension: number,
): number[] | undefined {
  const [first, ...rest] = stacks.map(({ stack }) =>
    AXES.slice(0, dimension).map((_, k) => Number((stack.spacing?.[k] ?? 1).toPrecision(7))),
  );
  const odd = rest.findIndex((spacing) =>
    spacing.some((length, k) => Math.abs(length / first[k] - 1) > 1e-4),
  );
  if (odd >= 0) {
    const cause = `The pixels measure ${rest[odd].join(' x ')}, but those of "${stacks[0].file}" ${first.join(' x ')}.`;
    return findings.reportAt({ file: stacks[odd + 1].file }, cause, 'Set geometry.snapshots.pixelSize.');
  }
  if (first.some((length) => length !== 1))
    notes.push(
      `The pixels measure ${first.join(' x ')}, as "${stacks[0].file}" says. To choose, set geometry.snapshots.pixelSize.`,
    );
  return first;
}
