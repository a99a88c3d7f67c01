import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join, sep } from 'node:path';
import { promisify } from 'node:util';
import { lease, prune } from './cache.js';
import { LaunchError, recentNode } from './runtime.js';

/** @typedef {'main' | 'preload' | 'renderer'} Part A section of electron.vite.config.ts. */

/** @type {Record<Part, (folderOfSrc: string) => boolean>} */
const DEPENDS_ON = {
  main: (folder) => folder !== 'renderer' && folder !== 'preload',
  preload: (folder) => folder === 'preload' || folder === 'model',
  renderer: (folder) => folder === 'renderer' || folder === 'model' || folder === 'solver',
};

/**
 * @param {string} folder
 * @param {(name: string) => boolean} [wanted]
 * @returns {string[]}
 */
function filesIn(folder, wanted = () => true) {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && wanted(name))
    .flatMap((entry) => {
      const path = folder + sep + entry.name;
      return entry.isDirectory() ? filesIn(path) : path;
    });
}

/**
 * Names a bundle by what goes into it. Reading the files takes milliseconds and, unlike their dates,
 * cannot mislead. Their paths count too, because a bundle refers to the package's folder.
 * @param {string} root
 * @param {Part} part
 * @returns {string}
 */
function bundleName(root, part) {
  const hash = createHash('sha256');
  const settings = [join(root, 'package.json'), join(root, 'electron.vite.config.ts')];
  for (const file of [...settings, ...filesIn(join(root, 'src'), DEPENDS_ON[part]).sort()]) {
    hash.update(`\0${file}\0`).update(readFileSync(file));
  }
  return `${part}-${hash.digest('hex').slice(0, 16)}`;
}

/**
 * The bundler gets a process of its own: it changes the environment, prints, and holds on to memory.
 * @param {string} root
 * @param {Part} part
 * @param {string} folder
 * @returns {Promise<void>}
 */
async function build(root, part, folder) {
  const node = recentNode(root);
  try {
    await promisify(execFile)(node, [join(root, 'src', 'launcher', 'build.js'), part, folder], { cwd: root });
  } catch (error) {
    rmSync(folder, { recursive: true, force: true });
    const { stderr, message } = /** @type {Error & {stderr?: string}} */ (error);
    throw new LaunchError(
      `Stillmesh could not bundle its ${part} part:\n${stderr?.trim() || message}\n` +
        `Correct the sources in ${root}, or install Stillmesh again.`,
    );
  }
}

/**
 * Gives the folder of an up-to-date bundle, which stays as it is for as long as this process runs.
 * @param {string} root The package's folder.
 * @param {Part} part
 * @returns {Promise<string>}
 */
export async function ensureBundle(root, part) {
  const name = bundleName(root, part);
  const cache = lease(root, name);
  const folder = join(cache, name);
  if (existsSync(folder)) return folder;

  if (process.stderr.isTTY) process.stderr.write(`Bundling Stillmesh (${part}) for its first use...\n`);
  const draft = `${folder}.${process.pid}`;
  await build(root, part, draft);
  prune(cache, part);
  // Sources that changed meanwhile may not match the name, so nobody else may find this bundle.
  if (bundleName(root, part) !== name) return draft;
  try {
    renameSync(draft, folder);
  } catch {
    if (!existsSync(folder)) return draft;
    // Another first use was faster, with the same result.
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}
