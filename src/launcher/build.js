// Usage: node build.js PART FOLDER, in the package's folder. Writes nothing outside FOLDER.
import { resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { MainConfigFactory, PreloadConfigFactory, RendererConfigFactory } from 'electron-vite';
import { build, mergeConfig, runnerImport } from 'vite';

const FACTORIES = { main: MainConfigFactory, preload: PreloadConfigFactory, renderer: RendererConfigFactory };

const part = /** @type {import('./bundles.js').Part} */ (process.argv[2]);
const outDir = process.argv[3];
process.env.NODE_ENV = 'production';

try {
  // electron-vite's own loader writes a file beside the configuration, where we may have no right to.
  const { module } = await runnerImport(resolve('electron.vite.config.ts'));
  const config = mergeConfig(module.default[part], { build: { outDir, emptyOutDir: true } });
  const factory = new FACTORIES[part](config, { configFile: false, logLevel: 'silent' }, {});
  await build(await factory.build());
} catch (error) {
  console.error(stripVTControlCharacters(error instanceof Error ? error.message : String(error)));
  process.exitCode = 1;
}
