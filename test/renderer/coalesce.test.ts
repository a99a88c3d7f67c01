import { expect, test } from 'vitest';
import { coalesce } from '../../src/renderer/app/coalesce.ts';

test('calls during a run share one further run, also after a failure', async () => {
  const runs: { resolve(): void; reject(error: Error): void }[] = [];
  const work = coalesce(() => new Promise((resolve, reject) => runs.push({ resolve, reject })));
  const first = work();
  await expect.poll(() => runs).toHaveLength(1);
  const later = [work(), work(), work()];
  await new Promise((resolve) => setTimeout(resolve));
  expect(runs).toHaveLength(1);

  runs[0].reject(new Error('lost'));
  await expect(first).rejects.toThrow('lost');
  await expect.poll(() => runs).toHaveLength(2);
  runs[1].resolve();
  await Promise.all(later);
  expect(runs).toHaveLength(2);
});
