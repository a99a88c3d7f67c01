import type { ImageStack, Samples } from '../model/inputs.ts';
import { Binary, checkSize, latin1 } from './binary.ts';
import { refuse } from './refuse.ts';
import { gather, samplesOf, type SampleType } from './samples.ts';

/** The offsets of the header's fields in NIfTI-1 and NIfTI-2, and the sizes of its dimensions, reals and codes. */
const VERSIONS = [
  {
    size: 348,
    magic: 344,
    type: 70,
    dim: 40,
    pixdim: 76,
    data: 108,
    slope: 112,
    qform: 252,
    quaternion: 256,
    srow: 280,
    whole: 2,
    real: 4,
    code: 2,
  },
  {
    size: 540,
    magic: 4,
    type: 12,
    dim: 16,
    pixdim: 104,
    data: 168,
    slope: 176,
    qform: 344,
    quaternion: 352,
    srow: 400,
    whole: 8,
    real: 8,
    code: 4,
  },
];
type Version = (typeof VERSIONS)[number];

const TYPES = new Map<number, SampleType>([
  [2, { format: 'unsigned', bits: 8 }],
  [512, { format: 'unsigned', bits: 16 }],
  [768, { format: 'unsigned', bits: 32 }],
  [1280, { format: 'unsigned', bits: 64 }],
  [256, { format: 'signed', bits: 8 }],
  [4, { format: 'signed', bits: 16 }],
  [8, { format: 'signed', bits: 32 }],
  [1024, { format: 'signed', bits: 64 }],
  [16, { format: 'float', bits: 32 }],
  [64, { format: 'float', bits: 64 }],
]);
const MOST_VOLUMES = 100_000;

function versionOf(bytes: Uint8Array): Version | undefined {
  return VERSIONS.find(({ magic }) => /^n[+i][12]\0$/.test(latin1(bytes.subarray(magic, magic + 4))));
}

export function isNifti(bytes: Uint8Array): boolean {
  return versionOf(bytes) !== undefined;
}

function reals(binary: Binary, { real }: Version, offset: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => binary.float(offset + i * real, real));
}

export function readNifti(bytes: Uint8Array, file: string): ImageStack {
  const version = versionOf(bytes)!;
  const binary = new Binary(bytes, file, bytes[0] !== 0);
  const damaged = (): never => refuse(file, 'The header of the NIfTI file is damaged.');
  if (binary.unsigned(0, 4) !== version.size) damaged();
  if (latin1(binary.slice(version.magic, 2)) === 'ni')
    refuse(
      file,
      'This is the header of a NIfTI pair, whose voxels are in another file.',
      'Save the image as one .nii or .nii.gz file.',
    );
  const [rank, ...dim] = Array.from({ length: 8 }, (_, i) =>
    binary.unsigned(version.dim + i * version.whole, version.whole),
  );
  const [nx, ny, nz, times, ...others] = dim.map((size, axis) => (axis < rank ? size : 1));
  const [voxels, channels] = [nx * ny * nz, others[0] * others[1] * others[2]];
  const start = version.real === 4 ? binary.float(version.data, 4) : binary.unsigned(version.data, 8);
  if (
    rank < 2 ||
    rank > 7 ||
    voxels * times * channels === 0 ||
    !Number.isInteger(start) ||
    start < version.size
  )
    damaged();
  const code = binary.unsigned(version.type, 2);
  const type =
    TYPES.get(code) ??
    refuse(
      file,
      `The voxels have NIfTI data type ${code}, which is not one real number each.`,
      'Save them as integers or floats.',
    );

  const [slope, intercept] = reals(binary, version, version.slope, 2);
  const isScaled = Number.isFinite(slope) && slope !== 0 && (slope !== 1 || !!intercept);
  checkSize(voxels * times * channels * (isScaled ? 8 : type.bits / 8), file);
  if (times * channels > MOST_VOLUMES)
    refuse(file, `The file claims more than ${MOST_VOLUMES} volumes.`, 'Split it into several files.');
  const volumeBytes = (voxels * type.bits) / 8;
  const data = binary.slice(start, volumeBytes * times * channels);

  const axes = axesOf(directionsOf(binary, version), nz > 1 ? 3 : 2);
  const sizes = axes.map(({ stored }) => [nx, ny, nz][stored]);
  // Rows run from the top down, against y.
  const strides = axes.map(
    ({ stored, sign }, axis) => [1, nx, nx * ny][stored] * (axis === 1 ? -sign : sign),
  );
  const corner = strides.reduce((sum, stride, axis) => sum + Math.max(-stride, 0) * (sizes[axis] - 1), 0);
  const volume = (index: number): Samples => {
    const stored = samplesOf(
      data.subarray(index * volumeBytes, (index + 1) * volumeBytes),
      type,
      binary.littleEndian,
      nx,
    );
    const values = gather(stored, corner, sizes, strides);
    return isScaled ? new Float64Array(values).map((value) => value * slope + (intercept || 0)) : values;
  };
  const frames = Array.from({ length: times }, (_, t) =>
    Array.from({ length: channels }, (_, c) => volume(c * times + t)),
  );
  const pixdim = reals(binary, version, version.pixdim, 4);
  const spacing = axes.map(({ stored }) =>
    Number(Math.abs(pixdim[stored + 1]).toPrecision(version.real === 4 ? 7 : 17)),
  );
  const isMeasured = spacing.every((size) => size > 0 && size < Infinity);
  return {
    width: sizes[0],
    height: sizes[1],
    depth: sizes[2] ?? 1,
    hasAxes: true,
    ...(isMeasured && { spacing }),
    kind: 'number',
    frames,
  };
}

/** Where each stored axis points in the scanner's x, y and z. */
function directionsOf(binary: Binary, version: Version): number[][] {
  if (binary.unsigned(version.qform + version.code, version.code) > 0) {
    const rows = reals(binary, version, version.srow, 12);
    return [0, 1, 2].map((axis) => [rows[axis], rows[4 + axis], rows[8 + axis]]);
  }
  const hasRotation = binary.unsigned(version.qform, version.code) > 0;
  const [b, c, d] = hasRotation ? reals(binary, version, version.quaternion, 3) : [0, 0, 0];
  const a = Math.sqrt(Math.max(1 - b * b - c * c - d * d, 0));
  const hand = hasRotation && binary.float(version.pixdim, version.real) < 0 ? -1 : 1;
  return [
    [1 - 2 * (c * c + d * d), 2 * (b * c + a * d), 2 * (b * d - a * c)],
    [2 * (b * c - a * d), 1 - 2 * (b * b + d * d), 2 * (c * d + a * b)],
    [2 * (b * d + a * c), 2 * (c * d - a * b), 1 - 2 * (b * b + c * c)].map((value) => hand * value),
  ];
}

/** The stored axes in the order of the scanner's axes that they are nearest to. */
function axesOf(directions: number[][], count: number): { stored: number; sign: number }[] {
  const free = [0, 1, 2];
  return directions
    .slice(0, count)
    .map((direction, stored) => {
      const nearest = free.reduce((best, axis) =>
        Math.abs(direction[axis]) > Math.abs(direction[best]) ? axis : best,
      );
      free.splice(free.indexOf(nearest), 1);
      return { stored, nearest, sign: direction[nearest] < 0 ? -1 : 1 };
    })
    .sort((a, b) => a.nearest - b.nearest);
}
