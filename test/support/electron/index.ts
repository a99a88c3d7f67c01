import { createRequire, registerHooks } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import type { StandIn } from './mainModule.ts';

export { createElectron, type StandIn } from './mainModule.ts';

const nativeImport = createRequire(import.meta.url)('./nativeImport.cjs');
let loads = 0;

/** Runs a main script as Electron does: the app becomes ready only once the script has finished loading. */
export async function runMain(standIn: StandIn, file: string) {
  const key = `electronStandIn${++loads}`;
  Reflect.set(globalThis, key, standIn.electron);
  const source = `export const { ${Object.keys(standIn.electron).join(', ')} } = globalThis.${key};`;
  // The real package is never reached: loading it would start a download.
  const hooks = registerHooks({
    resolve: (specifier, context, next) =>
      specifier === 'electron'
        ? { url: `data:text/javascript,${encodeURIComponent(source)}`, shortCircuit: true }
        : next(specifier, context),
  });
  try {
    const loaded = nativeImport(`${pathToFileURL(file)}?${key}`).then(() => true);
    const stalled = standIn.awaited.then(() => sleep(200, false));
    if (!(await Promise.race([loaded, stalled]))) standIn.refuse('A top-level await of whenReady() hangs.');
  } finally {
    hooks.deregister();
  }
  standIn.becomeReady();
}
