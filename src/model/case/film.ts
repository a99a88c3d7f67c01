import type { ImageStack } from '../inputs.ts';
import type { Dimension } from '../problem.ts';
import {
  borderValue,
  distinctValues,
  insideTest,
  type Picture,
  type Selection,
} from '../sampled/snapshots/picture.ts';
import { Sequence } from '../sampled/snapshots/sequence.ts';
import { type NamedStack, picturesOf } from './pictures.ts';

const MOST_LISTED = 6;
const MOST_COUNTED = 1000;

export interface FilmOptions {
  dimension: Dimension;
  size: number[];
  spacing: number[];
  channel: number;
  /** If absent, the border decides. */
  selection?: Selection;
}

/** What it takes a look at every pixel to know. */
export interface Reading {
  sequence: Sequence;
  /** For each picture. */
  isEmpty: boolean[];
  /** The labels that were asked for and occur nowhere. */
  absentLabels: number[];
  /** Completes "Inside are the pixels ...". */
  inside: string;
  /** Whether that holds along most of the border. */
  fillsBorder: boolean;
  describeValues(pictures: Picture[]): string;
}

/** A case is read anew at each keystroke, while its images stay the same objects. */
const latest = new WeakMap<ImageStack, { stacks: NamedStack[]; key: string; reading: Reading }>();

export function readFilm(stacks: NamedStack[], options: FilmOptions): Reading {
  const key = JSON.stringify([options, stacks.map(({ file }) => file)]);
  const known = latest.get(stacks[0].stack);
  if (known?.key === key && known.stacks.every(({ stack }, i) => stack === stacks[i].stack))
    return known.reading;
  const reading = examine(stacks, options);
  latest.set(stacks[0].stack, { stacks, key, reading });
  return reading;
}

function examine(
  stacks: NamedStack[],
  { dimension, size, spacing, channel, selection: given }: FilmOptions,
): Reading {
  const asGrey = given?.kind === 'threshold';
  const pictures = picturesOf(stacks, dimension, channel, asGrey);
  const outside = borderValue(pictures, size);
  const selection = given ?? { kind: 'allBut', outside };
  const isInside = insideTest(selection);
  const isColour = !asGrey && stacks.some(({ stack }) => stack.kind === 'colour');
  const name = (value: number): string =>
    isColour
      ? `0x${value.toString(16).padStart(6, '0')}`
      : String(Number.isInteger(value) ? value : Number(value.toPrecision(6)));

  function list(values: number[]): string {
    if (values.length === 0) return 'no value';
    if (values.length === 1) return `the value ${name(values[0])}`;
    if (values.length > MOST_COUNTED) return `over ${MOST_COUNTED} different values`;
    if (values.length > MOST_LISTED)
      return `${values.length} values from ${name(values[0])} to ${name(values.at(-1)!)}`;
    return `the values ${values.slice(0, -1).map(name).join(', ')} and ${name(values.at(-1)!)}`;
  }

  function describe(): string {
    if (selection.kind === 'threshold') return `${selection.inside} ${name(selection.threshold)}`;
    if (selection.kind === 'labels') return `with ${list(selection.labels.toSorted((a, b) => a - b))}`;
    const others = distinctValues(pictures, MOST_COUNTED + 1).filter(isInside);
    return `with ${list(others)}, because ${Number.isFinite(outside) ? name(outside) : 'NaN'} prevails along the border and is taken as the outside`;
  }

  return {
    sequence: new Sequence({ size, spacing, selection, pictures }),
    isEmpty: pictures.map(({ values }) => !values.some(isInside)),
    absentLabels:
      selection.kind === 'labels'
        ? selection.labels.filter((label) => !pictures.some(({ values }) => values.includes(label)))
        : [],
    inside: describe(),
    fillsBorder: isInside(outside),
    describeValues: (some) => list(distinctValues(some, MOST_COUNTED)),
  };
}
