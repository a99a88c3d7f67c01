// Goes past each limit under a cap on memory and time, and prints what the refusal costs. Needs Linux.
// Usage: npm run check:limits -- [LIMIT]...
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundleFolder, installation } from '../../src/engine/installation.ts';
import { LIMITS, type LimitName } from '../../src/model/limits.ts';
import { caseWith, type Excess, EXCESSES, refusalOf } from './excesses.ts';
import { writeExcess } from './files.ts';
import type { Ending } from './probe.ts';

const MOST_SECONDS = 2;
const MEMORY_CAP = '-d 1572864';
const KILL_SECONDS = 20;

const { root } = installation();
const BIN = join(root, 'bin', 'stillmesh.js');
const PEAK_MEMORY = join(root, 'bench', 'speed', 'peakMemory.js');
const scratch = mkdtempSync(join(tmpdir(), 'stillmesh-limits-'));

function capped(
  cap: string,
  folder: string,
  args: string[],
): Ending & { status: number | null; stdout: string } {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(
    'sh',
    ['-c', `ulimit ${cap} && exec "$@"`, 'sh', process.execPath, ...args],
    {
      cwd: folder,
      encoding: 'utf8',
      timeout: KILL_SECONDS * 1000,
      killSignal: 'SIGKILL',
      env: { ...process.env, XDG_CONFIG_HOME: join(scratch, 'config') },
    },
  );
  return { seconds: (performance.now() - started) / 1000, message: stderr, status, stdout };
}

function printRow(name: string, ...cells: string[]): void {
  console.log(name.padEnd(20) + cells.map((cell) => cell.padStart(10)).join(''));
}

function fail(reason: string): void {
  console.log(`  FAILED ${reason.slice(0, 600)}`);
  process.exitCode = 1;
}

function tryExcess(name: string, excess: Excess, refusal: RegExp): void {
  const folder = join(scratch, name);
  const path = writeExcess(folder, excess);
  const sweep = excess.vary?.flatMap(({ path, values }) => ['--vary', `${path}=${values.join()}`]);
  const command = capped(MEMORY_CAP, folder, [
    '--import',
    PEAK_MEMORY,
    BIN,
    sweep ? 'study' : 'run',
    path,
    ...(sweep ?? []),
  ]);
  const peak = command.status === 2 ? Number(readFileSync(join(folder, 'peak-bytes'), 'utf8')) : NaN;
  const probe = capped(MEMORY_CAP, folder, [
    join(import.meta.dirname, 'probe.ts'),
    path,
    ...(sweep ? [JSON.stringify(excess.vary)] : []),
  ]);
  const { library, engine, editor }: Record<string, Ending | undefined> =
    probe.status === 0 ? JSON.parse(probe.stdout) : {};
  const endings = { command, library, engine, editor };
  printRow(
    name,
    (peak / 2 ** 20).toFixed(0),
    ...Object.values(endings).map((ending) => ending?.seconds.toFixed(2) ?? '-'),
  );
  if (command.status !== 2) fail(`The command ended with status ${command.status}.`);
  if (probe.status !== 0) fail(`The probe ended with status ${probe.status}. ${probe.message}`);
  for (const [way, ending] of Object.entries(endings)) {
    if (ending && ending.seconds >= MOST_SECONDS) fail(`The ${way} took too long.`);
    if (ending && way !== 'editor' && !refusal.test(ending.message))
      fail(`The ${way} said: ${ending.message}`);
  }
  rmSync(folder, { recursive: true });
}

function tryAddressSpace(): void {
  const folder = join(scratch, 'addressSpace');
  const path = writeExcess(folder, caseWith({ mesh: { box: { min: [0, 0], max: [1, 1] }, size: 0.005 } }));
  const { status, seconds, message } = capped('-v 4194304', folder, [BIN, 'run', path]);
  console.log(`A run of 40,000 unknowns within 4 GiB of address space took ${seconds.toFixed(2)} s.`);
  if (status !== 0) fail(message);
}

const chosen = process.argv.slice(2);
const isChosen = (name: string): boolean => chosen.length === 0 || chosen.includes(name);
try {
  await bundleFolder('main');
  printRow('limit', 'peak MiB', 'command s', 'library s', 'engine s', 'editor s');
  for (const name of (Object.keys(LIMITS) as LimitName[]).filter(isChosen))
    tryExcess(
      name,
      EXCESSES[name]((far) => far),
      refusalOf(name),
    );
  if (isChosen('memory'))
    tryExcess(
      'memory',
      caseWith({ mesh: { box: { min: [0, 0], max: [1, 1] }, size: 5e-4 } }),
      /would need about .* limited to 1.5 GiB/,
    );
  if (isChosen('addressSpace')) tryAddressSpace();
} finally {
  rmSync(scratch, { recursive: true });
}
