import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import vue from '@vitejs/plugin-vue';
import type { UserConfig } from 'electron-vite';

const root = import.meta.dirname;
const source = (path: string): string => join(root, 'src', path);

// A bundle may lie in the user's cache folder, from where the name of a package does not resolve.
const sqlite = pathToFileURL(createRequire(join(root, 'package.json')).resolve('better-sqlite3')).href;

/** src/launcher/build.js builds each of these on its own, when it is first needed. */
export default {
  main: {
    define: { BUNDLED_FROM: JSON.stringify(root) },
    build: {
      target: 'node20.19',
      externalizeDeps: false,
      rolldownOptions: {
        input: {
          cli: source('cli/main.ts'),
          worker: source('engine/worker.ts'),
          library: source('index.ts'),
          desktop: source('main/index.ts'),
          engineProcess: source('main/engineProcess.ts'),
        },
        external: ['better-sqlite3', 'bufferutil', 'utf-8-validate'],
        preserveEntrySignatures: 'exports-only',
        // All in one folder, so that any chunk finds the worker beside itself.
        output: {
          entryFileNames: '[name].mjs',
          chunkFileNames: '[name]-[hash].mjs',
          paths: { 'better-sqlite3': sqlite },
        },
      },
    },
  },
  preload: {
    build: {
      externalizeDeps: false,
      // A sandboxed preload script is one CommonJS file.
      rolldownOptions: {
        input: source('preload/index.ts'),
        output: { format: 'cjs', entryFileNames: 'index.cjs' },
      },
    },
  },
  renderer: {
    root: source('renderer'),
    plugins: [vue()],
    worker: { format: 'es' },
    build: {
      // The page is also served to whichever browser the user has.
      target: 'baseline-widely-available',
      minify: true,
      // The content security policy allows no fonts from data URLs.
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 4000,
      rolldownOptions: { input: source('renderer/index.html') },
    },
  },
} satisfies UserConfig;
