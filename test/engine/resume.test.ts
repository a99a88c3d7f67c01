import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { DISC, ENDLESS } from '../support/cases.ts';
import { startEngine } from './start.ts';

function tamperer(folder) {
  const database = new Database(join(folder, 'test.stillmesh'));
  onTestFinished(() => void database.close());
  return database;
}

const timeless = (series) => series.map((record) => ({ ...record, seconds: 0 }));

test('a run goes on from its restart point, and from the start if that is damaged', async () => {
  const { folder, call, start, summary } = startEngine();
  const database = tamperer(folder);
  const id = await start(`${ENDLESS}output: {every: 50}`);
  await expect(call('runs.resume', { id })).rejects.toThrow('Run 1 is still under way.');
  await expect.poll(() => database.prepare('SELECT step FROM restart_points').get()).toBeDefined();

  async function goOn() {
    const { steps } = await call('runs.cancel', { id });
    await call('runs.resume', { id });
    await expect.poll(async () => (await summary(id)).steps).toBeGreaterThan(steps);
  }
  await goOn();
  await call('runs.cancel', { id });
  database.exec(`UPDATE restart_points SET data = x'00'`);
  await goOn();
  const { steps } = await call('runs.cancel', { id });

  const unbroken = await start(`${ENDLESS}output: {every: 50}`);
  await expect.poll(async () => (await summary(unbroken)).steps).toBeGreaterThan(steps);
  await call('runs.cancel', { id: unbroken });
  const expected = (await call('runs.series', { id: unbroken })).slice(0, steps + 1);
  expect(timeless(await call('runs.series', { id }))).toEqual(timeless(expected));
});

test('a run that is done, or whose stored steps this release does not reproduce, is not continued', async () => {
  const { folder, call, start, summary, reaches } = startEngine();
  const id = await start(DISC);
  await reaches(id, 'done');
  await expect(call('runs.resume', { id })).rejects.toThrow('Run 1 is done already.');

  tamperer(folder).exec(
    `UPDATE runs SET status = 'interrupted', case_text = replace(case_text, '2 + x', '2.001 + x')`,
  );
  await call('runs.resume', { id });
  await reaches(id, 'failed');
  expect(await summary(id)).toMatchObject({
    steps: 4,
    error: expect.stringContaining('stored steps differ'),
  });
});
