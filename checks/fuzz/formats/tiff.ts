import type { SampleType } from '../../../src/formats/samples.ts';
import type { ImageStack } from '../../../src/model/inputs.ts';
import type { Format, Tamper } from '../fileTrial.ts';
import type { Random } from '../random.ts';
import { bytesOf, coloursOf, IMAGES, randomSamples, wholeBytes } from './pixels.ts';
import { COMPRESSIONS } from './tiffCompression.ts';

const TYPES: SampleType[] = [
  ...[1, 4, 8, 8, 12, 16, 16, 32].map((bits) => ({ format: 'unsigned', bits }) as const),
  ...[8, 16, 32].map((bits) => ({ format: 'signed', bits }) as const),
  ...[32, 64].map((bits) => ({ format: 'float', bits }) as const),
];
const FORMAT_CODES = { unsigned: 1, signed: 2, float: 3 };
/** The tags whose values are of 32 bits, and not 16. */
const LONG_TAGS = [256, 257, 273, 278, 279, 322, 323, 324, 325];

type Tags = Record<number, number[] | string>;

/** Lays out pages and their tags. `word` is the size of an offset. */
function container(
  pages: { tags: Tags; blocks: Uint8Array[] }[],
  word: number,
  littleEndian: boolean,
  tamper: Tamper,
): Buffer {
  const whole = (value: number, size: number): Buffer => wholeBytes(tamper.field(value), size, littleEndian);
  const parts: Uint8Array[] = [Buffer.from(littleEndian ? 'II' : 'MM')];
  parts.push(...(word === 4 ? [42] : [43, 8, 0]).map((value) => whole(value, 2)));
  let [link, end] = [parts.push(Buffer.alloc(word)) - 1, 2 * word];
  const append = (bytes: Uint8Array): number => {
    parts.push(bytes);
    return (end += bytes.length) - bytes.length;
  };
  for (const { tags, blocks } of pages) {
    const [offsets, sizes] = 322 in tags ? [324, 325] : [273, 279];
    const all: Tags = { ...tags, [offsets]: blocks.map(append), [sizes]: blocks.map(({ length }) => length) };
    const entries = Object.entries(all).map(([tag, value]) => {
      const [type, size] =
        typeof value === 'string' ? [2, 1] : LONG_TAGS.includes(Number(tag)) ? [4, 4] : [3, 2];
      const data =
        typeof value === 'string'
          ? Buffer.from(`${value.replace(/\d+/g, (digits) => String(tamper.field(Number(digits))))}\0`)
          : Buffer.concat(value.map((number) => whole(number, size)));
      const content = data.length > word ? whole(append(data), word) : Buffer.concat([data], word);
      return Buffer.concat([whole(Number(tag), 2), whole(type, 2), whole(data.length / size, word), content]);
    });
    parts[link] = whole(end, word);
    [whole(entries.length, word === 4 ? 2 : 8), ...entries, whole(0, word)].forEach(append);
    link = parts.length - 1;
  }
  return Buffer.concat(parts);
}

function descriptionOf(random: Random, pages: number): string {
  return random.pick([
    'plain',
    `ImageJ=1.54\nimages=${pages}\nframes=${pages}\nunit=micron\n`,
    `<OME><Pixels DimensionOrder="XYZCT" SizeT="${pages}" SizeZ="1" PhysicalSizeX="2" PhysicalSizeY="2"/></OME>`,
  ]);
}

export const tiff: Format<ImageStack> = {
  ...IMAGES,
  write(random, tamper) {
    const side = random.chance(0.03) ? 40 : 6;
    const [width, height, pageCount] = [
      random.between(1, side),
      random.between(1, side),
      random.between(1, 3),
    ];
    const [type, littleEndian, isTiled] = [random.pick(TYPES), random.chance(0.5), random.chance(0.2)];
    const [compression, compress] = random.pick(COMPRESSIONS);
    const isInteger = type.format !== 'float' && type.bits % 8 === 0;
    const isRgb = isInteger && type.format === 'unsigned' && type.bits < 32 && random.chance(0.3);
    const [samples, isPlanar] = [isRgb ? 3 : 1, isRgb && random.chance(0.3)];
    const differs = isInteger && [5, 8].includes(compression) && random.chance(0.5);
    const [columns, rows] = isTiled ? [16, 16] : [width, random.between(1, height)];
    const together = isPlanar ? 1 : samples;

    function blocksOf(values: number[]): Uint8Array[] {
      const rowOf = (plane: number, left: number, y: number): Buffer => {
        const row = random.list(columns * together, (i) => {
          const x = left + Math.floor(i / together);
          return x < width && y < height ? values[(y * width + x) * samples + plane + (i % together)] : 0;
        });
        return bytesOf(
          differs ? row.map((value, i) => value - (row[i - together] ?? 0)) : row,
          type,
          littleEndian,
        );
      };
      const blocks: Uint8Array[] = [];
      for (let plane = 0; plane < samples; plane += together) {
        for (let top = 0; top < height; top += rows) {
          const count = isTiled ? rows : Math.min(rows, height - top);
          for (let left = 0; left < width; left += columns)
            blocks.push(compress(Buffer.concat(random.list(count, (y) => rowOf(plane, left, top + y)))));
        }
      }
      return blocks;
    }

    const contents = random.list(pageCount, () => randomSamples(random, width * height * samples, type));
    // Grey pages among coloured ones would be converted.
    if (isRgb) for (const values of contents) values.splice(0, 2, 0, 2 ** type.bits - 1);
    const tags: Tags = {
      256: [width],
      257: [height],
      258: random.list(samples, () => type.bits),
      259: [compression],
      262: [isRgb ? 2 : 1],
      266: [1],
      270: descriptionOf(random, pageCount),
      274: [1],
      277: [samples],
      284: [isPlanar ? 2 : 1],
      317: [differs ? 2 : 1],
      339: random.list(samples, () => FORMAT_CODES[type.format]),
      ...(isTiled ? { 322: [columns], 323: [rows] } : { 278: [rows] }),
    };
    const pages = contents.map((values) => ({ tags, blocks: blocksOf(values) }));
    return {
      bytes: container(pages, random.chance(0.2) ? 8 : 4, littleEndian, tamper),
      meaning: {
        width,
        height,
        frames: contents.map((values) => [isRgb ? coloursOf(values, type.bits) : values]),
      },
    };
  },
};
