import { checkLimit } from '../../model/limits.ts';
import { Binary, latin1 } from '../binary.ts';
import { refuse } from '../refuse.ts';

const TAGS = {
  subfileType: 254,
  width: 256,
  height: 257,
  bits: 258,
  compression: 259,
  photometric: 262,
  fillOrder: 266,
  description: 270,
  stripOffsets: 273,
  orientation: 274,
  samplesPerPixel: 277,
  rowsPerStrip: 278,
  stripSizes: 279,
  xResolution: 282,
  yResolution: 283,
  planar: 284,
  software: 305,
  predictor: 317,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileSizes: 325,
  extraSamples: 338,
  sampleFormat: 339,
};
export type Tag = keyof typeof TAGS;
const USED = new Set(Object.values(TAGS));

const RATIONAL = 5;
/** Bytes in a value, by field type: bytes, text, and the unsigned numbers that the tags above use. */
const SIZES = new Map([
  [1, 1],
  [2, 1],
  [3, 2],
  [4, 4],
  [RATIONAL, 8],
  [7, 1],
  [16, 8],
]);
/** More than this are damage. */
const MOST_TAGS = 1000;
/** What a description says about the axes stands near its start, even where it goes on to list every page. */
const TEXT_BYTES = 2 ** 24;

/** The tags of one page. */
export class Directory {
  readonly binary: Binary;
  readonly next: number;
  /** What its list of tags takes in the file. */
  readonly size: number;
  private readonly word: number;
  private readonly entries = new Map<number, number>();

  /** `word` is the size of an offset: 4, or 8 in BigTIFF. */
  constructor(binary: Binary, offset: number, word: number) {
    this.binary = binary;
    this.word = word;
    const countSize = word === 4 ? 2 : 8;
    const count = binary.unsigned(offset, countSize);
    if (count > MOST_TAGS) refuse(binary.file, 'The list of pages in the TIFF is damaged.');
    let entry = offset + countSize;
    for (let i = 0; i < count; i++, entry += 4 + 2 * word) {
      const tag = binary.unsigned(entry, 2);
      if (USED.has(tag) && !this.entries.has(tag)) this.entries.set(tag, entry);
    }
    this.next = binary.unsigned(entry, word);
    this.size = entry + word - offset;
  }

  has(tag: Tag): boolean {
    return this.entries.has(TAGS[tag]);
  }

  count(tag: Tag): number {
    return this.has(tag) ? this.locate(tag).count : 0;
  }

  /** The first of its values. A damaged tag may claim as many as the file has bytes. */
  numbers(tag: Tag, most: number): number[] {
    if (!this.has(tag)) return [];
    const { type, size, count, offset } = this.locate(tag);
    const { binary } = this;
    return Array.from({ length: Math.min(count, most) }, (_, i) => {
      const at = offset + i * size;
      return type === RATIONAL
        ? binary.unsigned(at, 4) / binary.unsigned(at + 4, 4)
        : binary.unsigned(at, size);
    });
  }

  /** A whole number, which is required if it has no fallback. */
  integer(tag: Tag, fallback?: number): number {
    const value = this.numbers(tag, 1)[0] ?? fallback;
    return Number.isInteger(value) ? value : this.damaged(tag);
  }

  text(tag: Tag): string {
    if (!this.has(tag)) return '';
    const { count, offset } = this.locate(tag);
    return latin1(this.binary.slice(offset, Math.min(count, TEXT_BYTES))).split('\0', 1)[0];
  }

  damaged(tag: Tag): never {
    refuse(this.binary.file, `The TIFF is damaged: its tag ${TAGS[tag]} (${tag}) is missing or wrong.`);
  }

  private locate(tag: Tag): { type: number; size: number; count: number; offset: number } {
    const { binary, word } = this;
    const entry = this.entries.get(TAGS[tag])!;
    const type = binary.unsigned(entry + 2, 2);
    const size = SIZES.get(type) ?? this.damaged(tag);
    const count = binary.unsigned(entry + 4, word);
    const offset = size * count <= word ? entry + 4 + word : binary.unsigned(entry + 4 + word, word);
    binary.slice(offset, size * count);
    return { type, size, count, offset };
  }
}

/** Leaves out thumbnails and the lower levels of a pyramid. */
export function readDirectories(bytes: Uint8Array, file: string): Directory[] {
  const binary = new Binary(bytes, file, bytes[0] === 0x49);
  const word = binary.unsigned(2, 2) === 43 ? 8 : 4;
  let size = 0;
  const directories = new Map<number, Directory>();
  for (let offset = binary.unsigned(word, word); offset !== 0; offset = directories.get(offset)!.next) {
    if (directories.has(offset))
      refuse(file, 'The list of pages in the TIFF is damaged: it runs in a circle.');
    checkLimit('pictures', directories.size + 1, { file });
    const directory = new Directory(binary, offset, word);
    size += directory.size;
    if (size > bytes.length) refuse(file, 'The list of pages in the TIFF is damaged: they overlap.');
    directories.set(offset, directory);
  }
  const pages = [...directories.values()].filter((page) => !(page.integer('subfileType', 0) & 0b101));
  return pages.length > 0 ? pages : refuse(file, 'The TIFF has no pages.');
}
