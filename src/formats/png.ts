import { crc32 } from 'node:zlib';
import type { ImageStack, Samples } from '../model/inputs.ts';
import { checkLimit } from '../model/limits.ts';
import { Binary, latin1 } from './binary.ts';
import { refuse } from './refuse.ts';
import { emptyLike, flatten, mergeColours, type OpenImage, samplesOf } from './samples.ts';
import { inflate } from './zlib.ts';

const PALETTE = 3;
const COLOUR_TYPES = new Map([
  [0, { planes: 1, depths: [1, 2, 4, 8, 16] }],
  [2, { planes: 3, depths: [8, 16] }],
  [PALETTE, { planes: 1, depths: [1, 2, 4, 8] }],
  [4, { planes: 2, depths: [8, 16] }],
  [6, { planes: 4, depths: [8, 16] }],
]);

/** The first column and row of each pass, and its steps along them. */
const PLAIN = [[0, 0, 1, 1]];
const INTERLACED = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

interface Header {
  width: number;
  height: number;
  bits: number;
  colourType: number;
  planes: number;
  passes: number[][];
}

/** The chunks that say what the pixels are. */
const USED = ['PLTE', 'tRNS', 'acTL', 'IDAT', 'IEND'];
const FIRST_CHUNK = 8;

export function openPng(bytes: Uint8Array, file: string): OpenImage {
  const binary = new Binary(bytes, file, false);
  const header = readHeader(binary);
  const { width, height, planes, bits } = header;
  checkLimit('framePixels', width * height, { file });
  return {
    pixelBytes: width * height * Math.max(planes * Math.ceil(bits / 8), planes < 3 ? 1 : 4),
    pictures: 1,
    read: () => readPng(binary, header),
  };
}

function readPng(binary: Binary, header: Header): ImageStack {
  const { file } = binary;
  const chunks = readChunks(binary);
  const chunk = (name: string): Uint8Array => Buffer.concat(chunks.get(name) ?? []);
  if (chunks.has('acTL'))
    refuse(file, 'This is an animated PNG.', 'Save one file for each frame, or a multi-page TIFF.');
  const { width, height, bits } = header;
  const planes = readPlanes(chunk('IDAT'), header, file);
  if (planes.length % 2 === 0) flatten(planes.slice(0, -1), planes.pop()!, bits);
  if (header.colourType === PALETTE && !chunks.has('tRNS')) applyGreyPalette(planes[0], chunk('PLTE'));
  const { channels, isColour } =
    planes.length === 3 ? mergeColours(planes, bits) : { channels: planes, isColour: false };
  return {
    width,
    height,
    depth: 1,
    hasAxes: false,
    kind: isColour ? 'colour' : 'number',
    frames: [channels],
  };
}

/** The name and the data of the chunk at an offset. */
function chunkAt(binary: Binary, offset: number): [string, Uint8Array] {
  const length = binary.unsigned(offset, 4);
  const body = binary.slice(offset + 4, length + 4);
  if (crc32(body) !== binary.unsigned(offset + 8 + length, 4))
    refuse(binary.file, `The PNG is damaged: the checksum of the part at byte ${offset} is wrong.`);
  return [latin1(body.subarray(0, 4)), body.subarray(4)];
}

function readChunks(binary: Binary): Map<string, Uint8Array[]> {
  const chunks = new Map<string, Uint8Array[]>();
  for (let offset = FIRST_CHUNK, count = 1; !chunks.has('IEND'); count++) {
    checkLimit('imageParts', count, { file: binary.file });
    const [name, data] = chunkAt(binary, offset);
    if (USED.includes(name) && !chunks.has(name)) chunks.set(name, []);
    chunks.get(name)?.push(data);
    offset += data.length + 12;
  }
  return chunks;
}

function readHeader(binary: Binary): Header {
  const damaged = (): never => refuse(binary.file, 'The header of the PNG is damaged.');
  const [name, data] = chunkAt(binary, FIRST_CHUNK);
  if (name !== 'IHDR' || data.length !== 13) damaged();
  const header = new Binary(data, binary.file, false);
  const [width, height] = [header.unsigned(0, 4), header.unsigned(4, 4)];
  const [bits, colourType, compression, filter, interlace] = header.slice(8, 5);
  const { planes, depths } = COLOUR_TYPES.get(colourType) ?? damaged();
  if (!width || !height || !depths.includes(bits) || compression || filter || interlace > 1) damaged();
  return { width, height, bits, colourType, planes, passes: interlace ? INTERLACED : PLAIN };
}

function readPlanes(
  packed: Uint8Array,
  { width, height, bits, planes, passes }: Header,
  file: string,
): Samples[] {
  const parts = passes
    .map(([left, top, dx, dy]) => {
      const [columns, rows] = [Math.ceil((width - left) / dx), Math.ceil((height - top) / dy)];
      return { left, top, dx, dy, columns, rows, rowBytes: Math.ceil((columns * planes * bits) / 8) };
    })
    .filter(({ columns, rows }) => columns > 0 && rows > 0);
  const size = parts.reduce((sum, { rows, rowBytes }) => sum + rows * (rowBytes + 1), 0);
  let rest = inflate(packed, size, file);
  if (rest.length < size) refuse(file, `The PNG has too few pixels for its size of ${width} x ${height}.`);

  const result: Samples[] = [];
  for (const { left, top, dx, dy, columns, rows, rowBytes } of parts) {
    const plain = unfilter(rest, rows, rowBytes, Math.ceil((planes * bits) / 8), file);
    rest = rest.subarray(rows * (rowBytes + 1));
    const values = samplesOf(plain, { format: 'unsigned', bits }, false, columns * planes);
    for (let p = 0; p < planes; p++) {
      const plane = (result[p] ??= emptyLike(values, width * height));
      for (let y = 0; y < rows; y++) {
        const row = (top + y * dy) * width + left;
        for (let x = 0; x < columns; x++) plane[row + x * dx] = values[(y * columns + x) * planes + p];
      }
    }
  }
  return result;
}

function unfilter(
  filtered: Uint8Array,
  rows: number,
  rowBytes: number,
  pixelBytes: number,
  file: string,
): Uint8Array {
  // A row of zeros stands above the first.
  const plain = new Uint8Array((rows + 1) * rowBytes);
  for (let row = 0; row < rows; row++) {
    const filter = filtered[row * (rowBytes + 1)];
    if (filter > 4) refuse(file, `Row ${row + 1} of the PNG is damaged.`);
    for (let i = 0, from = row * (rowBytes + 1) + 1, to = (row + 1) * rowBytes; i < rowBytes; i++, to++) {
      const left = i < pixelBytes ? 0 : plain[to - pixelBytes];
      const corner = i < pixelBytes ? 0 : plain[to - rowBytes - pixelBytes];
      plain[to] = filtered[from++] + predict(filter, left, plain[to - rowBytes], corner);
    }
  }
  return plain.subarray(rowBytes);
}

function predict(filter: number, left: number, above: number, corner: number): number {
  if (filter === 0) return 0;
  if (filter === 1) return left;
  if (filter === 2) return above;
  if (filter === 3) return (left + above) >> 1;
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  if (toLeft <= toAbove && toLeft <= toCorner) return left;
  return toAbove <= toCorner ? above : corner;
}

/** A short palette of greys comes from an optimiser, which numbers them anew in each frame. Other indices are labels. */
function applyGreyPalette(indices: Samples, palette: Uint8Array): void {
  const isGrey = palette.every((value, i) => value === palette[i - (i % 3)]);
  if (!isGrey || palette.length >= 3 * 256 || indices.some((index) => 3 * index >= palette.length)) return;
  for (let i = 0; i < indices.length; i++) indices[i] = palette[3 * indices[i]];
}
