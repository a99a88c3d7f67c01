// Saves a project with every kind of content, for the present format. The fixture of a released format never changes.
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { Project } from '../src/store/project.ts';
import { MIGRATIONS } from '../src/store/schema.ts';
import { projectContents } from '../test/release/projectContents.ts';
import { DISC, FAILS_LATER, onMeshFile, SQUARE_MESH } from '../test/support/cases.ts';
import { ROOT, stillmesh, temporaryFolder } from '../test/support/command.ts';

const target = join(ROOT, 'test', 'release', 'projects', `format-${MIGRATIONS.length}`);
if (existsSync(`${target}.stillmesh`)) throw new Error(`${target}.stillmesh exists, and is never replaced.`);

const folder = temporaryFolder();
const path = join(folder, 'project.stillmesh');
const example = (name: string): string => join(ROOT, 'examples', `${name}.yaml`);
const set = (...settings: string[]): string[] => settings.flatMap((setting) => ['--set', setting]);

async function command(expectedStatus: number, ...args: string[]): Promise<void> {
  const { status, stderr } = await stillmesh(folder, args).ended;
  if (status !== expectedStatus)
    throw new Error(`stillmesh ${args.join(' ')} ended with ${status}: ${stderr}`);
}

/** Stops a run as soon as it has a restart point. */
async function stopped(signal: NodeJS.Signals): Promise<void> {
  const database = new Database(path);
  const points = database.prepare('SELECT count(*) FROM restart_points').pluck();
  const before = points.get();
  const running = stillmesh(folder, [
    'run',
    'disc.yaml',
    ...set('mesh.size=0.04', 'time.steps=400', 'output.every=1000'),
  ]);
  while (points.get() === before) await sleep(20);
  await running.stop(signal);
  database.close();
}

writeFileSync(join(folder, 'disc.yaml'), DISC);
writeFileSync(join(folder, 'fails.yaml'), FAILS_LATER);
writeFileSync(join(folder, 'square.msh'), SQUARE_MESH);
writeFileSync(join(folder, 'on mesh.yaml'), onMeshFile('square.msh'));
writeFileSync(join(folder, 'motion.csv'), 't,x,y\n0,0,0\n0.2,0.1,0.05\n');

const coarse = set('mesh.refine=0', 'time.steps=2');
await command(
  0,
  'run',
  example('travelling-circle'),
  ...coarse,
  ...set('probes={in: [0.1, 0], out: [0.85, 0.6]}', 'method.conditionNumber=true'),
);
await command(
  0,
  'run',
  example('travelling-circle'),
  ...coarse,
  ...set('method.order=3', 'method.geometryOrder=2', 'time.scheme=bdf3'),
);
await command(0, 'run', example('travelling-sphere'), ...coarse, ...set('mesh.size=0.35'));
await command(0, 'run', example('crawling-cell'), ...set('mesh.size=3', 'time.steps=15', 'output.every=8'));
await command(
  0,
  'run',
  'on mesh.yaml',
  ...set(
    'geometry={shapes: [{type: circle, center: [0, 0], radius: 0.5, motion: {table: motion.csv}}]}',
    'velocity=[0, 0]',
  ),
);
await command(2, 'run', 'fails.yaml');
await stopped('SIGINT');
await stopped('SIGKILL');
await command(
  0,
  'study',
  example('travelling-circle'),
  ...coarse,
  '--space',
  '0..1',
  '--time',
  '0..1',
  '--diagonal',
);
await command(1, 'study', 'on mesh.yaml', '--time', '0..1', '--vary', 'fields.u.diffusivity=1,-1');

const project = new Project(path);
project.runs.update(1, { name: 'Zürich <1> "π"', notes: 'Two lines\nof notes' });
project.probes.add(1, [0.2, 0.1], []);
project.cases.add({
  name: 'Unfinished',
  text: 'mesh: [',
  files: new Map([['unused.msh', readFileSync(join(folder, 'square.msh'))]]),
});
const contents = projectContents(project);
project.close();

mkdirSync(join(target, '..'), { recursive: true });
copyFileSync(path, `${target}.stillmesh`);
writeFileSync(`${target}.json`, `${JSON.stringify(contents, null, 1)}\n`);
rmSync(folder, { recursive: true });
