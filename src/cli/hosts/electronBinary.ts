import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { accessSync, constants, existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const DOWNLOAD_LIMIT_SECONDS = 180;

/** The program, or why there is none, as a clause. */
type Binary = { path: string } | { path?: undefined; missing: string };

/** The folder of the `electron` package. Never import that from Node: doing so starts an unbounded download. */
export function electronPackage(root: string): string {
  return dirname(createRequire(join(root, 'package.json')).resolve('electron/package.json'));
}

/** Looks where the package's own index.js does. */
export function findElectron(packageFolder: string, env = process.env): string | undefined {
  const pathFile = join(packageFolder, 'path.txt');
  const name = existsSync(pathFile) ? readFileSync(pathFile, 'utf8').trim() : '';
  const override = env.ELECTRON_OVERRIDE_DIST_PATH;
  if (!name && !override) return undefined;
  const path = join(override || join(packageFolder, 'dist'), name || 'electron');
  return existsSync(path) ? path : undefined;
}

function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Finds Electron's binary, or else has its package download it. `progress` hears the seconds spent on that. */
export async function obtainElectron(
  packageFolder: string,
  progress: (seconds: number, limit: number) => void,
  { env = process.env, limit = DOWNLOAD_LIMIT_SECONDS } = {},
): Promise<Binary> {
  const installed = findElectron(packageFolder, env);
  if (installed) return { path: installed };
  if (env.ELECTRON_OVERRIDE_DIST_PATH) return { missing: 'ELECTRON_OVERRIDE_DIST_PATH holds no Electron' };
  if (env.ELECTRON_SKIP_BINARY_DOWNLOAD) {
    return { missing: 'Electron is not downloaded, and ELECTRON_SKIP_BINARY_DOWNLOAD is set' };
  }
  if (!isWritable(packageFolder))
    return { missing: `Electron cannot be downloaded to read-only ${packageFolder}` };

  let seconds = 0;
  progress(seconds, limit);
  const installer = spawn(process.execPath, [join(packageFolder, 'install.js')], {
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
    timeout: limit * 1000,
    killSignal: 'SIGKILL',
  });
  const ticker = setInterval(() => progress(++seconds, limit), 1000);
  let output = '';
  installer.stderr.on('data', (chunk) => (output += chunk));
  await once(installer, 'close').finally(() => clearInterval(ticker));

  const path = findElectron(packageFolder, env);
  if (path) return { path };
  if (installer.killed) return { missing: `Electron's download did not finish within ${limit} s` };
  const cause = /^\w*Error.*/m.exec(output)?.[0].trim();
  return { missing: `Electron could not be downloaded${cause ? ` (${cause})` : ''}` };
}
