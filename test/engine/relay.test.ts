import { expect, test } from 'vitest';
import { installation } from '../../src/engine/installation.ts';
import { HeadStart } from '../../src/engine/solving/headStart.ts';
import { newTracks, Relay } from '../../src/engine/solving/relay.ts';
import { reportOf } from '../../src/engine/solving/reports.ts';
import { solve as solveTask } from '../../src/engine/solving/solve.ts';
import { buildMesh, createStepper } from '../../src/solver/index.ts';
import { collidingDiscs } from '../solver/cases.ts';
import { changed, load, solve } from '../solver/solve.ts';

const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Runs on threads. After step 0 the lead rests until the others have had time to start and claim a level each. */
async function relayed(document, threads, workerFile = installation().workerFile, restMs = 1500) {
  const task = { kind: 'solve', source: { text: JSON.stringify(document), files: new Map() }, threads };
  const reports = [];
  try {
    for await (const report of solveTask(task, new HeadStart(workerFile, task.source))) {
      if (report.kind === 'step' && reports.push(report) === 1) await sleep(restMs);
    }
    return { reports };
  } catch (error) {
    return { reports, error };
  }
}

const timeless = (record) => ({ ...record, seconds: 0 });

test('a run gives the same bits, frames and warnings on three threads as on one', async () => {
  const document = changed(collidingDiscs, {
    method: { form: 'conservative' },
    time: { scheme: 'bdf3' },
    probes: { p: [0.1, 0.4] },
  });
  const { reports, error } = await relayed(document, 3);
  expect(error).toBeUndefined();
  const { records, warnings, frame } = solve(document);
  expect(reports.map(({ record }) => timeless(record))).toEqual(records.map(timeless));
  expect(reports.flatMap((report) => report.warnings)).toEqual(warnings);
  expect(reports.at(-1).frame).toEqual(frame);
});

test.each([2, 3])('an error in step %i comes in its turn, whichever thread meets it', async (step) => {
  const source = `sqrt(${(step - 0.5) * (1.5 / 40)} - t)`;
  const { reports, error } = await relayed(changed(collidingDiscs, { fields: { u: { source } } }), 2);
  expect(error).toMatchObject({
    name: 'InputError',
    message: expect.stringContaining(`fields.u.source, step ${step} `),
  });
  expect(reports).toHaveLength(step);
});

test('a run goes on without an assistant that cannot start', async () => {
  const { reports } = await relayed(
    changed(collidingDiscs, { time: { steps: 5 } }),
    2,
    '/no/such/worker.js',
    200,
  );
  expect(reports).toHaveLength(6);
});

test('the death of an assistant that has claimed a level ends the wait for it', async () => {
  const { problem } = load(collidingDiscs);
  const [track] = newTracks(1, 0);
  const relay = new Relay(createStepper(problem, buildMesh(problem)), track, (step) =>
    reportOf(step, problem),
  );
  Atomics.add(track.unclaimed, 0, 1);
  const reports = relay.lead(0n);
  await reports.next();
  const next = reports.next();
  relay.abort(new Error('out of memory'));
  await expect(next).rejects.toThrow('out of memory');
});
