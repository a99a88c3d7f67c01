import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { stillmesh, temporaryFolder } from '../../support/command.ts';
import { connectClient } from '../../support/socket.ts';

let folder: string;
beforeEach(() => void (folder = temporaryFolder()));
afterEach(() => rmSync(folder, { recursive: true }));

const visibleFiles = () => readdirSync(folder).filter((name) => !name.startsWith('.'));

test('serve confines files to its root, refuses a busy port, and closes the project on Ctrl-C', async () => {
  const server = stillmesh(folder, ['serve', 'a.stillmesh', '--json']);
  try {
    const { url, project, root } = JSON.parse(await server.firstLine());
    expect([project, root]).toEqual([join(folder, 'a.stillmesh'), folder]);
    const client = await connectClient(url);
    await client.call('cases.save', { text: 'name: Kept' });
    await expect(client.call('folder.list', { path: dirname(folder) })).rejects.toThrow(`inside ${folder}`);

    const second = await stillmesh(folder, ['serve', 'b.stillmesh', '--port', new URL(url).port]).ended;
    expect(second).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('is in use') });
  } finally {
    await server.stop();
  }
  expect((await server.ended).status).toBe(130);
  expect(visibleFiles()).toEqual(['a.stillmesh']);
  expect(readFileSync(join(folder, 'a.stillmesh')).includes('name: Kept')).toBe(true);
});

test.each([
  ['sevre', /"sevre" is not a command.*serve/],
  ['rnu case.yaml --json', /"rnu" is not a command/],
  ['case.yaml', /stillmesh run case\.yaml/],
  ['--port 80', /"--port"/],
  ['serve notes', /notes\.stillmesh/],
  ['serve --port 1e3', /whole number/],
])('`stillmesh %s` is refused and creates nothing', async (words, message) => {
  const result = await stillmesh(folder, words.split(' ')).ended;
  expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(visibleFiles()).toEqual([]);
});

describe.runIf(process.platform === 'linux')('with fake programs for Electron and the browser', () => {
  /** An environment with a display, in which Electron is a script. */
  function desktop(script?: string) {
    const programs = join(folder, '.programs');
    mkdirSync(programs);
    writeFileSync(
      join(programs, 'xdg-open'),
      '#!/bin/sh\necho "$1" > .opened.tmp && mv .opened.tmp .opened\n',
      { mode: 0o755 },
    );
    if (script)
      writeFileSync(join(programs, 'electron'), `#!${process.execPath}\n${script}`, { mode: 0o755 });
    return {
      DISPLAY: 'none',
      ELECTRON_OVERRIDE_DIST_PATH: programs,
      PATH: `${programs}:${process.env.PATH}`,
    };
  }
  const COME_UP = `const launch = JSON.parse(process.env.STILLMESH_LAUNCH); require('fs').writeFileSync(launch.readyFile, '');`;

  test('stillmesh hands the project to Electron and passes on its status', async () => {
    const env = desktop(
      `${COME_UP} console.log(launch.projectPath, process.env.ELECTRON_RUN_AS_NODE); process.exit(3);`,
    );
    expect(await stillmesh(folder, ['a.stillmesh'], { ...env, ELECTRON_RUN_AS_NODE: '1' }).ended).toEqual({
      status: 3,
      stdout: '',
      stderr: `${join(folder, 'a.stillmesh')} undefined\n`,
    });
  });

  test.each([
    ['there is no display', () => ({})],
    ['holds no Electron', () => desktop()],
    ['Electron stopped with status 5', () => desktop('process.exit(5)')],
  ])('stillmesh serves the browser, saying "%s"', async (reason, environment) => {
    const env = environment();
    const started = stillmesh(folder, [], env);
    try {
      const url = await started.firstLine();
      expect((await fetch(url)).status).toBe(200);
      if ('DISPLAY' in env) {
        await expect.poll(() => existsSync(join(folder, '.opened'))).toBe(true);
        expect(readFileSync(join(folder, '.opened'), 'utf8')).toBe(`${url}\n`);
      }
    } finally {
      await started.stop();
    }
    expect(started.output.stderr.split('\n')[0]).toContain(reason);
  });

  test.each([
    ['ok', `${COME_UP} setInterval(() => {}, 1000);`],
    ['warning', 'process.exit(5)'],
  ])('doctor tries every part, and rates this desktop as %s', async (rating, script) => {
    const { status, stdout, stderr } = await stillmesh(folder, ['doctor', '--json'], desktop(script)).ended;
    expect(stderr).toBe('');
    const { ok, checks } = JSON.parse(stdout);
    expect(Object.fromEntries(checks.map((check) => [check.name, check.status]))).toEqual({
      node: 'ok',
      sqlite: 'ok',
      bundle: 'ok',
      solver: 'ok',
      desktop: rating,
    });
    expect({ status, ok }).toEqual({ status: 0, ok: true });
    expect(visibleFiles()).toEqual([]);
  });
});
