import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, stillmesh } from '../../test/support/command.ts';
import { connectClient } from '../../test/support/socket.ts';

export type Command = ReturnType<typeof stillmesh>;

/** Work that can be killed. Each function returns once the work is under way, and the command ends with it. */
export interface Victim {
  name: string;
  start(folder: string): Promise<Command>;
  /** For a project that has a run. */
  resume(folder: string): Promise<Command>;
}

const example = (name: string): string => join(ROOT, 'examples', `${name}.yaml`);

function command(name: string, args: string[], resumeArgs = ['resume', '1']): Victim {
  return {
    name,
    start: async (folder) => stillmesh(folder, args),
    resume: async (folder) => stillmesh(folder, resumeArgs),
  };
}

function run(name: string, file: string, settings: string): Victim {
  return command(name, [
    'run',
    example(file),
    ...settings.split(' ').flatMap((setting) => ['--set', setting]),
  ]);
}

/** The workbench's engine, driven as the page drives it. */
async function served(folder: string, text?: string): Promise<Command> {
  const server = stillmesh(folder, ['serve', 'project.stillmesh']);
  const client = await connectClient(await server.firstLine());
  client.on('run.changed', ({ status }) => (status === 'done' || status === 'failed') && void server.stop());
  if (text === undefined) await client.call('runs.resume', { id: 1 });
  else await client.call('runs.start', { caseId: (await client.call('cases.save', { text })).id });
  return server;
}

export const VICTIMS: Victim[] = [
  run('run: two threads, every frame', 'travelling-circle', 'mesh.refine=4 time.steps=80'),
  run(
    'run: collision, conservative, BDF3',
    'colliding-discs',
    'method.form=conservative time.scheme=bdf3 time.steps=300 output.every=7',
  ),
  {
    name: 'workbench engine: reactions',
    start: (folder) =>
      served(folder, readFileSync(example('dividing-cell'), 'utf8').replace('steps: 40', 'steps: 100')),
    resume: (folder) => served(folder),
  },
  command(
    'study',
    ['study', example('travelling-circle'), '--space', '0..1', '--time', '0..1'],
    ['studies', '1', '--resume'],
  ),
  run('run: 3D, first and last frame', 'travelling-sphere', 'time.steps=30 output.every=1000'),
  run('run: image snapshots', 'crawling-cell', 'mesh.size=1.2 output.every=4'),
];
