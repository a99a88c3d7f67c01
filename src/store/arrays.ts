import { once } from 'node:events';
import { promisify } from 'node:util';
import { constants, createDeflate, deflate, deflateSync, inflateSync } from 'node:zlib';
import { DamagedData } from './errors.ts';

// Node and Electron are little-endian wherever SQLite's binaries exist, so memory holds the stored byte order.

/** Above the largest array of any run within the limits. */
export const MOST_BYTES = 2 ** 30;

/** Larger arrays are packed slice by slice, so that the engine stays responsive and can stop. */
export const SLICE_BYTES = 2 ** 19;
/** A compression that waits for the background holds 256 KiB, which costs a small array more than doing it at once. */
const SMALL_BYTES = 2 ** 15;
/** Shuffled numbers are runs and noise, so searching for longer matches would only cost time. */
const DEFLATION = { level: 1, strategy: constants.Z_RLE };

const deflateInBackground = promisify(deflate);

export function bytesOf(array: ArrayBufferView): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}

/** Writes one byte of each number from `first` on, as far as `plane` reaches. */
type PlaneWriter = (byte: number, first: number, plane: Uint8Array) => Uint8Array;

export async function encodeBytes(bytes: Uint8Array): Promise<Uint8Array> {
  const options = { ...DEFLATION, chunkSize: Math.max(constants.Z_MIN_CHUNK, bytes.length) };
  return (bytes.length < SMALL_BYTES ? deflateSync : deflateInBackground)(bytes, options);
}

/** Compresses the first byte of every number, then every second byte, and so on. */
async function encodeShuffled(
  values: Float64Array | Int32Array,
  write: PlaneWriter,
  signal?: AbortSignal,
): Promise<Uint8Array> {
  const { length, BYTES_PER_ELEMENT: width } = values;
  if (values.byteLength <= SLICE_BYTES) {
    const planes = new Uint8Array(values.byteLength);
    for (let byte = 0; byte < width; byte++)
      write(byte, 0, planes.subarray(byte * length, (byte + 1) * length));
    return encodeBytes(planes);
  }
  const parts: Buffer[] = [];
  const deflation = createDeflate({ ...DEFLATION, chunkSize: SLICE_BYTES }).on('data', (part: Buffer) =>
    parts.push(part),
  );
  // Its failures reach the writes.
  deflation.on('error', () => {});
  const compress = promisify((bytes: Uint8Array, done: (error?: Error | null) => void) =>
    deflation.write(bytes, done),
  );
  const slice = new Uint8Array(SLICE_BYTES);
  try {
    for (let byte = 0; byte < width; byte++) {
      for (let first = 0; first < length; first += SLICE_BYTES) {
        signal?.throwIfAborted();
        await compress(write(byte, first, slice.subarray(0, length - first)));
      }
    }
    await once(deflation.end(), 'end');
    return Buffer.concat(parts);
  } finally {
    deflation.destroy();
  }
}

function inflate(data: Uint8Array, mostBytes: number): Uint8Array {
  const maxOutputLength = Math.max(1, Math.min(mostBytes, MOST_BYTES));
  const chunkSize = Math.max(constants.Z_DEFAULT_CHUNK, Math.min(2 * data.length, maxOutputLength));
  try {
    return inflateSync(data, { chunkSize, maxOutputLength });
  } catch (error) {
    const isTooLong = (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE';
    throw new DamagedData(isTooLong ? 'a stored array is too long' : 'stored data cannot be decompressed');
  }
}

/** Decompression stops beyond `most` entries, here and for the other kinds. */
export function decodeBytes(data: Uint8Array, most = Infinity): Uint8Array {
  return new Uint8Array(inflate(data, most));
}

function unshuffle(data: Uint8Array, width: number, most: number): ArrayBufferLike {
  const planes = inflate(data, width * most);
  if (planes.length % width !== 0) throw new DamagedData('a stored array has a broken length');
  const count = planes.length / width;
  const words = new Int32Array(planes.length / 4);
  const wordsEach = width / 4;
  // Four planes at a time, since this is most of the time that reading a frame takes.
  for (let word = 0; word < wordsEach; word++) {
    for (let to = word, at = 4 * word * count; to < words.length; to += wordsEach, at++) {
      words[to] =
        planes[at] |
        (planes[at + count] << 8) |
        (planes[at + 2 * count] << 16) |
        (planes[at + 3 * count] << 24);
    }
  }
  return words.buffer;
}

export function encodeFloats(values: Float64Array, signal?: AbortSignal): Promise<Uint8Array> {
  const bytes = bytesOf(values);
  const write: PlaneWriter = (byte, first, plane) => {
    for (let i = 0, from = 8 * first + byte; i < plane.length; i++, from += 8) plane[i] = bytes[from];
    return plane;
  };
  return encodeShuffled(values, write, signal);
}

export function decodeFloats(data: Uint8Array, most = Infinity): Float64Array {
  return new Float64Array(unshuffle(data, 8, most));
}

/** Stores each index as its difference from the one `stride` places before. */
export function encodeIndices(values: Int32Array, stride: number, signal?: AbortSignal): Promise<Uint8Array> {
  const write: PlaneWriter = (byte, first, plane) => {
    for (let i = 0, at = first; i < plane.length; i++, at++)
      plane[i] = (values[at] - (at < stride ? 0 : values[at - stride])) >> (8 * byte);
    return plane;
  };
  return encodeShuffled(values, write, signal);
}

export function decodeIndices(data: Uint8Array, stride: number, most = Infinity): Int32Array {
  const values = new Int32Array(unshuffle(data, 4, most));
  for (let i = stride; i < values.length; i++) values[i] += values[i - stride];
  return values;
}
