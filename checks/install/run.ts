// Installs the working tree globally into temporary prefixes, from a tarball and from a git URL, and uses it.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isolatedEnvironment, ROOT, start, temporaryFolder } from '../../test/support/command.ts';
import { connectClient } from '../../test/support/socket.ts';

const scratch = temporaryFolder();

/** The user's own environment: without what `npm run` adds, so that the system's Node meets the launcher. */
const env = {
  ...Object.fromEntries(
    Object.entries(isolatedEnvironment(scratch)).filter(([name]) => !/^npm_(package|lifecycle)_/.test(name)),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.endsWith(join('node_modules', '.bin')))
    .join(delimiter),
  XDG_CACHE_HOME: join(scratch, 'cache'),
};

async function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  const { status, stdout, stderr } = await start(program, args, { cwd, env }).ended;
  assert.equal(status, 0, `${program} ${args.join(' ')} ended with status ${status}:\n${stdout}${stderr}`);
  return stdout;
}

async function pack(): Promise<string> {
  const name = await run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', scratch);
  return join(scratch, name.trim());
}

/** A repository of the working tree, so that changes are checked before they are committed. */
async function gitUrl(): Promise<string> {
  const repository = join(scratch, 'repository');
  const files = await run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(repository, file));
  }
  const git = (...args: string[]) =>
    run(repository, 'git', '-c', 'user.name=Check', '-c', 'user.email=check@example.invalid', ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--no-gpg-sign', '-m', 'The working tree');
  return `git+${pathToFileURL(repository)}`;
}

/** Gives the error of the run. */
async function checkRun(command: string, folder: string): Promise<number> {
  const summary = JSON.parse(await run(folder, command, 'run', 'case.yaml', '--json'));
  assert.equal(summary.status, 'done');
  const { l2l2 } = summary.fields.u.errors;
  assert.ok(l2l2 > 0 && l2l2 < 0.01, `the error is ${l2l2}`);
  return l2l2;
}

async function checkServe(command: string, folder: string, error: number): Promise<void> {
  const server = start(command, ['serve'], { cwd: folder, env });
  try {
    const url = await server.firstLine();
    const page = await (await fetch(url)).text();
    const script = /<script[^>]* src="([^"]+)"/.exec(page)?.[1];
    assert.ok(script, 'the page has no script');
    assert.match(await (await fetch(new URL(script, url))).text(), /WebSocket/);
    const client = await connectClient(url);
    assert.equal((await client.call('runs.list'))[0].fields.u.errors?.l2l2, error);
    assert.ok((await client.call('examples.list')).length > 0, 'there are no examples');
  } finally {
    await server.stop();
  }
  assert.equal((await server.ended).status, 130);
}

async function checkLibrary(installed: string, folder: string, error: number): Promise<void> {
  // What `npm link stillmesh` does.
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(installed, join(folder, 'node_modules', 'stillmesh'));
  const text = JSON.stringify(readFileSync(join(folder, 'case.yaml'), 'utf8'));
  const source = readFileSync(join(import.meta.dirname, 'script.mts'), 'utf8');
  writeFileSync(join(folder, 'script.mts'), `const CASE = ${text};\n${source}`);
  const compiler = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
  await run(
    folder,
    process.execPath,
    compiler,
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'script.mts',
  );
  assert.equal(Number(await run(folder, 'node', 'script.mjs')), error);

  // The shipped script, moved out of the package, on a case with input files.
  cpSync(join(installed, 'examples', 'solve.mjs'), join(folder, 'solve.mjs'));
  const masks = join(installed, 'examples', 'crawling-cell.yaml');
  const printed = await run(folder, 'node', 'solve.mjs', masks, 'mesh.size=2', 'time.steps=30');
  assert.match(printed, /Crawling cell: 30 steps/);

  const schema = createRequire(join(folder, 'solve.mjs'))('stillmesh/case.schema.json');
  assert.ok(schema.properties.mesh.description, 'the schema does not describe mesh');
}

try {
  await run(ROOT, process.execPath, join('scripts', 'library.ts'), '--check');
  for (const [name, source] of Object.entries({ pack, git: gitUrl })) {
    const prefix = join(scratch, `${name} prefix`);
    const folder = join(scratch, `${name} work`);
    mkdirSync(folder);
    await run(folder, 'npm', 'install', '--global', '--prefer-offline', '--prefix', prefix, await source());
    const command = join(prefix, 'bin', 'stillmesh');
    const installed = join(prefix, 'lib', 'node_modules', 'stillmesh');
    cpSync(join(installed, 'examples', 'travelling-circle.yaml'), join(folder, 'case.yaml'));

    const error = await checkRun(command, folder);
    console.log(`${name}: run ok`);
    await checkServe(command, folder, error);
    console.log(`${name}: serve ok`);
    await checkLibrary(installed, folder, error);
    console.log(`${name}: library ok`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
