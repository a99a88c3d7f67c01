import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ThreadPool } from '../../src/engine/solving/pool.ts';
import { RunQueue } from '../../src/engine/solving/queue.ts';
import { openProject } from '../store/samples.ts';

function scriptedQueue(options = {}) {
  const project = openProject();
  const queue = new RunQueue(
    project,
    new ThreadPool(join(import.meta.dirname, 'scriptedWorker.ts')),
    options,
  );
  onTestFinished(() => queue.stopAll('interrupted'));
  const add = (text) => {
    const checked = {
      name: text,
      text,
      source: { text, files: new Map() },
      fieldNames: [],
      estimate: { dimension: 2, steps: 5 },
    };
    return queue.add(checked, null).finished;
  };
  return { project, queue, add, statuses: () => project.runs.list().map(({ status }) => status) };
}

test.each([
  ['exit', /stopped unexpectedly \(exit code 3\)/],
  ['throw', /unexpected error: a bug\./],
])(
  'a worker that ends by %s fails its run, which keeps its steps, and the queue goes on',
  async (ending, cause) => {
    const { project, add, statuses } = scriptedQueue();
    const [{ summary, error }] = await Promise.all([add(ending), add('finish')]);
    expect(error.name).toBe('RunError');
    expect(summary.error).toMatch(cause);
    expect(project.steps.series(summary.id).map(({ step }) => step)).toEqual([0, 1]);
    expect(statuses()).toEqual(['failed', 'done']);
  },
);

test('a failure to store stops the solver and fails the run', async () => {
  const { summary } = await scriptedQueue().add('repeat');
  expect(summary).toMatchObject({ status: 'failed', error: expect.stringContaining('UNIQUE') });
});

test('cancelling ends a step that would never end, and tells the time left until then', async () => {
  const progress = [];
  const { queue, add } = scriptedQueue({ onProgress: (event) => progress.push(event) });
  const finished = add('spin');
  await expect.poll(() => progress.at(-1)).toMatchObject({ step: 1, plannedSteps: 5, secondsLeft: 8 });
  await queue.stop(1, 'cancelled');
  expect((await finished).summary).toMatchObject({ status: 'cancelled', steps: 1 });
});

test('as many runs as the capacity go at once, and a queued run can be cancelled', async () => {
  const { queue, add, statuses } = scriptedQueue({ capacity: 2 });
  const finished = ['spin', 'spin', 'finish', 'finish'].map(add);
  expect(statuses()).toEqual(['running', 'running', 'queued', 'queued']);
  await queue.stop(3, 'cancelled');
  expect(statuses()).toEqual(['running', 'running', 'cancelled', 'queued']);
  await queue.stop(1, 'cancelled');
  await finished[3];
  expect(statuses()).toEqual(['cancelled', 'running', 'cancelled', 'done']);
});

test('a checkpoint is answered', async () => {
  expect((await scriptedQueue().add('checkpoint')).summary).toMatchObject({ status: 'done', steps: 1 });
});
