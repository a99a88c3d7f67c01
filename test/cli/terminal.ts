import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { stillmesh as startCommand } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';

/** A scratch folder with these files, and the real program to run in it. */
export function terminal(files = {}) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  function start(...args) {
    const command = startCommand(folder, args);
    onTestFinished(() => void command.child.kill('SIGKILL'));
    return command;
  }
  const stillmesh = (...args) => start(...args).ended;
  async function json(...args) {
    const { status, stdout, stderr } = await stillmesh(...args, '--json');
    expect(status, stderr).toBe(0);
    return JSON.parse(stdout);
  }
  return { folder, start, stillmesh, json };
}
