import { expect, test } from 'vitest';
import { shallowRef } from 'vue';
import { steady } from '../../../src/renderer/app/steady.ts';

function afterChange(before: unknown, after: unknown) {
  const source = shallowRef(before);
  const result = steady(() => source.value);
  expect(result.value).toBe(before);
  source.value = after;
  return result.value;
}

test('equal data keeps its identity', () => {
  const before = { min: [0, NaN], name: 'a' };
  expect(afterChange(before, structuredClone(before))).toBe(before);
});

test.each([
  [[Infinity], [null]],
  [[1], ['1']],
  [[1], [1, 2]],
  [[], {}],
  [{}, null],
  [
    { a: 1, b: 1 },
    { b: 1, a: 1 },
  ],
])('the change from %j to %j gets through', (before, after) => {
  expect(afterChange(before, after)).toBe(after);
});
