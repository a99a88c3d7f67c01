// Kills runs at random moments, and checks that nothing is lost and that each resumes to the unbroken result.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { temporaryFolder } from '../../test/support/command.ts';
import { type Contents, contentsOf, stepsSeen } from './contents.ts';
import { type Command, type Victim, VICTIMS } from './victims.ts';

const PROJECT = 'project.stillmesh';
/** Commits are brief, so this share of the kills waits for the next one. */
const AIMED_AT_COMMITS = 0.25;
const KILLED_AGAIN = 0.3;

const { values } = parseArgs({
  options: { runs: { type: 'string', default: '100' }, seed: { type: 'string', default: '1' } },
});
const [wanted, seed] = [Number(values.runs), Number(values.seed)];
const draws = fc.sample(fc.noBias(fc.nat(999_999)), { seed, numRuns: 100 * wanted });
const random = (): number => draws.pop()! / 1e6;
const tally = { runs: 0, kills: 0, inCommit: 0, withRestartPoint: 0, missed: 0, failed: 0 };

async function inScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = temporaryFolder();
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function finish(command: Command): Promise<void> {
  const { status, stderr } = await command.ended;
  // A server ends by Ctrl-C.
  assert.ok(status === 0 || (status === 130 && stderr.startsWith('Serving')), stderr);
}

async function solveUnbroken(victim: Victim, folder: string): Promise<Contents & { milliseconds: number }> {
  const command = await victim.start(folder);
  const started = performance.now();
  await finish(command);
  return { milliseconds: performance.now() - started, ...contentsOf(join(folder, PROJECT)) };
}

/** Returns what is left, after checking that it is all that was stored, and a beginning of the unbroken result. */
async function kill(command: Command, path: string, afterMs: number, unbroken: Contents): Promise<Contents> {
  await sleep(afterMs);
  const seen = stepsSeen(path);
  const journal = `${path}-journal`;
  if (random() < AIMED_AT_COMMITS)
    for (const end = Date.now() + 300; Date.now() < end && !existsSync(journal););
  await command.stop('SIGKILL');
  const inCommit = existsSync(journal);
  const left = contentsOf(path);
  const runs = [...left.runs];
  assert.ok(runs.flatMap(([, run]) => run.steps).length >= seen, 'Steps that were stored are gone.');
  for (const [name, { status, steps }] of runs) {
    assert.match(status, /^(interrupted|done)$/);
    assert.deepEqual(steps, unbroken.runs.get(name)!.steps.slice(0, steps.length));
  }
  if (!isInterrupted(left)) tally.missed++;
  else {
    tally.kills++;
    tally.inCommit += Number(inCommit);
    tally.withRestartPoint += Number(left.restartPoints > 0);
  }
  return left;
}

function isInterrupted({ runs }: Contents): boolean {
  return [...runs.values()].some(({ status }) => status === 'interrupted');
}

async function trial(
  victim: Victim,
  unbroken: Contents & { milliseconds: number },
  folder: string,
): Promise<void> {
  const path = join(folder, PROJECT);
  let left = await kill(await victim.start(folder), path, random() * unbroken.milliseconds, unbroken);
  if (!isInterrupted(left)) return;
  tally.runs++;
  if (random() < KILLED_AGAIN)
    left = await kill(await victim.resume(folder), path, (random() * unbroken.milliseconds) / 2, unbroken);
  if (isInterrupted(left) || left.runs.size < unbroken.runs.size) await finish(await victim.resume(folder));

  const resumed = contentsOf(path);
  assert.deepEqual(resumed.runs, unbroken.runs);
  assert.equal(resumed.restartPoints, 0);
  assert.deepEqual(
    readdirSync(folder).filter((name) => name.startsWith(PROJECT)),
    [PROJECT],
  );
}

const references = new Map<Victim, Awaited<ReturnType<typeof solveUnbroken>>>();
// The first use bundles the sources, which would count as the time of a run.
await inScratchFolder((folder) => solveUnbroken(VICTIMS[0], folder));
while (tally.runs < wanted && tally.failed === 0) {
  const victim = VICTIMS[tally.runs % VICTIMS.length];
  if (!references.has(victim))
    references.set(victim, await inScratchFolder((folder) => solveUnbroken(victim, folder)));
  await inScratchFolder((folder) => trial(victim, references.get(victim)!, folder)).catch((error) => {
    tally.failed++;
    console.error(`${victim.name}:`, error);
  });
}
console.log(`${tally.runs} runs were interrupted by ${tally.kills} kills, with seed ${seed}.`);
console.log(
  `${tally.inCommit} kills fell within a commit, and ${tally.withRestartPoint} left a restart point.`,
);
console.log(`${tally.missed} further kills came before a run was created or after it was done.`);
console.log(`faults: ${Math.max(0, tally.runs - tally.failed)} passed, ${tally.failed} failed`);
process.exitCode = tally.failed > 0 ? 1 : 0;
