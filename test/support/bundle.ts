import { bundleFolder } from '../../src/engine/installation.ts';

/** Global setup of the *.e2e.test.ts files, so that they do not each bundle the same sources. */
export async function setup() {
  await Promise.all([bundleFolder('main'), bundleFolder('preload'), bundleFolder('renderer')]);
}
