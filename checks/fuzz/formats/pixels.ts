import assert from 'node:assert/strict';
import { openImages } from '../../../src/formats/images.ts';
import type { SampleType } from '../../../src/formats/samples.ts';
import type { ImageStack } from '../../../src/model/inputs.ts';
import type { Random } from '../random.ts';

export interface Pictures {
  width: number;
  height: number;
  /** By frame and channel. */
  frames: number[][][];
}

/** What all image formats share. */
export const IMAGES = {
  read: (bytes: Uint8Array, file: string): ImageStack => openImages(bytes, file)(),
  hasEnd: true,
  mayBeGzipped: true,
  meaningOf({ width, height, depth, frames, spacing = [] }: ImageStack): Pictures {
    assert(frames.length > 0 && frames.every(({ length }) => length > 0 && length === frames[0].length));
    assert(spacing.every((size) => size > 0 && size < Infinity));
    for (const values of frames.flat())
      assert(values.length > 0 && values.length === width * height * depth && values.every(Number.isFinite));
    return { width, height, frames: frames.map((channels) => channels.map((values) => [...values])) };
  },
};

/** With runs, which give compression something to do. */
export function randomSamples(random: Random, count: number, { format, bits }: SampleType): number[] {
  const range = 2 ** Math.min(bits, 40);
  const fresh = (): number =>
    format === 'float'
      ? random.below(4096) / 8 - 99
      : random.below(range) - (format === 'signed' ? range / 2 : 0);
  let value = fresh();
  return random.list(count, () => (random.chance(0.5) ? value : (value = fresh())));
}

/** Padded to whole bytes. */
export function bytesOf(values: number[], { format, bits }: SampleType, littleEndian: boolean): Buffer {
  const bytes = Buffer.alloc(Math.ceil((values.length * bits) / 8));
  values.forEach((value, i) => {
    if (bits % 8 > 0) {
      for (let bit = 0, at = i * bits; bit < bits; bit++, at++)
        bytes[at >> 3] |= ((value >> (bits - 1 - bit)) & 1) << (7 - (at & 7));
      return;
    }
    const place = bytes.subarray((i * bits) / 8, ((i + 1) * bits) / 8);
    if (format === 'float') place[bits === 32 ? 'writeFloatLE' : 'writeDoubleLE'](value);
    else place.set(new Uint8Array(BigInt64Array.of(BigInt(value)).buffer, 0, bits / 8));
    if (!littleEndian) place.reverse();
  });
  return bytes;
}

export function wholeBytes(value: number, size: number, littleEndian: boolean): Buffer {
  return bytesOf([value], { format: 'unsigned', bits: 8 * size }, littleEndian);
}

/** Interleaved red, green and blue, as the readers give them. */
export function coloursOf(samples: number[], bits: number): number[] {
  const pixels = Array.from({ length: samples.length / 3 }, (_, i) => samples.slice(3 * i, 3 * i + 3));
  if (pixels.every(([red, green, blue]) => red === green && red === blue))
    return pixels.map(([grey]) => grey);
  return pixels.map((pixel) => pixel.reduce((colour, value) => 256 * colour + (value >> (bits - 8)), 0));
}
