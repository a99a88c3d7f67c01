import type { ImageStack, Samples } from '../../model/inputs.ts';
import { checkLimit } from '../../model/limits.ts';
import { refuse } from '../refuse.ts';
import { emptyLike, type OpenImage, type Page } from '../samples.ts';
import { type Axes, axesOf } from './axes.ts';
import { type Blocks, blocksOf, extentsOf } from './blocks.ts';
import { UNCOMPRESSED } from './compression.ts';
import { type Directory, readDirectories } from './directory.ts';
import { isTransposed, readPage } from './page.ts';

/** Where the pixels of a page are. `shift` moves all its offsets. */
interface Source {
  page: Directory;
  blocks: Blocks;
  shift: number;
}

export function openTiff(bytes: Uint8Array, file: string): OpenImage {
  const directories = readDirectories(bytes, file);
  const [first] = directories;
  const axes = axesOf(first) ?? { order: 'CZT', sizes: { C: 1, Z: 1, T: 1 } };
  const { C, Z, T } = axes.sizes;
  if (![C, Z, T].every((size) => Number.isInteger(size) && size > 0)) first.damaged('description');
  const sources = sourcesOf(directories, C * Z * T > 1 ? C * Z * T : directories.length, file);
  const total = (amount: (blocks: Blocks) => number): number =>
    sources.reduce((sum, { blocks }) => sum + amount(blocks), 0);
  for (const { blocks } of sources) checkLimit('framePixels', blocks.width * blocks.height, { file });
  checkLimit(
    'imageParts',
    total(({ count }) => count),
    { file },
  );
  return {
    pixelBytes: total(({ bytes }) => bytes),
    pictures: total(({ samples }) => samples),
    read: () => stackOf(readPages(sources, file), axes, first),
  };
}

function stackOf(pages: Page[], axes: Axes, first: Directory): ImageStack {
  const { Z, T } = axes.sizes;
  const isColour = pages.some((page) => page.isColour);
  const channelsOf = (page: Page): Samples[] =>
    isColour && !page.isColour ? page.channels.map((grey) => asColour(grey, first)) : page.channels;
  const slices = slicesOf(pages.map(channelsOf), axes);
  const hasAxes = Z > 1 && T > 1;
  const frames = hasAxes
    ? Array.from({ length: T }, (_, t) => joinSlices(slices.slice(t * Z, (t + 1) * Z)))
    : slices;
  const spacing =
    axes.spacing && isTransposed(first)
      ? axes.spacing.with(0, axes.spacing[1]).with(1, axes.spacing[0])
      : axes.spacing;
  const { width, height } = pages[0];
  return {
    width,
    height,
    depth: hasAxes ? Z : 1,
    hasAxes,
    ...(spacing && { spacing }),
    kind: isColour ? 'colour' : 'number',
    frames,
  };
}

function sourcesOf(directories: Directory[], count: number, file: string): Source[] {
  const [first] = directories;
  const blocks = directories.map(blocksOf);
  // ImageJ may give tags to the first picture only, and store the others right after it.
  const isRun =
    directories.length === 1 &&
    first.integer('compression', 1) === UNCOMPRESSED &&
    first.text('description').startsWith('ImageJ=');
  const stride = isRun ? storedBytes(first, blocks[0]) : 0;
  if (count !== directories.length && !(stride > 0 && count * stride < first.binary.bytes.length))
    refuse(
      file,
      `The description of the TIFF announces ${count} pages, but the file has ${directories.length}.`,
      'Save the whole stack again, as one file.',
    );
  checkLimit('pictures', count, { file });
  return Array.from({ length: count }, (_, i) =>
    isRun
      ? { page: first, blocks: blocks[0], shift: i * stride }
      : { page: directories[i], blocks: blocks[i], shift: 0 },
  );
}

function storedBytes(page: Directory, blocks: Blocks): number {
  checkLimit('imageParts', blocks.count, { file: page.binary.file });
  return extentsOf(page, blocks).sizes.reduce((sum, size) => sum + size, 0);
}

function readPages(sources: Source[], file: string): Page[] {
  const first = sources[0].page;
  // Equal blocks may be stored once, but not so that the same bytes are read far more often than they give pixels.
  const surplus = sources.reduce(
    (sum, { page, blocks }) => sum + storedBytes(page, blocks) - 2 * blocks.bytes,
    0,
  );
  if (surplus > first.binary.bytes.length)
    refuse(file, 'The TIFF is cut short or damaged: its strips or tiles take more bytes than it has.');
  // These programs show and return the stored numbers, also where 0 is drawn white.
  const keepsValues =
    /^(ImageJ=|\{"shape":)/.test(first.text('description')) || first.text('software').startsWith('tifffile');
  const pages = sources.map(({ page, blocks, shift }) => readPage(page, blocks, keepsValues, shift));
  const describe = (i: number): string => {
    const { type, samples } = sources[i].blocks;
    return `${pages[i].width} x ${pages[i].height} pixels (${samples} x ${type.bits} bits, ${type.format})`;
  };
  const odd = pages.findIndex(
    (page, i) => describe(i) !== describe(0) || page.channels.length !== pages[0].channels.length,
  );
  if (odd >= 0)
    refuse(
      file,
      `Page ${odd + 1} has ${describe(odd)}, but page 1 has ${describe(0)}.`,
      'Give all pages one size and type.',
    );
  return pages;
}

function asColour(grey: Samples, page: Directory): Samples {
  const shift = Math.max(page.integer('bits', 1) - 8, 0);
  return Uint32Array.from(grey, (value) => (value >>> shift) * 0x010101);
}

/** The channels of each slice, frame after frame. */
function slicesOf(pages: Samples[][], { order, sizes }: Axes): Samples[][] {
  const { C, Z, T } = sizes;
  if (C * Z * T === 1) return pages;
  const strideOf = (axis: string): number =>
    [...order.split(axis)[0]].reduce((product, name) => product * sizes[name], 1);
  const [perChannel, perSlice, perFrame] = [...'CZT'].map(strideOf);
  return Array.from({ length: Z * T }, (_, i) => {
    const start = (i % Z) * perSlice + Math.floor(i / Z) * perFrame;
    return Array.from({ length: C }, (_, channel) => pages[start + channel * perChannel]).flat();
  });
}

function joinSlices(slices: Samples[][]): Samples[] {
  return slices[0].map((first, channel) => {
    const volume = emptyLike(first, first.length * slices.length);
    slices.forEach((slice, z) => volume.set(slice[channel], z * first.length));
    return volume;
  });
}
