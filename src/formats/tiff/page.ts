import type { Samples } from '../../model/inputs.ts';
import { refuse } from '../refuse.ts';
import {
  emptyLike,
  flatten,
  gather,
  isReadable,
  mergeColours,
  type Page,
  samplesOf,
  type SampleType,
} from '../samples.ts';
import { decompressorOf } from './compression.ts';
import type { Directory } from './directory.ts';

const [WHITE_IS_ZERO, BLACK_IS_ZERO, RGB, MASK] = [0, 1, 2, 4];
const COLOUR_SPACES = new Map([
  [5, 'CMYK'],
  [6, 'YCbCr'],
  [8, 'Lab'],
]);
const FORMATS = new Map<number, SampleType['format']>([
  [1, 'unsigned'],
  [2, 'signed'],
  [3, 'float'],
  [4, 'unsigned'],
]);
const [DIFFERENCES, FLOAT_DIFFERENCES] = [2, 3];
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
  /** Of the whole page in memory. */
  bytes: number;
}

function sampleTypeOf(page: Directory): SampleType {
  const bits = page.integer('bits', 1);
  const format = FORMATS.get(page.integer('sampleFormat', 1));
  if (format && isReadable({ format, bits }) && page.numbers('bits').every((other) => other === bits))
    return { format, bits };
  refuse(
    page.binary.file,
    `The TIFF has ${format ?? 'complex'} samples of ${page.numbers('bits').slice(0, 4).join(', ')} bits, which cannot be read.`,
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
  const bytes = across * columns * (isTiled ? down * rows : height) * samples * Math.ceil(type.bits / 8);
  return { width, height, type, samples, interleaved, isTiled, columns, rows, across, down, bytes };
}

/** `shift` moves every offset, for the pictures that follow a page without tags of their own. */
export function readPage(page: Directory, blocks: Blocks, keepsValues: boolean, shift: number): Page {
  const { width, height, type } = blocks;
  const photometric = page.integer('photometric', BLACK_IS_ZERO);
  if (photometric > MASK) {
    const space = COLOUR_SPACES.get(photometric) ?? `number ${photometric}`;
    refuse(
      page.binary.file,
      `The TIFF has the colour space ${space}, which cannot be read.`,
      'Save it as grey or RGB.',
    );
  }
  const planes = readPlanes(page, blocks, shift);
  const colours = photometric === RGB ? 3 : 1;
  if (planes.length < colours) page.damaged('samplesPerPixel');
  if (photometric === WHITE_IS_ZERO && !keepsValues) {
    const white = { unsigned: 2 ** type.bits - 1, signed: -1, float: 1 }[type.format];
    planes[0] = planes[0].map((value) => white - value);
  }
  const isPlain = type.format === 'unsigned' && type.bits <= 16;
  const hasAlpha = planes.length === colours + 1 && page.integer('extraSamples', 0) > 0;
  if (isPlain && hasAlpha) flatten(planes.slice(0, -1), planes.pop()!, type.bits);
  const content =
    isPlain && colours === 3 && planes.length === 3
      ? mergeColours(planes, type.bits)
      : { channels: planes, isColour: false };
  return upright({ width, height, ...content }, page);
}

function readPlanes(page: Directory, blocks: Blocks, shift: number): Samples[] {
  const { width, height, type, samples, interleaved, isTiled, columns, rows, across, down } = blocks;
  const { binary } = page;
  const decompress = decompressorOf(page.integer('compression', 1), binary.file);
  const [offsetTag, sizeTag] = isTiled
    ? (['tileOffsets', 'tileSizes'] as const)
    : (['stripOffsets', 'stripSizes'] as const);
  const [offsets, sizes] = [page.numbers(offsetTag), page.numbers(sizeTag)];
  if (offsets.length !== (across * down * samples) / interleaved || !offsets.every(Number.isInteger))
    page.damaged(offsetTag);
  if (sizes.length !== offsets.length) page.damaged(sizeTag);
  const rowBytes = Math.ceil((columns * interleaved * type.bits) / 8);
  const isReversed = page.integer('fillOrder', 1) === 2;

  const planes: Samples[] = [];
  offsets.forEach((offset, block) => {
    const [left, top] = [(block % across) * columns, (Math.floor(block / across) % down) * rows];
    const [usedColumns, usedRows] = [Math.min(columns, width - left), Math.min(rows, height - top)];
    const packed = binary.slice(offset + shift, sizes[block]);
    const plain = decompress(
      isReversed ? Uint8Array.from(packed, reverseBits) : packed,
      rows * rowBytes,
      binary.file,
    );
    if (plain.length < usedRows * rowBytes)
      refuse(binary.file, `The TIFF has too few pixels for its size of ${width} x ${height}.`);
    const values = valuesOf(plain.subarray(0, usedRows * rowBytes), page, blocks);
    for (let s = 0; s < interleaved; s++) {
      const plane = (planes[Math.floor(block / (across * down)) + s] ??= emptyLike(values, width * height));
      for (let y = 0; y < usedRows; y++) {
        const row = (top + y) * width + left;
        for (let x = 0; x < usedColumns; x++) plane[row + x] = values[(y * columns + x) * interleaved + s];
      }
    }
  });
  return planes;
}

function reverseBits(byte: number): number {
  let reversed = 0;
  for (let bit = 0; bit < 8; bit++) reversed |= ((byte >> bit) & 1) << (7 - bit);
  return reversed;
}

function valuesOf(plain: Uint8Array, page: Directory, { type, columns, interleaved }: Blocks): Samples {
  const predictor = page.integer('predictor', 1);
  const { littleEndian, file } = page.binary;
  const rowLength = columns * interleaved;
  const size = type.bits / 8;
  if (predictor === 1) return samplesOf(plain, type, littleEndian, rowLength);
  if (predictor === DIFFERENCES && [1, 2, 4].includes(size)) {
    // The differences are those of the bit patterns, for floats too.
    const patterns = samplesOf(plain, { ...type, format: 'unsigned' }, littleEndian, rowLength);
    accumulate(patterns, rowLength, interleaved);
    return samplesOf(new Uint8Array(patterns.buffer), type, true, rowLength);
  }
  if (predictor === FLOAT_DIFFERENCES && type.format === 'float') {
    // A row holds the highest bytes of all its samples, then the next, and so on.
    const [bytes, rowBytes] = [new Uint8Array(plain), rowLength * size];
    accumulate(bytes, rowBytes, interleaved);
    const ordered = gather(bytes, 0, [size, rowLength, bytes.length / rowBytes], [rowLength, 1, rowBytes]);
    return samplesOf(ordered as Uint8Array, type, false, rowLength);
  }
  refuse(
    file,
    `The TIFF uses predictor ${predictor} on samples of ${type.bits} bits, which cannot be read.`,
    'Save it without a predictor.',
  );
}

function accumulate(values: Samples, rowLength: number, stride: number): void {
  for (let row = 0; row < values.length; row += rowLength) {
    for (let i = row + stride; i < row + rowLength; i++) values[i] += values[i - stride];
  }
}

export function isTransposed(page: Directory): boolean {
  return page.integer('orientation', 1) > 4;
}

function upright(stored: Page, page: Directory): Page {
  const orientation = page.integer('orientation', 1);
  if (orientation <= 1) return stored;
  if (orientation > 8) page.damaged('orientation');
  const { width, height } = stored;
  const [mirrorsColumns, mirrorsRows] = [
    [2, 3, 7, 8].includes(orientation),
    [3, 4, 6, 7].includes(orientation),
  ];
  const start = (mirrorsColumns ? width - 1 : 0) + (mirrorsRows ? (height - 1) * width : 0);
  const [sizes, strides] = [
    [width, height],
    [mirrorsColumns ? -1 : 1, mirrorsRows ? -width : width],
  ].map((pair) => (isTransposed(page) ? pair.reverse() : pair));
  const channels = stored.channels.map((channel) => gather(channel, start, sizes, strides));
  return { ...stored, width: sizes[0], height: sizes[1], channels };
}
