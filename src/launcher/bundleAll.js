// `npm run bundle`: bundles every part now, instead of on its first use.
import { join } from 'node:path';
import { ensureBundle } from './bundles.js';

for (const part of /** @type {const} */ (['main', 'preload', 'renderer'])) {
  console.log(await ensureBundle(join(import.meta.dirname, '..', '..'), part));
}
