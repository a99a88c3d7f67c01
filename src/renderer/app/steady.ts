import { computed, type ComputedRef } from 'vue';

function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const [first, second] = [Object.entries(a), Object.entries(b)];
  return (
    Array.isArray(a) === Array.isArray(b) &&
    first.length === second.length &&
    first.every(([key, value], i) => key === second[i][0] && isSame(value, second[i][1]))
  );
}

/** Like `computed`, for plain data: a result that equals the last one wakes nothing that depends on it. */
export function steady<Value>(read: () => Value): ComputedRef<Value> {
  return computed<Value>((last) => {
    const next = read();
    return isSame(last, next) ? (last as Value) : next;
  });
}
