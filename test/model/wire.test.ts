import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reactive } from 'vue';
import { decodeMessage, encodeMessage } from '../../src/model/wire.ts';

const roundTrip = (message: unknown) => decodeMessage(encodeMessage(message));

function withText(json: string, blockBytes = 0) {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(json), Buffer.alloc(blockBytes)]);
  bytes.writeUInt32LE(json.length);
  return bytes;
}

test('any message arrives as its structured clone', () => {
  const anything = fc.anything({
    withTypedArray: true,
    withMap: true,
    withSet: true,
    withDate: true,
    withBigInt: true,
  });
  fc.assert(
    fc.property(anything, (message) => {
      expect(roundTrip(message)).toEqual(structuredClone(message));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('what JSON loses is kept', () => {
  const message = {
    numbers: [NaN, -0, Infinity, -Infinity, 5e-324],
    absent: undefined,
    text: 'é\ud800',
    tag: ['undefined'],
  };
  expect(roundTrip(message)).toStrictEqual(message);
});

test('a field may be called __proto__', () => {
  const received = roundTrip(JSON.parse('{"__proto__": {"mass": 1}}')) as object;
  expect(Object.entries(received)).toEqual([['__proto__', { mass: 1 }]]);
  expect(Object.getPrototypeOf(received)).toBe(Object.prototype);
});

test('a subarray costs its own bytes only, and arrives aligned', () => {
  const values = Float64Array.from({ length: 10_000 }, (_, i) => i / 3).subarray(1, 1001);
  const encoded = encodeMessage([Uint8Array.of(1), values]);
  expect(encoded.length).toBeLessThan(values.byteLength + 100);
  expect(decodeMessage(Buffer.concat([Buffer.of(0), encoded]).subarray(1))).toEqual([
    Uint8Array.of(1),
    values,
  ]);
});

test('Vue proxies, Buffers and shared memory arrive as plain data', () => {
  const shared = new Int32Array(new SharedArrayBuffer(4)).fill(3);
  expect(roundTrip([reactive({ ids: [1] }), Buffer.of(2), shared])).toEqual([
    { ids: [1] },
    Uint8Array.of(2),
    Int32Array.of(3),
  ]);
});

test('a function is refused, not dropped', () => {
  expect(() => encodeMessage({ run() {} })).toThrow(/Function/);
});

test.each([
  ['nothing', new Uint8Array()],
  ['a message cut short', encodeMessage(new Float64Array(4)).subarray(0, -8)],
  ['an unknown type', withText('["constructor",0,0]')],
  ['a block that is used twice', withText('["Array",[["Uint8Array",0,4],["Uint8Array",0,4]]]', 4)],
])('%s is refused', (_name, bytes) => {
  expect(() => decodeMessage(bytes)).toThrow();
});
