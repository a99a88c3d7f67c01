import { expect, test } from 'vitest';
import { schedule } from '../../src/engine/studies/schedule.ts';
import { studyTables } from '../../src/model/studyTable.ts';
import { DISC, ENDLESS } from '../support/cases.ts';
import { startEngine } from './start.ts';

function studyEngine() {
  const engine = startEngine();
  const { call, events } = engine;
  const changes = events('study.changed');
  async function ended({ id }) {
    await expect.poll(() => changes.findLast((study) => study.id === id).status).not.toBe('running');
    return call('studies.get', { id });
  }
  const begin = async (text, plan) =>
    call('studies.start', { caseId: (await call('cases.save', { text })).id, plan });
  const runIds = async () => (await call('runs.list')).map(({ id }) => id);
  return { ...engine, begin, ended, runIds };
}
const cellRuns = ({ cells }) => cells.map(({ runId }) => runId);

test('studies share finished runs, resume, and stay consistent as runs and studies are deleted', async () => {
  const { call, start, reaches, begin, ended, runIds, summary, events } = studyEngine();
  await reaches(await start(DISC), 'done');
  const first = await ended(await begin(DISC, { space: [0, 2] }));
  expect(cellRuns(first)).toEqual([1, 3, 2]);
  expect((await call('runs.get', { id: 2 })).frames).toEqual([{ step: 4, time: 0.2 }]);
  const [table] = studyTables(first);
  expect(table.notes[0]).toContain('against the finest run');
  expect(table.rates[0].values[1]).toBeGreaterThan(1.5);

  const renamed = DISC.replace('Moving disc', 'Other');
  expect(await ended(await begin(renamed, { space: [0, 2] }))).toEqual(first);
  const second = await ended(await begin(renamed, { space: [0, 1] }));
  expect(cellRuns(second)).toEqual([1, 3]);

  await call('runs.delete', { id: 2 });
  expect(await ended(first)).toMatchObject({
    status: 'incomplete',
    cells: [{}, {}, { status: 'missing', values: {} }],
  });
  expect(cellRuns(await ended(await call('studies.resume', { id: first.id })))).toEqual([1, 3, 4]);

  const deleted = events('run.deleted');
  await call('studies.delete', { id: first.id });
  expect(deleted).toEqual([{ id: 4 }]);
  expect((await summary(3)).studyId).toBe(second.id);
  await call('studies.delete', { id: second.id });
  expect(await runIds()).toEqual([1]);
});

test('a cancelled study starts no further cell, and resuming continues its unfinished runs', async () => {
  const { call, begin, runIds } = studyEngine();
  const { id } = await begin(ENDLESS, { time: [0, 1] });
  await expect(call('studies.resume', { id })).rejects.toThrow('still under way');
  expect((await call('studies.cancel', { id })).status).toBe('incomplete');
  const cancelled = await runIds();
  await call('studies.resume', { id });
  await expect
    .poll(async () => (await call('runs.list', {})).every(({ status }) => status === 'running'))
    .toBe(true);
  expect(await runIds()).toEqual(cancelled);
  await call('studies.delete', { id });
  expect(await runIds()).toEqual([]);
});

test('the largest pieces go first, within the lanes and the memory', async () => {
  const pieces = [
    [1, 1],
    [9, 6],
    [8, 6],
    [7, 20],
    [2, 1],
  ].map(([work, memoryBytes]) => ({ work, memoryBytes }));
  const [running, starts] = [new Set(), []];
  await schedule(
    pieces,
    { lanes: 2, memoryBytes: 10, signal: new AbortController().signal },
    async ({ work }) => {
      starts.push([...running.add(work)]);
      await new Promise((resolve) => setImmediate(resolve));
      running.delete(work);
    },
  );
  expect(starts).toEqual([[9], [9, 2], [2, 8], [8, 1], [7]]);
});
