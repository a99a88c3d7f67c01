import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Checkpoints } from '../../src/engine/solving/checkpoints.ts';

test('the solver gets no more than 16 MiB ahead of the store', async () => {
  let [steps, requests] = [0, 0];
  const checkpoints = new Checkpoints(() => requests++);
  void (async () => {
    while (++steps < 100) await checkpoints.pass(2 ** 20);
  })();
  await setImmediate();
  expect([steps, requests]).toEqual([16, 1]);
  checkpoints.confirmStored();
  await setImmediate();
  expect([steps, requests]).toEqual([24, 2]);
});
