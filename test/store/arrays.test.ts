import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  bytesOf,
  decodeFloats,
  decodeIndices,
  encodeFloats,
  encodeIndices,
  SLICE_BYTES,
} from '../../src/store/arrays.ts';

test('floats come back bit for bit, from a view into a larger buffer too', async () => {
  const property = fc.asyncProperty(fc.float64Array(), async (values) => {
    const view = Float64Array.of(7, ...values, 7).subarray(1, -1);
    expect(bytesOf(decodeFloats(await encodeFloats(view)))).toEqual(bytesOf(view));
  });
  await fc.assert(property, { seed: 1 });
});

test('indices come back even where their differences overflow', async () => {
  const property = fc.asyncProperty(
    fc.int32Array(),
    fc.integer({ min: 1, max: 4 }),
    async (values, stride) => {
      expect(decodeIndices(await encodeIndices(values, stride), stride)).toEqual(values);
    },
  );
  await fc.assert(property, { seed: 1 });
});

test('the stored bytes are those that the documentation of the format describes', async () => {
  expect(inflateSync(await encodeIndices(Int32Array.of(1, 259), 1)).toString('hex')).toBe('0102000100000000');
  expect(inflateSync(await encodeFloats(Float64Array.of(1, -2))).toString('hex')).toBe(
    `${'00'.repeat(12)}f0003fc0`,
  );
});

test('a run of consecutive cells takes next to no space', async () => {
  const cells = Int32Array.from({ length: 100_000 }, (_, i) => i + 12_345);
  expect((await encodeIndices(cells, 1)).length).toBeLessThan(cells.byteLength / 200);
});

test('arrays of several slices come back whole, and packing them can be stopped', async () => {
  const indices = Int32Array.from({ length: SLICE_BYTES + 5 }, (_, i) => Math.imul(i, 0x9e3779b1));
  const floats = Float64Array.from({ length: SLICE_BYTES / 4 + 1 }, (_, i) => Math.sin(i));
  expect(Buffer.compare(bytesOf(decodeIndices(await encodeIndices(indices, 3), 3)), bytesOf(indices))).toBe(
    0,
  );
  expect(Buffer.compare(bytesOf(decodeFloats(await encodeFloats(floats))), bytesOf(floats))).toBe(0);
  await expect(encodeIndices(indices, 3, AbortSignal.abort())).rejects.toThrow(/abort/);
});
