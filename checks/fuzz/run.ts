// Fuzzes the formula language, the case reader and the file readers.
// Usage: npm run check:fuzz -- [TARGET]... [--seed N] [--scale FACTOR] [--only TRIAL]
import { once } from 'node:events';
import { parseArgs } from 'node:util';
import { Worker } from 'node:worker_threads';
import { TARGETS } from './targets.ts';
import type { Assignment, Report } from './worker.ts';

const HANG_SECONDS = 5;
const HEAP_MIB = 512;
const FAULTS_SHOWN = 3;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    scale: { type: 'string', default: '1' },
    only: { type: 'string' },
  },
});
const unknown = positionals.find((name) => !Object.hasOwn(TARGETS, name));
if (unknown) {
  console.error(`There is no target "${unknown}". The targets are ${Object.keys(TARGETS).join(', ')}.`);
  process.exit(2);
}

/** A hang or an exhausted heap ends the target, with that fault. */
async function perform(assignment: Assignment): Promise<Report> {
  const worker = new Worker(new URL('worker.ts', import.meta.url), {
    workerData: assignment,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MIB },
  });
  const hang = new AbortController();
  let last = NaN;
  const watchdog = setInterval(() => {
    const current = Atomics.load(assignment.progress, 0);
    if (current === last) hang.abort();
    last = current;
  }, HANG_SECONDS * 1000);
  try {
    return (await once(worker, 'message', { signal: hang.signal }))[0] as Report;
  } catch (error) {
    const message = hang.signal.aborted ? `No end within ${HANG_SECONDS} s` : String(error);
    const faults = [{ index: Atomics.load(assignment.progress, 0), message, input: '' }];
    return { counts: { checked: 0, sound: 0, refused: 0 }, slowestSeconds: NaN, faults };
  } finally {
    clearInterval(watchdog);
    await worker.terminate();
  }
}

const row = (name: string, ...cells: (string | number)[]): string =>
  name.padEnd(14) + cells.map((cell) => String(cell).padStart(11)).join('');

console.log(row('target', 'trials', 'checked', 'sound', 'refused', 'faults', 'slowest ms'));
for (const target of positionals.length > 0 ? positionals : Object.keys(TARGETS)) {
  const first = Number(values.only ?? 0);
  const end = values.only ? first + 1 : Math.ceil(TARGETS[target].count * Number(values.scale));
  const progress = new Int32Array(new SharedArrayBuffer(4));
  const { counts, slowestSeconds, faults } = await perform({
    target,
    seed: Number(values.seed),
    first,
    end,
    progress,
  });
  console.log(
    row(
      target,
      end - first,
      counts.checked,
      counts.sound,
      counts.refused,
      faults.length,
      Math.round(1000 * slowestSeconds),
    ),
  );
  for (const { index, message, input } of faults.slice(0, FAULTS_SHOWN)) {
    console.log(`\n${message.split('\n').slice(0, 8).join('\n')}\n${input.slice(0, 1200)}`);
    console.log(`Again: npm run check:fuzz -- ${target} --seed ${values.seed} --only ${index}\n`);
  }
  if (faults.length > 0) process.exitCode = 1;
}
