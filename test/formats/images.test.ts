import { deflateSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { openImages } from '../../src/formats/images.ts';
import type { ImageStack } from '../../src/model/inputs.ts';
import { expectCutsNoticed, expectDamageSurvived } from './damage.ts';
import { nifti, nineBitCodes, png, tiff, type TiffPage } from './imageFiles.ts';

const SIX = [1, 2, 3, 4, 5, 6];
const readImages = (bytes: Uint8Array, file: string) => openImages(bytes, file)();
const read = (bytes: Uint8Array) => readImages(bytes, 'a');
const framesOf = (bytes: Uint8Array) =>
  read(bytes).frames.map((channels) => channels.map((values) => [...values]));
const page = (tags: TiffPage['tags'], ...blocks: ArrayLike<number>[]) => tiff([{ tags, blocks }]);
/** Page i is one pixel of value i. */
const stack = (count: number, description: string, tags = {}) =>
  tiff(
    Array.from({ length: count }, (_, i) => ({
      blocks: [[i]],
      tags: { 256: [1], 257: [1], 270: i === 0 ? description : '', ...tags },
    })),
  );

const PICTURES: [string, Buffer, number[]][] = [
  ['PNG filtered by left and above', png(3, 2, [8, 0], [1, 1, 1, 1, 2, 3, 3, 3]), SIX],
  ['PNG filtered by average and Paeth', png(3, 2, [8, 0], [3, 1, 2, 2, 4, 3, 1, 1]), SIX],
  ['interlaced PNG', png(3, 2, [8, 0, 1], [0, 1, 0, 3, 0, 2, 0, 4, 5, 6]), SIX],
  ['1-bit PNG', png(3, 2, [1, 0], [0, 0b10100000, 0, 0b01100000]), [1, 0, 1, 0, 1, 1]],
  ['16-bit PNG', png(2, 1, [16, 0], [0, 1, 2, 255, 255]), [258, 65535]],
  ['PNG of labels in a palette', png(2, 1, [4, 3], [0, 0x10], [0, 0, 0, 200, 0, 0]), [1, 0]],
  ['PNG with a palette of greys', png(2, 1, [4, 3], [0, 0x10], [200, 200, 200, 7, 7, 7]), [7, 200]],
  ['RGB PNG', png(2, 1, [8, 2], [0, 1, 2, 3, 9, 9, 9]), [0x010203, 0x090909]],
  ['RGB PNG that is grey', png(2, 1, [8, 2], [0, 1, 1, 1, 9, 9, 9]), [1, 9]],
  ['PNG drawn in black on nothing', png(2, 1, [8, 6], [0, 0, 0, 0, 0, 0, 0, 0, 255]), [255, 0]],
  ['PNG drawn in white on nothing', png(2, 1, [8, 4], [0, 255, 0, 255, 255]), [0, 255]],
  ['TIFF in strips', page({ 278: [1] }, [1, 2, 3], [4, 5, 6]), SIX],
  ['TIFF in tiles', page({ 322: [2], 323: [3] }, [1, 2, 4, 5, 0, 0], [3, 0, 6, 0, 0, 0]), SIX],
  ['TIFF with LZW', page({ 259: [5] }, nineBitCodes(256, 7, 258, 8, 258, 257)), [7, 7, 7, 8, 7, 7]],
  ['TIFF with PackBits', page({ 259: [32773] }, [253, 7, 128, 1, 8, 9]), [7, 7, 7, 7, 8, 9]],
  [
    'TIFF with Deflate and differences',
    page({ 259: [8], 317: [2] }, deflateSync(Buffer.of(1, 1, 1, 4, 1, 1))),
    SIX,
  ],
  [
    'big-endian signed TIFF',
    tiff([{ tags: { 257: [1], 258: [16], 339: [2], 317: [2] }, blocks: [[255, 254, 1, 0, 0, 1]] }], 'BE'),
    [-2, 254, 255],
  ],
  [
    'float TIFF with its predictor',
    page({ 256: [2], 257: [1], 258: [32], 339: [3], 317: [3] }, [0x3f, 0x81, 0, 0x40, 0, 0, 0, 0]),
    [1.5, -2],
  ],
  [
    '1-bit TIFF in which white is zero',
    page({ 258: [1], 262: [0] }, [0b10000000, 0b01100000]),
    [0, 1, 1, 1, 0, 0],
  ],
  ['TIFF with an inverted ImageJ table', page({ 262: [0], 270: 'ImageJ=1.54' }, SIX), SIX],
  [
    'TIFF with RGB planes',
    page({ 256: [1], 262: [2], 277: [3], 284: [2] }, [1, 2], [3, 4], [5, 6]),
    [0x010305, 0x020406],
  ],
  ['TIFF stored from the bottom', page({ 274: [4] }, SIX), [4, 5, 6, 1, 2, 3]],
  ['TIFF stored on its side', page({ 274: [6] }, SIX), [4, 1, 5, 2, 6, 3]],
  ['NIfTI, whose y rises', nifti([3, 2], SIX), [4, 5, 6, 1, 2, 3]],
  ['gzipped NIfTI with scaling', gzipSync(nifti([2, 1], [-1, 2], { scaling: [0.5, 10] })), [9.5, 11]],
];

test.each(PICTURES)('reads %s', (_, bytes, values) => {
  expect(framesOf(bytes)).toEqual([[values]]);
});

test('sorts the pages of a hyperstack into frames, channels and slices', () => {
  const bytes = stack(8, 'ImageJ=1\nchannels=2\nslices=2\nframes=2\nunit=micron\nspacing=3', {
    282: [4, 1],
    283: [5, 2],
  });
  expect(read(bytes)).toMatchObject({ depth: 2, hasAxes: true, spacing: [0.25, 0.4, 3] });
  expect(framesOf(bytes).flat().join(' ')).toBe('0,2 1,3 4,6 5,7');
  const ome = stack(8, '<OME><Pixels DimensionOrder="XYTZC" SizeC="2" SizeZ="2" SizeT="2">');
  expect(framesOf(ome).flat().join(' ')).toBe('0,2 4,6 1,3 5,7');
});

test('leaves the pages of a plain stack to the case, and takes no print resolution for a size', () => {
  const result = read(stack(3, 'ImageJ=1\nimages=3\nslices=3\nunit=inch', { 282: [72, 1] }));
  expect([result.frames.length, result.hasAxes, result.spacing]).toEqual([3, false, undefined]);
});

test('turns NIfTI volumes to the axes of the scanner', () => {
  const bytes = nifti([3, 1, 2, 2], [...SIX, ...SIX.map((value) => -value)], {
    affine: [0, 0, -2, 0, 0, 0.7, 0, 0, 0.5, 0, 0, 0],
  });
  expect(read(bytes)).toMatchObject({ width: 2, height: 1, depth: 3, spacing: [2, 0.7, 0.5] });
  expect(framesOf(bytes).join(' ')).toBe('4,1,5,2,6,3 -4,-1,-5,-2,-6,-3');
});

const circular = page({}, SIX);
circular.copy(circular, circular.length - 4, 4, 8);

const claimsGibibyte = Buffer.concat([
  gzipSync(page({}, SIX)),
  Buffer.alloc(2 ** 21),
  Buffer.of(0, 0, 0, 64),
]);
/** Two lists of 100 tags, of which the second starts within the first. */
const overlapping = Buffer.alloc(1300);
overlapping.write('II*\0\x08\0\0\0d\0\0\0d');
overlapping[8 + 2 + 1200] = 12;

test.each([
  ['JPEG file', Buffer.of(255, 216, 255, 224)],
  ['frame has 10,000,000,000 pixels', page({ 256: [1e5], 257: [1e5] }, SIX)],
  ['frame has 27,000,000,000,000 pixels', nifti([3e4, 3e4, 3e4], SIX)],
  ['take 18.6 GiB, and the limit is 1 GiB', gzipSync(nifti([1e3, 1e3, 1, 1e4], SIX))],
  ['more voxels than its header announces', gzipSync(Buffer.concat([nifti([3, 2], SIX), Buffer.alloc(1e5)]))],
  ['image has at least 1 GiB', claimsGibibyte],
  [
    'take more bytes than it has',
    page(
      { 257: [50], 259: [32773], 273: Array(50).fill(8), 278: [1], 279: Array(50).fill(999) },
      Array(999).fill(128),
    ),
  ],
  ['they overlap', overlapping],
  ['do not fit the size', png(1, 1, [8, 0], Array(1e5).fill(0))],
  ['do not fit the size', page({ 259: [8] }, deflateSync(Buffer.alloc(1e6)))],
  ['too few pixels', page({ 259: [5] }, nineBitCodes(256, 7, 257))],
  ['compressed with JPEG', page({ 259: [7] }, SIX)],
  ['runs in a circle', circular],
  ['Page 2 has 2 x 3 pixels', tiff([{ blocks: [SIX] }, { blocks: [SIX], tags: { 256: [2], 257: [3] } }])],
  ['announces 4 pages, but the file has 3', stack(3, 'ImageJ=1\nimages=4')],
  ['does not say which axes', stack(4, '{"shape": [2, 2, 5, 5]}')],
  ['NaN', page({ 256: [1], 257: [1], 258: [32], 339: [3] }, [0, 0, 192, 127])],
])('refuses a file with "%s"', (message, bytes) => {
  expect(() => read(bytes)).toThrow(new RegExp(`^a: .*${message}`));
});

const isSound = ({ width, height, depth, frames }: ImageStack) =>
  frames.length > 0 &&
  frames.flat().every((values) => values.length > 0 && values.length === width * height * depth);

test.each([
  ...PICTURES.filter((_, i) => i % 2 === 1 || i > 10),
  ['a hyperstack', stack(4, 'ImageJ=1\nslices=2\nframes=2'), []] as (typeof PICTURES)[number],
])('damage to %s gives a clear error or a sound picture', (_, bytes) => {
  expectCutsNoticed(readImages, bytes);
  expectDamageSurvived(readImages, bytes, isSound);
});
