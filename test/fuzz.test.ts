import { expect, test } from 'vitest';
import { randomFor, TARGETS } from '../checks/fuzz/targets.ts';

// A sample of what `npm run check:fuzz` does. A trial throws if it finds a fault.
test.each(Object.entries(TARGETS))('fuzzing %s finds no fault', (_, { trial, count }) => {
  const outcomes = Array.from({ length: count / 100 }, (_, index) => trial(randomFor(1, index), () => {}));
  expect(new Set(outcomes).size).toBeGreaterThan(1);
});
