import type { Samples } from '../../model/inputs.ts';
import { refuse } from '../refuse.ts';
import { emptyLike, flatten, gather, mergeColours, type Page, samplesOf } from '../samples.ts';
import { type Blocks, extentsOf } from './blocks.ts';
import { decompressorOf } from './compression.ts';
import type { Directory } from './directory.ts';

const [WHITE_IS_ZERO, BLACK_IS_ZERO, RGB, MASK] = [0, 1, 2, 4];
const COLOUR_SPACES = new Map([
  [5, 'CMYK'],
  [6, 'YCbCr'],
  [8, 'Lab'],
]);
const [DIFFERENCES, FLOAT_DIFFERENCES] = [2, 3];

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
  const { width, height, type, interleaved, columns, rows, across, down } = blocks;
  const { binary } = page;
  const decompress = decompressorOf(page.integer('compression', 1), binary.file);
  const { offsets, sizes } = extentsOf(page, blocks);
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
