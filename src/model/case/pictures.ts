import type { ImageStack, Inputs, Samples } from '../inputs.ts';
import { checkLimit } from '../limits.ts';
import type { Dimension } from '../problem.ts';
import type { Picture } from '../sampled/snapshots/picture.ts';
import { FIX_FOR_MISSING } from './needs.ts';
import { expand, isPattern } from './patterns.ts';
import type { SnapshotDraft } from './schema.ts';
import type { Scope } from './scope.ts';

export const SNAPSHOTS = ['geometry', 'snapshots'];

export interface NamedStack {
  file: string;
  stack: ImageStack;
}

function stacksAt(path = '', { images = new Map() }: Inputs): NamedStack[] {
  return expand(path, images.keys()).map((file) => ({ file, stack: images.get(file)! }));
}

/** What the snapshots suggest where no mesh tells. The pages of a lone file are times, and those of several are slices. */
export function snapshotDimension(
  { files, pixelSize, origin }: SnapshotDraft,
  inputs?: Inputs,
): Dimension | undefined {
  const length = [pixelSize, origin].find((value) => Array.isArray(value))?.length;
  if (length === 2 || length === 3) return length;
  // Two files tell as much as all.
  const stacks = inputs
    ? [files]
        .flat()
        .slice(0, 2)
        .flatMap((path) => stacksAt(path, inputs))
    : [];
  if (stacks.length === 0) return undefined;
  const { depth, hasAxes, frames } = stacks[0].stack;
  return depth > 1 || (!hasAxes && frames.length > 1 && stacks.length > 1) ? 3 : 2;
}

/** In the order of time. Nothing while the files are unread, or after a fault. */
export function findStacks(
  { findings, inputs }: Scope,
  files: SnapshotDraft['files'],
): NamedStack[] | undefined {
  const key = [...SNAPSHOTS, 'files'];
  const paths = [files].flat();
  if (paths.length === 0)
    return findings.report(key, 'The list is empty.', 'Name the images, as in files: masks/*.tif.');
  findings.checkLimit('inputFiles', paths.length, key);
  for (const path of paths) findings.checkLimit('pathCharacters', path?.length ?? 0, key);
  findings.checkLimit('patterns', paths.filter((path = '') => isPattern(path)).length, key);
  if (!inputs) return undefined;
  const groups = paths.map((path, i) => {
    const stacks = stacksAt(path, inputs);
    // A file that is named again is decoded once, but looked at and copied each time.
    for (const { stack } of stacks) {
      const pictures = stack.frames.flat();
      findings.checkTotal('pictures', pictures.length, key);
      findings.checkTotal('pixelBytes', pictures.length * pictures[0].byteLength, key);
    }
    if (path === undefined || stacks.length > 0) return stacks;
    const cause = isPattern(path) ? `No file matches "${path}".` : `The image "${path}" was not found.`;
    const hint = path.includes('\\')
      ? ' Write folders with /.'
      : /\.\w+$/.test(path)
        ? ''
        : ' For a folder, write masks/*.tif.';
    return findings.report(Array.isArray(files) ? [...key, i] : key, cause, FIX_FOR_MISSING + hint) ?? [];
  });
  return groups.every((group) => group.length > 0) ? groups.flat() : undefined;
}

/** The pixels of a frame along x, y and z. */
function sizeOf({ width, height, depth, hasAxes, frames }: ImageStack, dimension: Dimension): number[] {
  return [width, height, dimension === 3 && !hasAxes ? frames.length : depth];
}

/** Reports the first file that cannot serve, and gives the size of a frame if there is none. `channel` counts from 1. */
export function checkStacks(
  { findings }: Scope,
  stacks: NamedStack[],
  dimension: Dimension,
  channel?: number,
): number[] | undefined {
  const size = sizeOf(stacks[0].stack, dimension);
  checkLimit('framePixels', size[0] * size[1] * size[2], { file: stacks[0].file });
  const describe = (counts: number[]): string => counts.slice(0, dimension).join(' x ');
  for (const { file, stack } of stacks) {
    const refuse = (cause: string, fix: string): undefined => findings.reportAt({ file }, cause, fix);
    const own = sizeOf(stack, dimension);
    const channels = stack.frames[0].length;
    if (dimension === 2 && own[2] > 1)
      return refuse(
        `The image has ${own[2]} slices, but the case has 2 dimensions.`,
        'Give mesh.box, pixelSize and origin three coordinates, or save one slice.',
      );
    if (dimension === 3 && own[2] === 1)
      return refuse(
        'The image is flat, but the case has 3 dimensions.',
        'Save each time as a stack of slices, or give mesh.box, pixelSize and origin two coordinates.',
      );
    if (own.some((count, k) => count !== size[k]))
      return refuse(
        `The image has ${describe(own)} pixels, but "${stacks[0].file}" has ${describe(size)}.`,
        'Crop all frames alike, and see that geometry.snapshots.files takes in no other images.',
      );
    if (channel === undefined ? channels > 1 : channel > channels)
      return refuse(
        `The image has ${channels} ${channels === 1 ? 'channel' : 'channels'}.`,
        'Set geometry.snapshots.channel to the one that shows the domain, counted from 1.',
      );
  }
  return size;
}

function joined(slices: Samples[]): Samples {
  const { length, constructor } = slices[0];
  const isUniform = slices.every((slice) => slice.constructor === constructor);
  const volume = new (isUniform ? (constructor as new (length: number) => Samples) : Float64Array)(
    length * slices.length,
  );
  slices.forEach((slice, k) => volume.set(slice, k * length));
  return volume;
}

function brightness(colour: number): number {
  return (299 * (colour >> 16) + 587 * ((colour >> 8) & 255) + 114 * (colour & 255)) / 1000;
}

/** Colours become their brightness with `asGrey`; otherwise grey frames among coloured ones become colours. */
export function picturesOf(
  stacks: NamedStack[],
  dimension: Dimension,
  channel: number,
  asGrey: boolean,
): Picture[] {
  const asColour = !asGrey && stacks.some(({ stack }) => stack.kind === 'colour');
  return stacks.flatMap(({ file, stack }) => {
    const pages = stack.frames.map((channels): Samples => {
      const values = channels[channel - 1];
      if (stack.kind === 'colour') return asGrey ? new Float32Array(values).map(brightness) : values;
      return asColour ? new Uint32Array(values).map((grey) => grey * 0x010101) : values;
    });
    const frames = dimension === 3 && !stack.hasAxes ? [joined(pages)] : pages;
    return frames.map((values, i) => ({ file, frame: frames.length > 1 ? i + 1 : undefined, values }));
  });
}
