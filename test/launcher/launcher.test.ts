// The real launcher and bundler, around a package whose whole command line is a few lines long.
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, describe, expect, test } from 'vitest';
import { ROOT, start, temporaryFolder } from '../support/command.ts';

const root = temporaryFolder();
afterAll(() => rmSync(root, { recursive: true }));

for (const path of ['bin', 'src/launcher', 'package.json'])
  cpSync(join(ROOT, path), join(root, path), { recursive: true });
symlinkSync(join(ROOT, 'node_modules'), join(root, 'node_modules'));
mkdirSync(join(root, 'src', 'renderer'));
writeFileSync(
  join(root, 'electron.vite.config.ts'),
  `export default { main: { build: { rolldownOptions: { input: 'src/cli.ts', output: { entryFileNames: 'cli.mjs' } } } } };`,
);
// Makes this Node look too old to the first process only.
writeFileSync(
  join(root, 'old.cjs'),
  `if (!process.env.STILLMESH_RELAUNCHED) Object.defineProperty(process.versions, 'napi', { value: '9' });`,
);

function writeSource(word: string) {
  writeFileSync(
    join(root, 'src', 'cli.ts'),
    `const args: string[] = process.argv.slice(2);
     if (args[0] === 'wait') {
       setInterval(() => {}, 1000);
       process.on('SIGINT', () => console.error('heard'));
       process.on('SIGTERM', () => process.exit(7));
     }
     console.log(JSON.stringify({ word: '${word}', args, pid: process.pid, bundle: import.meta.dirname }));`,
  );
}

function launch(args: string[] = [], { env = {}, old = false } = {}) {
  const command = [
    ...(old ? ['--require', join(root, 'old.cjs')] : []),
    join(root, 'bin', 'stillmesh.js'),
    ...args,
  ];
  const started = start(process.execPath, command, {
    env: { ...process.env, STILLMESH_CACHE: '', ...env },
    detached: true,
  });
  return { ...started, said: async () => JSON.parse(await started.firstLine()) };
}

const bundles = () => readdirSync(join(root, 'out')).map((name) => join(root, 'out', name));
writeSource('one');

test('two first uses at once leave one bundle, and print nothing of their own', async () => {
  const results = await Promise.all([launch().ended, launch().ended]);
  for (const { status, stdout, stderr } of results) {
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(bundles()).toEqual([JSON.parse(stdout).bundle]);
  }
});

test('an edit of the page does not make the command line stale', async () => {
  const { bundle } = await launch().said();
  writeFileSync(join(bundle, 'mark'), '');
  writeFileSync(join(root, 'src', 'renderer', 'page.ts'), '');
  expect(existsSync(join((await launch().said()).bundle, 'mark'))).toBe(true);
});

describe.skipIf(process.platform === 'win32')('under a Node that is too old', () => {
  test('arguments, one Ctrl-C, a kill and the exit status all get through', async () => {
    const launcher = launch(['wait', 'a b'], { old: true });
    const { pid, args } = await launcher.said();
    expect(pid).not.toBe(launcher.child.pid);
    expect(args).toEqual(['wait', 'a b']);
    // The launcher is held back, so that a direct signal and a forwarded one could not merge into one.
    launcher.child.kill('SIGSTOP');
    process.kill(-launcher.child.pid!, 'SIGINT');
    await sleep(100);
    expect(launcher.output.stderr).toBe('');
    launcher.child.kill('SIGCONT');
    await expect.poll(() => launcher.output.stderr).toBe('heard\n');
    expect(await launcher.stop('SIGTERM')).toMatchObject({ status: 7, stderr: 'heard\n' });
  });

  test('death by a signal is reported as a shell would', async () => {
    const launcher = launch(['wait'], { old: true });
    process.kill((await launcher.said()).pid, 'SIGKILL');
    expect((await launcher.ended).status).toBe(137);
  });

  test('a killed launcher leaves no orphan', async () => {
    const launcher = launch(['wait'], { old: true });
    await launcher.said();
    // The pipes close only when the relaunched process has ended too.
    expect((await launcher.stop('SIGKILL')).status).toBeNull();
  });
});

test('an edit is bundled anew, and an old bundle lasts only as long as it is used', async () => {
  // An orphan of the test above counts as running until the system has reaped it.
  for (const path of bundles()) rmSync(path, { recursive: true });
  const running = launch(['wait']);
  const first = await running.said();
  writeSource('two');
  expect(JSON.parse((await launch().ended).stdout).word).toBe('two');
  expect(existsSync(join(first.bundle, 'cli.mjs'))).toBe(true);

  await running.stop('SIGKILL');
  writeSource('new');
  const last = JSON.parse((await launch().ended).stdout);
  expect(last.word).toBe('new');
  expect(bundles().filter((path) => path.startsWith(first.bundle))).toEqual([]);
  expect(bundles()).toEqual([last.bundle]);
});

test('broken sources are named, and no stale bundle runs instead', async () => {
  writeSource("'");
  const { status, stdout, stderr } = await launch().ended;
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toMatch(/could not bundle[^]*cli\.ts/);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test.runIf(process.platform === 'linux')(
  "an install folder that cannot be written gives way to the user's cache",
  async () => {
    writeSource('one');
    // A file in the folder's place stops the superuser too, whom permissions do not.
    rmSync(join(root, 'out'), { recursive: true });
    writeFileSync(join(root, 'out'), '');
    const { stdout } = await launch([], { env: { XDG_CACHE_HOME: join(root, 'cache') } }).ended;
    expect(JSON.parse(stdout).bundle).toContain(join(root, 'cache', 'stillmesh'));

    const nowhere = await launch([], { env: { XDG_CACHE_HOME: join(root, 'out') } }).ended;
    expect(nowhere).toMatchObject({ status: 1, stderr: expect.stringContaining('Set STILLMESH_CACHE') });
  },
);
