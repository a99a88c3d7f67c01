import { crc32, deflateSync } from 'node:zlib';

export function png(
  width: number,
  height: number,
  [bits, colourType, interlace = 0]: number[],
  rows: number[],
  palette?: number[],
) {
  const word = (value: number) => Buffer.from(Uint32Array.of(value).buffer).swap32();
  const chunk = (name: string, data: Uint8Array) => {
    const body = Buffer.concat([Buffer.from(name), data]);
    return Buffer.concat([word(data.length), body, word(crc32(body))]);
  };
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', Buffer.concat([word(width), word(height), Buffer.of(bits, colourType, 0, 0, interlace)])),
    ...(palette ? [chunk('PLTE', Buffer.from(palette))] : []),
    chunk('IDAT', deflateSync(Buffer.from(rows))),
    chunk('IEND', Buffer.of()),
  ]);
}

export interface TiffPage {
  blocks: ArrayLike<number>[];
  /** By number. Pages are 3 x 2 grey pixels of 8 bits unless these say otherwise. */
  tags?: Record<number, number[] | string>;
}

export function tiff(pages: TiffPage[], order: 'LE' | 'BE' = 'LE') {
  const file = Buffer.alloc(1 << 16);
  const [short, long] = [`writeUInt16${order}`, `writeUInt32${order}`] as const;
  file.write(order === 'LE' ? 'II*\0' : 'MM\0*');
  let [link, end] = [4, 8];
  const append = (bytes: ArrayLike<number>) => {
    file.set(bytes, end);
    end += bytes.length;
    return end - bytes.length;
  };
  for (const { blocks, tags = {} } of pages) {
    const [offsets, sizes] = 322 in tags ? [324, 325] : [273, 279];
    const all = {
      256: [3],
      257: [2],
      258: [8],
      262: [1],
      [offsets]: blocks.map(append),
      [sizes]: blocks.map(({ length }) => length),
      ...tags,
    };
    const entries = Object.entries(all).map(([tag, value]) => {
      const data =
        typeof value === 'string' ? Buffer.from(`${value}\0`) : Buffer.from(Uint32Array.from(value).buffer);
      if (typeof value !== 'string' && order === 'BE') data.swap32();
      const isRational = tag === '282' || tag === '283';
      const [type, size] = typeof value === 'string' ? [2, 1] : isRational ? [5, 8] : [4, 4];
      const entry = Buffer.alloc(12);
      entry[short](Number(tag), 0);
      entry[short](type, 2);
      entry[long](data.length / size, 4);
      if (data.length > 4) entry[long](append(data), 8);
      else entry.set(data, 8);
      return entry;
    });
    file[long](end, link);
    end = file[short](entries.length, end);
    entries.forEach(append);
    link = append([0, 0, 0, 0]);
  }
  return file.subarray(0, end);
}

/** Codes of nine bits, as LZW starts with. */
export function nineBitCodes(...codes: number[]) {
  const bits = codes.map((code) => code.toString(2).padStart(9, '0')).join('');
  return bits.match(/.{1,8}/g)!.map((byte) => parseInt(byte.padEnd(8, '0'), 2));
}

/** NIfTI-1 with signed 16-bit voxels of 0.5 x 0.7 x 2. */
export function nifti(dim: number[], voxels: number[], { scaling = [0, 0], affine = [] as number[] } = {}) {
  const header = Buffer.alloc(352);
  header.writeInt32LE(348);
  [dim.length, ...dim].forEach((size, i) => header.writeInt16LE(size, 40 + 2 * i));
  header.writeInt16LE(4, 70);
  [1, 0.5, 0.7, 2, 1, 1, 1, 1, 352, ...scaling].forEach((value, i) => header.writeFloatLE(value, 76 + 4 * i));
  header.writeInt16LE(Number(affine.length > 0), 254);
  affine.forEach((value, i) => header.writeFloatLE(value, 280 + 4 * i));
  header.write('n+1', 344);
  return Buffer.concat([header, Buffer.from(Int16Array.from(voxels).buffer)]);
}
