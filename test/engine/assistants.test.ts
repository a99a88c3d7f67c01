import { expect, test } from 'vitest';
import { installation } from '../../src/engine/installation.ts';
import { assistance, sharedMesh } from '../../src/engine/solving/assistants.ts';
import { Board } from '../../src/engine/solving/board.ts';
import { buildMesh, simulate } from '../../src/solver/index.ts';
import { collidingDiscs } from '../solver/cases.ts';
import { changed, load, solve } from '../solver/solve.ts';

/** Runs with an assistant that is given time to prepare every level but the first few. */
function assistedRecords(document, workerFile = installation().workerFile, waits = true) {
  const { problem } = load(document);
  const mesh = sharedMesh(buildMesh(problem));
  const source = { text: JSON.stringify(document), files: new Map() };
  const ownLevels = [];
  const records = [];
  const watched = (preparer, form, firstLevel) => {
    const prepare = preparer.prepare.bind(preparer);
    preparer.prepare = (level) => {
      ownLevels.push(level);
      if (waits)
        Atomics.wait(
          new Int32Array(new SharedArrayBuffer(4)),
          0,
          0,
          ownLevels.length === level + 1 ? 1000 : 0,
        );
      return prepare(level);
    };
    return assistance(workerFile, 1, source, mesh)(preparer, form, firstLevel);
  };
  try {
    for (const { record } of simulate(problem, mesh, { assistance: watched })) records.push(record);
    return { records, ownLevels };
  } catch (error) {
    return { records, ownLevels, error };
  }
}

const withoutTimes = (records) => records.map((record) => ({ ...record, seconds: 0 }));

test('a run gives the same bits with an assistant thread as without', () => {
  const document = changed(collidingDiscs, { method: { form: 'conservative' }, probes: { p: [0.1, 0.4] } });
  const { records, ownLevels } = assistedRecords(document);
  expect(ownLevels.length).toBeLessThan(records.length);
  expect(withoutTimes(records)).toEqual(withoutTimes(solve(document).records));
}, 60_000);

test('an error in a step that was prepared ahead comes in its turn', () => {
  const { records, error } = assistedRecords(
    changed(collidingDiscs, { fields: { u: { source: 'sqrt(1.4 - t)' } } }),
  );
  expect(error.message).toMatch(/fields.u.source, step 38 /);
  expect(records).toHaveLength(38);
}, 60_000);

test('a run goes on without an assistant that cannot start', () => {
  const { records } = assistedRecords(
    changed(collidingDiscs, { time: { steps: 5 } }),
    '/no/such/worker.js',
    false,
  );
  expect(records).toHaveLength(6);
});

test('no more levels are claimed than the lead allows, and each only once', () => {
  const board = Board.create(0, 3, 2);
  expect([board.claim(), board.claim(), board.claim()]).toEqual([0, 1, undefined]);
  board.markTaken(0);
  expect([board.claim(), board.waitForClaim()]).toEqual([2, undefined]);
});
