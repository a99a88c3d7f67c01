import { refuse } from '../refuse.ts';
import { isReadable, type SampleType } from '../samples.ts';
import type { Directory, Tag } from './directory.ts';

const FORMATS = new Map<number, SampleType['format']>([
  [1, 'unsigned'],
  [2, 'signed'],
  [3, 'float'],
  [4, 'unsigned'],
]);
const MOST_SAMPLES = 256;

/** How a page is cut into blocks, which are strips or tiles. */
export interface Blocks {
  width: number;
  height: number;
  type: SampleType;
  samples: number;
  /** The samples of a pixel that one block holds. */
  interleaved: number;
  isTiled: boolean;
  columns: number;
  rows: number;
  across: number;
  down: number;
  count: number;
  /** Of the whole page in memory. */
  bytes: number;
}

function sampleTypeOf(page: Directory): SampleType {
  const bits = page.integer('bits', 1);
  const format = FORMATS.get(page.integer('sampleFormat', 1));
  const depths = page.numbers('bits', MOST_SAMPLES);
  if (format && isReadable({ format, bits }) && depths.every((other) => other === bits))
    return { format, bits };
  refuse(
    page.binary.file,
    `The TIFF has ${format ?? 'complex'} samples of ${depths.slice(0, 4).join(', ')} bits, which cannot be read.`,
    'Save it with 8, 16 or 32 bits.',
  );
}

export function blocksOf(page: Directory): Blocks {
  const positive = (...[tag, fallback]: Parameters<Directory['integer']>): number =>
    page.integer(tag, fallback) || page.damaged(tag);
  const [width, height, samples] = [positive('width'), positive('height'), positive('samplesPerPixel', 1)];
  if (samples > MOST_SAMPLES) page.damaged('samplesPerPixel');
  const type = sampleTypeOf(page);
  const isTiled = page.has('tileWidth');
  const columns = isTiled ? positive('tileWidth') : width;
  const rows = isTiled ? positive('tileHeight') : Math.min(positive('rowsPerStrip', height), height);
  const [across, down] = [Math.ceil(width / columns), Math.ceil(height / rows)];
  const interleaved = page.integer('planar', 1) === 2 ? 1 : samples;
  // A colour becomes one number of four bytes.
  const pixelBytes = Math.max(samples * Math.ceil(type.bits / 8), samples === 3 ? 4 : 1);
  const bytes = across * columns * (isTiled ? down * rows : height) * pixelBytes;
  const count = (across * down * samples) / interleaved;
  return { width, height, type, samples, interleaved, isTiled, columns, rows, across, down, count, bytes };
}

/** Where the blocks lie in the file. */
export function extentsOf(
  page: Directory,
  { isTiled, count }: Blocks,
): { offsets: number[]; sizes: number[] } {
  const read = (tag: Tag): number[] => {
    const values = page.count(tag) === count ? page.numbers(tag, count) : page.damaged(tag);
    return values.every(Number.isInteger) ? values : page.damaged(tag);
  };
  return isTiled
    ? { offsets: read('tileOffsets'), sizes: read('tileSizes') }
    : { offsets: read('stripOffsets'), sizes: read('stripSizes') };
}
