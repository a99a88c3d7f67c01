import { refuse } from '../refuse.ts';
import { inflate } from '../zlib.ts';

/** Gives at most `size` bytes, and fewer if the data end early. */
type Decompress = (packed: Uint8Array, size: number, file: string) => Uint8Array;

export const UNCOMPRESSED = 1;
const METHODS = new Map<number, Decompress>([
  [UNCOMPRESSED, (packed) => packed],
  [5, lzw],
  [8, inflate],
  [32946, inflate],
  [32773, packBits],
]);
const OTHERS = new Map([
  [2, 'CCITT'],
  [3, 'CCITT Group 3'],
  [4, 'CCITT Group 4'],
  [6, 'JPEG'],
  [7, 'JPEG'],
  [34712, 'JPEG 2000'],
  [34925, 'LZMA'],
  [50000, 'Zstandard'],
  [50001, 'WebP'],
]);

export function decompressorOf(code: number, file: string): Decompress {
  return (
    METHODS.get(code) ??
    refuse(
      file,
      `The TIFF is compressed with ${OTHERS.get(code) ?? `method ${code}`}, which cannot be read.`,
      'Save it uncompressed, or with LZW, Deflate (ZIP) or PackBits.',
    )
  );
}

function packBits(packed: Uint8Array, size: number): Uint8Array {
  const plain = new Uint8Array(Math.min(size, 64 * packed.length));
  let length = 0;
  for (let i = 0; i + 1 < packed.length && length < plain.length;) {
    const code = packed[i++];
    if (code < 128) {
      const run = packed.subarray(i, i + Math.min(code + 1, plain.length - length));
      plain.set(run, length);
      length += run.length;
      i += code + 1;
    } else if (code > 128) {
      plain.fill(packed[i++], length, length + 257 - code);
      length += 257 - code;
    }
  }
  return plain.subarray(0, length);
}

const CLEAR = 256;
const END = 257;
const CODES = 4096;

/** Each entry of the table is a stretch of the output so far: the previous string and one more byte. */
function lzw(packed: Uint8Array, size: number, file: string): Uint8Array {
  const plain = new Uint8Array(Math.min(size, CODES * packed.length));
  const starts = new Uint32Array(CODES);
  const lengths = new Uint16Array(CODES);
  let [length, previous, free, width, held, count] = [0, -1, END + 1, 9, 0, 0];
  for (let i = 0; length < plain.length;) {
    for (; count < width && i < packed.length; count += 8) held = (held << 8) | packed[i++];
    if (count < width) break;
    count -= width;
    const code = (held >>> count) & ((1 << width) - 1);
    if (code === END) break;
    if (code === CLEAR) {
      [previous, free, width] = [-1, END + 1, 9];
      continue;
    }
    if (previous >= 0 && free < CODES) {
      starts[free] = previous;
      lengths[free++] = length - previous + 1;
      if (free + 1 === 1 << width && width < 12) width++;
    }
    if (code >= free) refuse(file, 'The LZW-compressed pixels are damaged.');
    previous = length;
    if (code < CLEAR) plain[length++] = code;
    else
      for (let from = starts[code], end = from + lengths[code]; from < end;) plain[length++] = plain[from++];
  }
  return plain.subarray(0, length);
}
