import { mkdirSync, writeFileSync } from 'node:fs';
import { arch, availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { Measurements } from './measurements.ts';
import { runSmallExample } from './programs.ts';
import { markdownOf, type Report } from './report.ts';
import { type Outcome, ROWS } from './rows.ts';

interface Flags {
  rows?: string[];
  repeats?: number;
  quick?: boolean;
  reusePeer?: boolean;
  out: string;
}

function parseRepeats(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1 on.');
  return Number(text);
}

/** One row's failure must not lose the hours spent on the others. */
function attempt(measure: () => Outcome): Outcome {
  try {
    return measure();
  } catch (error) {
    const { message, stdout } = error as Error & { stdout?: string };
    console.error(`\n${message}\n${stdout ?? ''}`);
    return { measured: '', verdict: 'failed' };
  }
}

const flags = new Command('npm run bench --')
  .description('Time Stillmesh against ngsxfem on the same problems.')
  .addOption(new Option('--rows <names...>', 'only these rows').choices(ROWS.map(({ name }) => name)))
  .option('--repeats <n>', 'runs behind each median (default: 3, or 1 with --quick)', parseRepeats)
  .option('--quick', 'take only the first steps of the long cases')
  .option('--reuse-peer', "take the peer's results from peer.json, where it has them")
  .option('--out <dir>', 'where report.md, report.json and peer.json go', join(import.meta.dirname, 'out'))
  .parse()
  .opts<Flags>();

const { quick = false, reusePeer = false, repeats = quick ? 1 : 3, out } = flags;
const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
const hardware = `${cpus()[0].model}, ${availableParallelism()} cores, ${memory}, ${type()} ${arch()}`;
const measurements = new Measurements({ repeats, reusePeer, peerFile: join(out, 'peer.json'), hardware });
const report: Report = {
  command: ['npm run bench', ...(process.argv.length > 2 ? ['--'] : []), ...process.argv.slice(2)].join(' '),
  date: new Date().toISOString(),
  hardware,
  node: process.versions.node,
  loadAverage: loadavg()[0],
  quick,
  repeats,
  rows: [],
  measurements: measurements.all,
};

mkdirSync(out, { recursive: true });
// The first use bundles the sources and fills the compile cache.
runSmallExample();
for (const { measure, ...row } of ROWS.filter(({ name }) => flags.rows?.includes(name) ?? true)) {
  report.rows.push({ ...row, ...attempt(() => measure(measurements, quick)) });
  writeFileSync(join(out, 'report.json'), JSON.stringify(report, null, 2));
  writeFileSync(join(out, 'report.md'), markdownOf(report));
}
process.stdout.write(markdownOf(report));
if (report.rows.some(({ verdict }) => verdict === 'failed' || verdict === 'does not count'))
  process.exitCode = 1;
