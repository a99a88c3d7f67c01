import { type Binary, latin1 } from '../binary.ts';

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
export type Version = (typeof VERSIONS)[number];

export function versionOf(bytes: Uint8Array): Version | undefined {
  return VERSIONS.find(({ magic }) => /^n[+i][12]\0$/.test(latin1(bytes.subarray(magic, magic + 4))));
}

export function reals(binary: Binary, { real }: Version, offset: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => binary.float(offset + i * real, real));
}
