import { inflateSync } from 'node:zlib';
import { expect } from 'vitest';

const TYPES = { Float64: Float64Array, Int32: Int32Array, UInt8: Uint8Array };

function decode(base64) {
  const blocks = Number(Buffer.from(base64.slice(0, 12), 'base64').readBigUInt64LE());
  const headerLength = 4 * Math.ceil((8 * (3 + blocks)) / 3);
  const header = new Uint8Array(Buffer.from(base64.slice(0, headerLength), 'base64'));
  const [, blockSize, lastSize, ...sizes] = [...new BigUint64Array(header.buffer)].map(Number);
  const data = Buffer.from(base64.slice(headerLength), 'base64');
  let offset = 0;
  const parts = sizes.map((size) => inflateSync(data.subarray(offset, (offset += size))));
  expect(parts.map(({ length }) => length)).toEqual(
    sizes.map((_, i) => (i === blocks - 1 && lastSize) || blockSize),
  );
  return new Uint8Array(Buffer.concat(parts)).buffer;
}

/** The binary arrays of a .vtu file, by their names as they are written. */
export function readVtu(text) {
  const arrays = text.matchAll(/<DataArray type="(\w+)" Name="([^"]*)"[^>]* format="binary">([^<]*)</g);
  return Object.fromEntries([...arrays].map(([, type, name, data]) => [name, new TYPES[type](decode(data))]));
}

/** The integral of a point array over triangles. */
export function integrate({ Points: points, connectivity }, values) {
  let sum = 0;
  for (let i = 0; i < connectivity.length; i += 3) {
    const [a, b, c] = connectivity.subarray(i, i + 3);
    const edge = (to, axis) => points[3 * to + axis] - points[3 * a + axis];
    sum += ((edge(b, 0) * edge(c, 1) - edge(b, 1) * edge(c, 0)) * (values[a] + values[b] + values[c])) / 6;
  }
  return sum;
}
