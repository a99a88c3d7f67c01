import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { ensureBundle } from './bundles.js';

/**
 * What src/index.ts exports. Node refuses TypeScript inside node_modules, so it comes from the bundle.
 * @returns {Promise<Record<string, unknown>>}
 */
export async function loadLibrary() {
  const root = join(dirname(fileURLToPath(import.meta.url)), '..', '..');
  return import(pathToFileURL(join(await ensureBundle(root, 'main'), 'library.mjs')).href);
}
