import { constants, gunzipSync, inflateSync } from 'node:zlib';
import { InputError } from '../model/errors.ts';
import { checkLimit, excessOf, LIMITS } from '../model/limits.ts';
import { Binary, startsWith } from './binary.ts';
import { refuse } from './refuse.ts';

/** Deflate packs no tighter. */
const GREATEST_RATIO = 1032;
/** Holds the header of any format, behind the longest name and comment that programs put into gzip's. */
const PACKED_HEAD = 8192;

/** Unpacks a zlib stream that must not give more than `most` bytes. */
export function inflate(bytes: Uint8Array, most: number, file: string): Uint8Array {
  try {
    return inflateSync(bytes, { maxOutputLength: most });
  } catch {
    refuse(file, 'The compressed pixels are damaged, or do not fit the size of the picture.');
  }
}

export function isGzip(bytes: Uint8Array): boolean {
  return startsWith(bytes, '\x1f\x8b\x08');
}

/** Nothing if it gives more than `most` bytes. */
export function gunzipAtMost(
  bytes: Uint8Array,
  most: number,
  file: string,
  finishFlush?: number,
): Uint8Array | undefined {
  try {
    return gunzipSync(bytes, { maxOutputLength: most, finishFlush });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') return undefined;
    refuse(file, 'The compressed file is cut short or damaged.');
  }
}

/** The start of the content, whether that is gzipped or not. */
export function unpackedHead(bytes: Uint8Array, file: string): Uint8Array {
  const head = bytes.subarray(0, PACKED_HEAD);
  return isGzip(head)
    ? gunzipAtMost(head, GREATEST_RATIO * PACKED_HEAD, file, constants.Z_SYNC_FLUSH)!
    : head;
}

/** Leaves alone what is not gzip. */
export function gunzip(
  bytes: Uint8Array,
  file: string,
  limit: 'gzippedImageBytes' | 'meshBytes',
): Uint8Array {
  if (!isGzip(bytes)) return bytes;
  // The last four bytes give the size modulo 4 GiB, so it may be too low. In a file that is cut short they are chance.
  const claimed = new Binary(bytes, file, true).unsigned(Math.max(bytes.length - 4, 0), 4);
  const excess = claimed <= GREATEST_RATIO * bytes.length && excessOf(limit, claimed);
  if (excess)
    throw new InputError({
      place: { file },
      ...excess,
      fix: `${excess.fix} If the file is cut short, copy it again.`,
    });
  const { most } = LIMITS[limit];
  const content = gunzipAtMost(bytes, most, file);
  checkLimit(limit, content?.length ?? most + 1, { file });
  return content!;
}
