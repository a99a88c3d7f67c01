import type { ImageStack, Samples } from '../../model/inputs.ts';
import { checkLimit } from '../../model/limits.ts';
import { Binary, latin1 } from '../binary.ts';
import { refuse } from '../refuse.ts';
import { gather, type OpenImage, samplesOf, type SampleType } from '../samples.ts';
import { gunzipAtMost, isGzip } from '../zlib.ts';
import { reals, type Version, versionOf } from './layout.ts';
import { axesOf, directionsOf } from './orientation.ts';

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
/** Bytes that a gzipped file may have after its voxels. */
const PADDING = 4096;

interface Header {
  version: Version;
  /** Along the stored axes. */
  counts: number[];
  times: number;
  channels: number;
  type: SampleType;
  /** The offset of the voxels. */
  start: number;
  volumeBytes: number;
  /** Absent if the stored numbers are the values. */
  scaling?: { slope: number; intercept: number };
}

export function isNifti(bytes: Uint8Array): boolean {
  return versionOf(bytes) !== undefined;
}

/** `head` is the start of the content of `packed`, which may be gzipped. */
export function openNifti(head: Uint8Array, packed: Uint8Array, file: string): OpenImage {
  const littleEndian = head[0] !== 0;
  const header = readHeader(new Binary(head, file, littleEndian));
  const { counts, times, channels, start, volumeBytes, scaling } = header;
  const [voxels, pictures] = [counts[0] * counts[1] * counts[2], times * channels];
  checkLimit('framePixels', voxels, { file });
  const unpack = (): Uint8Array =>
    gunzipAtMost(packed, start + pictures * volumeBytes + PADDING, file) ??
    refuse(file, 'The compressed file holds more voxels than its header announces.');
  return {
    pixelBytes: start + pictures * (scaling ? 8 * voxels : volumeBytes),
    pictures,
    read: () => readVolumes(new Binary(isGzip(packed) ? unpack() : packed, file, littleEndian), header),
  };
}

function readHeader(binary: Binary): Header {
  const { bytes, file } = binary;
  const version = versionOf(bytes)!;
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
  const scaling = isScaled ? { slope, intercept: intercept || 0 } : undefined;
  return {
    version,
    counts: [nx, ny, nz],
    times,
    channels,
    type,
    start,
    volumeBytes: (voxels * type.bits) / 8,
    scaling,
  };
}

function readVolumes(
  binary: Binary,
  { version, counts, times, channels, type, start, volumeBytes, scaling }: Header,
): ImageStack {
  const [nx, ny, nz] = counts;
  const data = binary.slice(start, volumeBytes * times * channels);

  const axes = axesOf(directionsOf(binary, version), nz > 1 ? 3 : 2);
  const sizes = axes.map(({ stored }) => counts[stored]);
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
    return scaling
      ? new Float64Array(values).map((value) => value * scaling.slope + scaling.intercept)
      : values;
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
