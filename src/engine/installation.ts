import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureBundle, type Part } from '../launcher/bundles.js';

/** The package's folder, which the bundler fills in. It does not exist when the sources run directly. */
declare const BUNDLED_FROM: string | undefined;

export interface Installation {
  /** The folder of package.json. */
  root: string;
  version: string;
  examplesFolder: string;
  /** The entry of the solver's worker thread. */
  workerFile: string;
}

let found: Installation | undefined;

export function installation(): Installation {
  return (found ??= findInstallation());
}

function findInstallation(): Installation {
  const bundled = typeof BUNDLED_FROM === 'string';
  const root = bundled ? BUNDLED_FROM : join(import.meta.dirname, '..', '..');
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as { version: string };
  return {
    root,
    version,
    examplesFolder: join(root, 'examples'),
    workerFile: join(import.meta.dirname, bundled ? 'worker.mjs' : 'worker.ts'),
  };
}

/** The folder of a bundled part. The page is bundled only here, so commands without one never wait for it. */
export function bundleFolder(part: Part): Promise<string> {
  return ensureBundle(installation().root, part);
}
