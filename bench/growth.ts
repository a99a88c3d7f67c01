/**
 * Whether ten times the steps, frames or stored runs cost more than ten times as much, through the real command.
 * Run it with `npm run bench:growth`.
 */
import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DISC } from '../test/support/cases.ts';
import { BIN, start, temporaryFolder } from '../test/support/command.ts';
import { openWorkbench } from '../test/support/workbench.ts';

const PEAK_MEMORY = import.meta.resolve('./speed/peakMemory.js');
const folder = temporaryFolder();

async function timed(...args: string[]): Promise<{ seconds: number; megabytes: number }> {
  const started = performance.now();
  const { status, stderr } = await start(process.execPath, ['--import', PEAK_MEMORY, BIN, ...args], {
    cwd: folder,
  }).ended;
  if (status !== 0) throw new Error(stderr);
  return {
    seconds: (performance.now() - started) / 1000,
    megabytes: Number(readFileSync(join(folder, 'peak-bytes'), 'utf8')) / 1e6,
  };
}

/** From loading the page until the latest run's summary is there. */
async function secondsToOpen(file: string): Promise<number> {
  const { page, close } = await openWorkbench({}, join(folder, file));
  try {
    const started = performance.now();
    await page.reload();
    await page.getByRole('region', { name: 'Run details' }).getByRole('textbox').waitFor();
    return (performance.now() - started) / 1000;
  } finally {
    await close();
  }
}

async function measureSteps(steps: number): Promise<Record<string, number>> {
  const file = `steps-${steps}.stillmesh`;
  const inProject = (...args: string[]): ReturnType<typeof timed> => timed(...args, '--project', file);
  const run = await inProject(
    'run',
    'disc.yaml',
    '--set',
    'mesh.size=0.05',
    '--set',
    `time.steps=${steps}`,
    '--threads',
    '1',
  );
  return {
    'Run, s': run.seconds,
    'Run, peak MB': run.megabytes,
    'File, MB': statSync(join(folder, file)).size / 1e6,
    'List, s': (await inProject('runs')).seconds,
    'Open the workbench, s': await secondsToOpen(file),
    'Export CSV, s': (await inProject('export', '1', '--csv', `${steps}.csv`)).seconds,
    'Export VTK, s': (await inProject('export', '1', '--vtk', `vtk-${steps}`)).seconds,
    'Delete, s': (await inProject('delete', '1')).seconds,
  };
}

async function measureRuns(runs: number): Promise<Record<string, number>> {
  const file = `runs-${runs}.stillmesh`;
  const inProject = (...args: string[]): ReturnType<typeof timed> => timed(...args, '--project', file);
  const values = (count: number): string => Array.from({ length: count }, (_, i) => i + 1).join();
  const sweep = await inProject(
    'study',
    'disc.yaml',
    '--vary',
    `fields.u.diffusivity=${values(runs / 10)}`,
    '--vary',
    `fields.u.initial=${values(10)}`,
  );
  return {
    'Sweep, s': sweep.seconds,
    'Sweep, peak MB': sweep.megabytes,
    'File, MB': statSync(join(folder, file)).size / 1e6,
    'List, s': (await inProject('runs')).seconds,
    'One more run, s': (await inProject('run', 'disc.yaml')).seconds,
    'Open the workbench, s': await secondsToOpen(file),
    'Delete one, s': (await inProject('delete', '1')).seconds,
  };
}

async function compare(
  what: string,
  usual: number,
  measure: (count: number) => Promise<Record<string, number>>,
): Promise<void> {
  const [few, many] = [await measure(usual), await measure(10 * usual)];
  console.log(`\n| ${what} | ${usual} | ${10 * usual} | Ratio |\n| --- | ---: | ---: | ---: |`);
  for (const name of Object.keys(few)) {
    const figures = [few[name], many[name], many[name] / few[name]].map((value) =>
      Number(value.toPrecision(2)),
    );
    console.log(`| ${name} | ${figures.join(' | ')} |`);
    // Timings vary by a fifth.
    if (many[name] > 12 * few[name]) process.exitCode = 1;
  }
}

try {
  writeFileSync(join(folder, 'disc.yaml'), DISC);
  // The first use bundles the sources.
  await timed('run', 'disc.yaml');
  await compare('Steps, each with a frame', 1000, measureSteps);
  await compare('Stored runs', 100, measureRuns);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
