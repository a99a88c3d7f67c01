import type { SampleType } from '../../../src/formats/samples.ts';
import type { ImageStack } from '../../../src/model/inputs.ts';
import type { Format } from '../fileTrial.ts';
import { bytesOf, IMAGES, randomSamples } from './pixels.ts';

const TYPES: [number, SampleType['format'], number][] = [
  [2, 'unsigned', 8],
  [4, 'signed', 16],
  [8, 'signed', 32],
  [16, 'float', 32],
  [64, 'float', 64],
  [256, 'signed', 8],
  [512, 'unsigned', 16],
  [768, 'unsigned', 32],
  [1024, 'signed', 64],
  [1280, 'unsigned', 64],
];

export const nifti: Format<ImageStack> = {
  ...IMAGES,
  write(random, tamper) {
    const [width, height, depth, times] = random.list(4, () => random.between(1, 4));
    const [code, format, bits] = random.pick(TYPES);
    const [littleEndian, isSecond, isMirrored] = random.list(3, () => random.chance(0.5));
    const [slope, intercept] = random.pick([
      [0, 0],
      [1, 0],
      [0.5, 3],
    ]);
    const size = isSecond ? 540 : 348;
    const header = Buffer.alloc(size + 4);
    /** The offset and the bits of a field come for version 1, then for version 2. */
    function put(kind: 'signed' | 'float', layout: number[], ...values: number[]): void {
      const [offset, bits] = layout.slice(isSecond ? 2 : 0);
      const changed = values.map((value) => {
        const other = tamper.field(value);
        return kind === 'float'
          ? ({ 7: NaN, 8: Infinity, 16: -1, 64: 3e38, 255: 1e-44 }[other] ?? other)
          : other;
      });
      header.set(bytesOf(changed, { format: kind, bits }, littleEndian), offset);
    }
    put('signed', [0, 32, 0, 32], size);
    put('signed', [40, 16, 16, 64], 4, width, height, depth, times, 1, 1, 1);
    put('signed', [70, 16, 12, 16], code, bits);
    put('float', [76, 32, 104, 64], 1, 0.5, 1, 2);
    put(isSecond ? 'signed' : 'float', [108, 32, 168, 64], header.length);
    put('float', [112, 32, 176, 64], slope, intercept);
    put('signed', [252, 16, 344, 32], 1, Number(isMirrored));
    put('float', [256, 32, 352, 64], 0, 0, 0);
    put('float', [280, 32, 400, 64], -0.5, 0, 0, 0, 0, 1, 0, 0, 0, 0, 2, 0);
    header.write(isSecond ? 'n+2\0\r\n\x1a\n' : 'n+1\0', isSecond ? 4 : 344);

    const volumes = random.list(times, () => randomSamples(random, width * height * depth, { format, bits }));
    const frames = volumes.map((values) => [
      values.map((_, i) => {
        const [x, y] = [i % width, Math.floor(i / width) % height];
        const stored = values[i + (height - 1 - 2 * y) * width + (isMirrored ? width - 1 - 2 * x : 0)];
        return slope ? stored * slope + intercept : stored;
      }),
    ]);
    const bytes = Buffer.concat([header, bytesOf(volumes.flat(), { format, bits }, littleEndian)]);
    return { bytes, meaning: { width, height, frames } };
  },
};
