import module from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { delegate } from './delegate.js';
import { processLimit } from './processLimits.js';
import { isNodeRecent, LaunchError, recentNode } from './runtime.js';

/**
 * SIGKILL cannot be passed on, so a relaunched process watches the channel to its launcher instead.
 * @returns {void}
 */
function dieWithLauncher() {
  delete process.env.STILLMESH_RELAUNCHED;
  const die = () => process.kill(process.pid, 'SIGKILL');
  if (!process.connected) die();
  process.once('disconnect', die);
  process.channel?.unref();
}

/**
 * Node guards each WebAssembly memory with 10 GiB of address space, unless it is started to check the bounds instead.
 * @returns {string[]}
 */
function neededFlags() {
  return processLimit('address space') < Infinity ? ['--disable-wasm-trap-handler'] : [];
}

/**
 * @param {string} root
 * @returns {Promise<void>}
 */
async function relaunch(root) {
  process.exitCode = await delegate(
    recentNode(root),
    [...neededFlags(), ...process.execArgv, ...process.argv.slice(1)],
    {
      stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
      env: { ...process.env, STILLMESH_RELAUNCHED: '1' },
    },
  );
}

/**
 * @param {string} root
 * @returns {Promise<void>}
 */
async function runCommandLine(root) {
  const { ensureBundle } = await import('./bundles.js');
  const bundle = await ensureBundle(root, 'main');
  // Worker threads take the compile cache from the environment only.
  process.env.NODE_COMPILE_CACHE ??= join(bundle, 'compiled');
  module.enableCompileCache(process.env.NODE_COMPILE_CACHE);
  await import(pathToFileURL(join(bundle, 'cli.mjs')).href);
}

/**
 * Runs the command line from an up-to-date bundle, under a Node that is recent enough.
 * @param {string} root The package's folder.
 * @returns {Promise<void>}
 */
export async function launch(root) {
  const relaunched = Boolean(process.env.STILLMESH_RELAUNCHED);
  if (relaunched) dieWithLauncher();
  try {
    await (relaunched || (isNodeRecent() && neededFlags().length === 0)
      ? runCommandLine(root)
      : relaunch(root));
  } catch (error) {
    if (!(error instanceof LaunchError)) throw error;
    process.stderr.write(`${error.message}\n`);
    process.exitCode = 1;
  }
}
