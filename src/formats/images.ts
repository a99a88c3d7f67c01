import type { ImageStack } from '../model/inputs.ts';
import { gunzip, latin1, startsWith } from './binary.ts';
import { isNifti, readNifti } from './nifti.ts';
import { readPng } from './png.ts';
import { refuse } from './refuse.ts';
import { readTiff } from './tiff/index.ts';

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

/** Reads PNG, TIFF or NIfTI, whatever the file is called. */
export function readImages(bytes: Uint8Array, file: string): ImageStack {
  const stack = decode(gunzip(bytes, file), file);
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

function decode(bytes: Uint8Array, file: string): ImageStack {
  if (startsWith(bytes, '\x89PNG\r\n\x1a\n')) return readPng(bytes, file);
  if (TIFF_MARKS.some((mark) => startsWith(bytes, mark))) return readTiff(bytes, file);
  if (isNifti(bytes)) return readNifti(bytes, file);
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
