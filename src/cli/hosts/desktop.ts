import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundleFolder } from '../../engine/installation.ts';
import { delegate } from '../../launcher/delegate.js';
import { LAUNCH_VARIABLE, type DesktopLaunch } from '../../model/desktop.ts';

const STOPPED_BY_USER = (['SIGINT', 'SIGTERM', 'SIGHUP'] as const).map(
  (name) => 128 + constants.signals[name],
);

/** The exit status, or else why the workbench never came up, as a clause. */
export type DesktopOutcome = { status: number } | { status?: undefined; failure: string };

/** The arguments and the environment with which Electron opens a project. */
export async function desktopCommand(
  projectPath: string,
  readyFile: string,
): Promise<{ args: string[]; env: NodeJS.ProcessEnv }> {
  const [main, preload, rendererFolder] = await Promise.all([
    bundleFolder('main'),
    bundleFolder('preload'),
    bundleFolder('renderer'),
  ]);
  const preloadFile = join(preload, 'index.cjs');
  const launch: DesktopLaunch = {
    projectPath,
    folder: process.cwd(),
    preloadFile,
    rendererFolder,
    readyFile,
  };
  // Editors that are built on Electron leave the first set in their terminals, and it turns Electron into Node.
  // The second is the launcher's, and was filled by another V8.
  const { ELECTRON_RUN_AS_NODE, NODE_COMPILE_CACHE, ...env } = process.env;
  return { args: [join(main, 'desktop.mjs')], env: { ...env, [LAUNCH_VARIABLE]: JSON.stringify(launch) } };
}

/** Runs the desktop workbench until the user ends it or, with `trialSeconds`, just until it has come up. */
export async function runDesktop(
  electron: string,
  projectPath: string,
  trialSeconds?: number,
): Promise<DesktopOutcome> {
  const scratch = mkdtempSync(join(tmpdir(), 'stillmesh-'));
  const readyFile = join(scratch, 'ready');
  const stop = new AbortController();
  let watch: NodeJS.Timeout | undefined;
  try {
    const { args, env } = await desktopCommand(projectPath, readyFile);
    if (trialSeconds !== undefined) {
      const deadline = Date.now() + 1000 * trialSeconds;
      watch = setInterval(() => (existsSync(readyFile) || Date.now() > deadline) && stop.abort(), 100);
    }
    let status: number;
    try {
      status = await delegate(electron, args, { env, stdio: ['ignore', 2, 2] }, stop.signal);
    } catch (error) {
      return { failure: `${electron} cannot be run (${(error as NodeJS.ErrnoException).code})` };
    }
    if (existsSync(readyFile)) return { status };
    if (stop.signal.aborted) return { failure: `Electron did not come up within ${trialSeconds} s` };
    if (trialSeconds === undefined && (status === 0 || STOPPED_BY_USER.includes(status))) return { status };
    return { failure: `Electron stopped with status ${status} before the workbench came up` };
  } finally {
    clearInterval(watch);
    rmSync(scratch, { recursive: true, force: true });
  }
}
