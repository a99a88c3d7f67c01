import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..', '..');
export const BIN = join(ROOT, 'bin', 'stillmesh.js');

export function temporaryFolder() {
  return realpathSync(mkdtempSync(join(tmpdir(), 'stillmesh-test-')));
}

/** Keeps the product away from the user's settings and display, and from Electron's download. */
export function isolatedEnvironment(folder: string): NodeJS.ProcessEnv {
  return {
    ...process.env,
    XDG_CONFIG_HOME: join(folder, '.config'),
    ELECTRON_SKIP_BINARY_DOWNLOAD: '1',
    DISPLAY: '',
    WAYLAND_DISPLAY: '',
    SSH_CONNECTION: 'test',
  };
}

/** Starts a program and collects what it prints. */
export function start(program: string, args: string[], options: SpawnOptions = {}) {
  const child = spawn(program, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = once(child, 'close').then(([status]) => ({ status: status as number | null, ...output }));
  return {
    child,
    output,
    ended,
    /** The first line of standard output. */
    async firstLine() {
      while (!output.stdout.includes('\n')) {
        const end = await Promise.race([once(child.stdout, 'data').then(() => undefined), ended]);
        if (end) throw new Error(`${program} ended with status ${end.status}:\n${end.stderr}`);
      }
      return output.stdout.split('\n')[0];
    },
    stop(signal: NodeJS.Signals = 'SIGINT') {
      child.kill(signal);
      return ended;
    },
  };
}

/** Starts the real command in `folder`. */
export function stillmesh(folder: string, args: string[], env: NodeJS.ProcessEnv = {}) {
  return start(process.execPath, [BIN, ...args], {
    cwd: folder,
    env: { ...isolatedEnvironment(folder), ...env },
  });
}
