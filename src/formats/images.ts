import type { ImageStack } from '../model/inputs.ts';
import { checkLimit, Totals } from '../model/limits.ts';
import { latin1, startsWith } from './binary.ts';
import { isNifti, openNifti } from './nifti/index.ts';
import { openPng } from './png.ts';
import { refuse } from './refuse.ts';
import type { OpenImage } from './samples.ts';
import { openTiff } from './tiff/index.ts';
import { gunzip, unpackedHead } from './zlib.ts';

const TIFF_MARKS = ['II*\0', 'MM\0*', 'II+\0', 'MM\0+'];
const OTHER_FORMATS: [string, RegExp][] = [
  ['JPEG', /^\xff\xd8\xff/],
  ['GIF', /^GIF8/],
  ['BMP', /^BM/],
  ['WebP', /^RIFF.{4}WEBP/s],
  ['DICOM', /^.{128}DICM/s],
  ['NRRD', /^NRRD/],
  ['HDF5', /^\x89HDF/],
  ['Zeiss CZI', /^ZISRAW/],
  ['Git LFS pointer', /^version https:\/\/git-lfs/],
];

/**
 * Reads the headers of a PNG, TIFF or NIfTI file, whatever it is called, and gives a function that reads its pixels.
 * So files that share their `totals` can all be held to the limits before any is unpacked.
 */
export function openImages(bytes: Uint8Array, file: string, totals = new Totals()): () => ImageStack {
  checkLimit('fileBytes', bytes.length, { file });
  const { pixelBytes, pictures, read } = open(bytes, file);
  totals.check('pixelBytes', pixelBytes, { file });
  totals.check('pictures', pictures, { file });
  return () => checkedFinite(read(), file);
}

function checkedFinite(stack: ImageStack, file: string): ImageStack {
  const frame = stack.frames.findIndex((channels) =>
    channels.some(
      (values) =>
        (values instanceof Float32Array || values instanceof Float64Array) && !values.every(Number.isFinite),
    ),
  );
  if (frame >= 0)
    refuse(
      file,
      `Picture ${frame + 1} has values that are NaN or infinite.`,
      'Replace them with the value of the background.',
    );
  return stack;
}

function open(packed: Uint8Array, file: string): OpenImage {
  const start = unpackedHead(packed, file);
  if (isNifti(start)) return openNifti(start, packed, file);
  const bytes = gunzip(packed, file, 'gzippedImageBytes');
  const image = openPlain(bytes, file);
  return bytes === packed ? image : { ...image, pixelBytes: Math.max(image.pixelBytes, bytes.length) };
}

function openPlain(bytes: Uint8Array, file: string): OpenImage {
  if (startsWith(bytes, '\x89PNG\r\n\x1a\n')) return openPng(bytes, file);
  if (TIFF_MARKS.some((mark) => startsWith(bytes, mark))) return openTiff(bytes, file);
  if (bytes.length === 0) refuse(file, 'The file is empty.');
  const head = latin1(bytes.subarray(0, 256));
  const other = OTHER_FORMATS.find(([, mark]) => mark.test(head))?.[0];
  refuse(
    file,
    other
      ? `This is a ${other} file, which cannot be read as a picture.`
      : 'This is not a PNG, TIFF or NIfTI file, or its start is damaged.',
    'Save the pictures as PNG, TIFF or NIfTI.',
  );
}
