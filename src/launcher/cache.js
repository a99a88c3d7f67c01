import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { LaunchError } from './runtime.js';

/** `main-STAMP` is a bundle. With `.PID` it is one that is being built, with `.PID.lease` a mark of its use. */
const ENTRY = /^(?<bundle>[a-z]+-[0-9a-f]{16})(?:\.(?<pid>\d+))?(?:\.lease)?$/;

/** @type {Set<string>} */
const leases = new Set();
process.once('exit', () => leases.forEach((file) => rmSync(file, { force: true })));

/** @returns {string} */
function userCacheFolder() {
  if (process.platform === 'win32') return process.env.LOCALAPPDATA || join(homedir(), 'AppData', 'Local');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Caches');
  return process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
}

/**
 * Marks a bundle, built or not, as used by this process, in the first folder that can be written.
 * @param {string} root The package's folder.
 * @param {string} bundle
 * @returns {string} That folder.
 */
export function lease(root, bundle) {
  const installationId = createHash('sha256').update(root).digest('hex').slice(0, 16);
  const candidates = process.env.STILLMESH_CACHE
    ? [resolve(process.env.STILLMESH_CACHE, installationId)]
    : [join(root, 'out'), join(userCacheFolder(), 'stillmesh', installationId)];
  for (const folder of candidates) {
    const file = join(folder, `${bundle}.${process.pid}.lease`);
    try {
      mkdirSync(folder, { recursive: true });
      writeFileSync(file, '');
    } catch {
      continue;
    }
    leases.add(file);
    return folder;
  }
  throw new LaunchError(
    `Stillmesh cannot write its bundle to ${candidates.join(' or ')}. ` +
      'Set STILLMESH_CACHE to a folder that you can write to.',
  );
}

/**
 * @param {number} pid
 * @returns {boolean}
 */
function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return /** @type {NodeJS.ErrnoException} */ (error).code === 'EPERM';
  }
}

/**
 * Removes the bundles of a part that no running process uses, and whatever killed processes left.
 * @param {string} folder
 * @param {string} part
 * @returns {void}
 */
export function prune(folder, part) {
  const entries = readdirSync(folder).flatMap((name) => {
    const { bundle, pid } = ENTRY.exec(name)?.groups ?? {};
    return bundle?.startsWith(`${part}-`) ? [{ name, bundle, pid }] : [];
  });
  const live = entries.filter(({ pid }) => pid && isRunning(Number(pid)));
  for (const entry of entries) {
    const used = entry.pid ? live.includes(entry) : live.some(({ bundle }) => bundle === entry.bundle);
    if (used) continue;
    const path = join(folder, entry.name);
    // Moved away first, so that half a bundle is never taken for a whole one.
    const doomed = `${path}.${process.pid}`;
    try {
      if (!entry.pid) renameSync(path, doomed);
      rmSync(entry.pid ? path : doomed, { recursive: true, force: true });
    } catch {
      // It is another user's, or another process is removing it: no reason to stop this start.
    }
  }
}
