import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vitest/config';

/** Tests that start the bundled product. Any test named *.e2e.test.ts is one of them. */
const BUNDLED = ['test/**/*.e2e.test.ts'];

/** The browser tests of single views, which would take `npm test` past its five minutes on a slow machine. */
const VIEWS = ['test/renderer/*/**/*.e2e.test.ts', 'test/renderer/analysis.e2e.test.ts'];
const globalSetup = 'test/support/bundle.ts';

export default defineConfig({
  plugins: [vue()],
  test: {
    // These limits only end a test that hangs; they are wide enough for a busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: '100%',
    expect: { poll: { timeout: 30_000 } },
    projects: [
      // Sharing modules among these files keeps the solver's code compiled.
      {
        extends: true,
        test: { name: 'source', isolate: false, include: ['test/**/*.test.ts'], exclude: BUNDLED },
      },
      { extends: true, test: { name: 'bundled', include: BUNDLED, exclude: VIEWS, globalSetup } },
      { extends: true, test: { name: 'views', include: VIEWS, globalSetup } },
    ],
  },
});
