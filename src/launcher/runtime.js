// This folder is plain JavaScript: it runs before anything is bundled, on whichever Node the system has.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** A fault of the installation, described for the user. */
export class LaunchError extends Error {
  /** @override */
  name = 'LaunchError';
}

/**
 * Below Node-API 10, loading SQLite crashes the process.
 * @returns {boolean}
 */
export function isNodeRecent() {
  return Number(process.versions.napi) >= 10;
}

/**
 * This Node if it is recent enough, or else the one that was installed with the package.
 * @param {string} root The package's folder.
 * @returns {string}
 */
export function recentNode(root) {
  if (isNodeRecent()) return process.execPath;
  const windows = process.platform === 'win32';
  const system = `${windows ? 'win' : process.platform}-${process.arch}`;
  const name = system === 'darwin-arm64' ? `node-bin-${system}` : `node-${system}`;
  try {
    const manifest = createRequire(join(root, 'package.json')).resolve(`${name}/package.json`);
    return join(dirname(manifest), 'bin', windows ? 'node.exe' : 'node');
  } catch {
    throw new LaunchError(
      `Node ${process.versions.node} is too old for Stillmesh, and the package ${name} is not installed. ` +
        'Use Node 22.14 or later, or install Stillmesh again with its optional dependencies.',
    );
  }
}
