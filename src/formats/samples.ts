import type { ImageStack, Samples } from '../model/inputs.ts';

export interface SampleType {
  format: 'unsigned' | 'signed' | 'float';
  bits: number;
}

/** One picture of a file. */
export interface Page {
  width: number;
  height: number;
  channels: Samples[];
  /** Whether its one channel holds 0xRRGGBB. */
  isColour: boolean;
}

/** An image file whose headers have been read, and whose pixels have not. */
export interface OpenImage {
  /** What the pixels take in memory. */
  pixelBytes: number;
  /** Pages times channels. */
  pictures: number;
  read(): ImageStack;
}

const ARRAYS = new Map<string, new (buffer: ArrayBuffer) => Samples | BigInt64Array | BigUint64Array>([
  ['unsigned8', Uint8Array],
  ['unsigned16', Uint16Array],
  ['unsigned32', Uint32Array],
  ['unsigned64', BigUint64Array],
  ['signed8', Int8Array],
  ['signed16', Int16Array],
  ['signed32', Int32Array],
  ['signed64', BigInt64Array],
  ['float32', Float32Array],
  ['float64', Float64Array],
]);

export function isReadable({ format, bits }: SampleType): boolean {
  return ARRAYS.has(format + bits) || (format === 'unsigned' && bits >= 1 && bits < 16);
}

export function emptyLike(samples: Samples, length: number): Samples {
  return new (samples.constructor as new (length: number) => Samples)(length);
}

/** Copies rows of `rowLength` samples out of bytes. Each row starts on a whole byte. */
export function samplesOf(
  bytes: Uint8Array,
  type: SampleType,
  littleEndian: boolean,
  rowLength: number,
): Samples {
  const TypedArray = ARRAYS.get(type.format + type.bits);
  if (!TypedArray) return unpackBits(bytes, type.bits, rowLength);
  const { buffer } = new Uint8Array(bytes);
  if (!littleEndian && type.bits > 8) Buffer.from(buffer)[`swap${type.bits as 16 | 32 | 64}`]();
  const values = new TypedArray(buffer);
  const isWide = values instanceof BigInt64Array || values instanceof BigUint64Array;
  return isWide ? Float64Array.from({ length: values.length }, (_, i) => Number(values[i])) : values;
}

function unpackBits(bytes: Uint8Array, bits: number, rowLength: number): Samples {
  const rowBytes = Math.ceil((rowLength * bits) / 8);
  const rows = bytes.length / rowBytes;
  const values = new (bits < 8 ? Uint8Array : Uint16Array)(rows * rowLength);
  for (let row = 0; row < rows; row++) {
    let [next, held, count] = [row * rowBytes, 0, 0];
    for (let i = 0; i < rowLength; i++) {
      for (; count < bits; count += 8) held = (held << 8) | bytes[next++];
      count -= bits;
      values[row * rowLength + i] = (held >>> count) & ((1 << bits) - 1);
    }
  }
  return values;
}

/** Copies a block of the given sizes, the first running fastest. `strides` lead through the source from `start`. */
export function gather(
  source: Samples,
  start: number,
  [nx, ny, nz = 1]: number[],
  [sx, sy, sz = 0]: number[],
): Samples {
  const result = emptyLike(source, nx * ny * nz);
  let next = 0;
  for (let z = 0; z < nz; z++) {
    for (let y = 0; y < ny; y++) {
      const row = start + y * sy + z * sz;
      for (let x = 0; x < nx; x++) result[next++] = source[row + x * sx];
    }
  }
  return result;
}

/**
 * Lays grey or RGB planes on a backdrop. A shape drawn on nothing often differs from its surroundings in alpha
 * alone, so the backdrop is black, or white if black is drawn.
 */
export function flatten(planes: Samples[], alpha: Samples, bits: number): void {
  const full = 2 ** bits - 1;
  if (alpha.every((value) => value === full) || alpha.every((value) => value === 0)) return;
  const drawsBlack = alpha.some(
    (value, i) => value > full / 2 && planes.every((plane) => plane[i] < full / 16),
  );
  const backdrop = drawsBlack ? full : 0;
  for (const plane of planes) {
    for (let i = 0; i < plane.length; i++)
      plane[i] = Math.round(backdrop + ((plane[i] - backdrop) * alpha[i]) / full);
  }
}

/** RGB in which every pixel is grey counts as grey, and keeps all its bits. */
export function mergeColours(
  [red, green, blue]: Samples[],
  bits: number,
): Pick<Page, 'channels' | 'isColour'> {
  if (red.every((value, i) => value === green[i] && value === blue[i]))
    return { channels: [red], isColour: false };
  const shift = Math.max(bits - 8, 0);
  const colours = new Uint32Array(red.length).map(
    (_, i) => ((red[i] >>> shift) << 16) | ((green[i] >>> shift) << 8) | (blue[i] >>> shift),
  );
  return { channels: [colours], isColour: true };
}
