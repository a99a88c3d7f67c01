import { crc32, deflateSync } from 'node:zlib';
import type { ImageStack } from '../../../src/model/inputs.ts';
import type { Format } from '../fileTrial.ts';
import { bytesOf, coloursOf, IMAGES, randomSamples, wholeBytes } from './pixels.ts';

/** The pass of each pixel in a block of 8 x 8, as the standard draws it. */
const ADAM_7 = [
  '16462646',
  '77777777',
  '56565656',
  '77777777',
  '36463646',
  '77777777',
  '56565656',
  '77777777',
];
const KINDS = [
  { colourType: 0, colours: 1, depths: [1, 2, 4, 8, 16] },
  { colourType: 2, colours: 3, depths: [8, 16] },
  { colourType: 3, colours: 1, depths: [1, 2, 4, 8] },
  { colourType: 4, colours: 1, depths: [8, 16] },
  { colourType: 6, colours: 3, depths: [8, 16] },
];

function filtered(filter: number, row: Uint8Array, above: Uint8Array | undefined, step: number): Uint8Array {
  return row.map((value, i) => {
    const [a, b, c] = [row[i - step] ?? 0, above?.[i] ?? 0, above?.[i - step] ?? 0];
    const [paeth] = [a, b, c].sort((p, q) => Math.abs(a + b - c - p) - Math.abs(a + b - c - q));
    return value - [0, a, b, (a + b) >> 1, paeth][filter];
  });
}

export const png: Format<ImageStack> = {
  ...IMAGES,
  hasChecksums: true,
  write(random, tamper) {
    const [width, height, interlace] = [random.between(1, 12), random.between(1, 12), random.below(2)];
    const { colourType, colours, depths } = random.pick(KINDS);
    const type = { format: 'unsigned', bits: random.pick(depths) } as const;
    const opaque = colourType >= 4 ? [2 ** type.bits - 1] : [];
    const samples = randomSamples(random, width * height * colours, type);

    const rows: Uint8Array[] = [];
    for (const pass of interlace ? '1234567' : '*') {
      let above: Uint8Array | undefined;
      for (let y = 0; y < height; y++) {
        const values = random
          .list(width, (x) => (y * width + x) * colours)
          .filter((_, x) => !interlace || ADAM_7[y % 8][x % 8] === pass)
          .flatMap((at) => [...samples.slice(at, at + colours), ...opaque]);
        if (values.length === 0) continue;
        const [row, filter] = [bytesOf(values, type, false), random.below(5)];
        const step = Math.ceil(((colours + opaque.length) * type.bits) / 8);
        rows.push(Uint8Array.of(tamper.field(filter)), filtered(filter, row, above, step));
        above = row;
      }
    }

    const word = (value: number): Buffer => wholeBytes(value, 4, false);
    const chunk = (name: string, ...data: Uint8Array[]): Buffer => {
      const body = Buffer.concat([Buffer.from(name), ...data]);
      return Buffer.concat([word(tamper.redundant(body.length - 4)), body, word(crc32(body))]);
    };
    const settings = [type.bits, colourType, 0, 0, interlace].map((value) => tamper.field(value));
    const palette = Uint8Array.from({ length: 3 * 2 ** Math.min(type.bits, 8) }, (_, i) => 7 * i);
    const packed = deflateSync(Buffer.concat(rows));
    const split = random.below(packed.length);
    const bytes = Buffer.concat([
      Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
      chunk('IHDR', word(tamper.field(width)), word(tamper.field(height)), Uint8Array.from(settings)),
      ...(colourType === 3 ? [chunk('PLTE', palette)] : []),
      chunk('IDAT', packed.subarray(0, split)),
      chunk('IDAT', packed.subarray(split)),
      chunk('IEND'),
    ]);
    return {
      bytes,
      meaning: { width, height, frames: [[colours === 3 ? coloursOf(samples, type.bits) : samples]] },
    };
  },
};
