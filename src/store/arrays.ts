import { promisify } from 'node:util';
import { constants, deflate, inflateSync } from 'node:zlib';
import { DamagedData } from './errors.ts';

// Node and Electron are little-endian wherever SQLite's binaries exist, so memory holds the stored byte order.

/** Above the largest array of any run within the limits. */
export const MOST_BYTES = 2 ** 30;

const deflateInBackground = promisify(deflate);

export function bytesOf(array: ArrayBufferView): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}

/** Lists the first byte of every number, then every second byte, and so on. */
function shuffle(values: Float64Array | Int32Array): Uint8Array {
  const [bytes, width] = [bytesOf(values), values.BYTES_PER_ELEMENT];
  const planes = new Uint8Array(bytes.length);
  for (let plane = 0, to = 0; plane < width; plane++) {
    for (let from = plane; from < bytes.length; from += width) planes[to++] = bytes[from];
  }
  return planes;
}

/** Shuffled numbers are runs and noise, so searching for longer matches would only cost time. */
export function encodeBytes(bytes: Uint8Array): Promise<Uint8Array> {
  const chunkSize = Math.max(constants.Z_MIN_CHUNK, bytes.length);
  return deflateInBackground(bytes, { level: 1, strategy: constants.Z_RLE, chunkSize });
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

export function encodeFloats(values: Float64Array): Promise<Uint8Array> {
  return encodeBytes(shuffle(values));
}

export function decodeFloats(data: Uint8Array, most = Infinity): Float64Array {
  return new Float64Array(unshuffle(data, 8, most));
}

/** Stores each index as its difference from the one `stride` places before. */
export function encodeIndices(values: Int32Array, stride: number): Promise<Uint8Array> {
  const differences = values.slice();
  for (let i = stride; i < values.length; i++) differences[i] -= values[i - stride];
  return encodeBytes(shuffle(differences));
}

export function decodeIndices(data: Uint8Array, stride: number, most = Infinity): Int32Array {
  const values = new Int32Array(unshuffle(data, 4, most));
  for (let i = stride; i < values.length; i++) values[i] += values[i - stride];
  return values;
}
