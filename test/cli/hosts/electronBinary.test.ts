// Every package here is a fake one, whose install.js downloads nothing.
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { findElectron, obtainElectron } from '../../../src/cli/hosts/electronBinary.ts';
import { temporaryFolder } from '../../support/command.ts';

const INSTALL = `fs.mkdirSync('dist'); fs.writeFileSync('dist/electron', ''); fs.writeFileSync('path.txt', 'electron');`;

function fakePackage(install: string) {
  const folder = temporaryFolder();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'install.js'), `const fs = require('fs'); process.chdir(__dirname); ${install}`);
  return folder;
}

test('installs once, showing progress, and finds the binary from then on', async () => {
  const folder = fakePackage(INSTALL);
  const binary = { path: join(folder, 'dist', 'electron') };
  const [first, second] = [vi.fn(), vi.fn()];
  expect(await obtainElectron(folder, first, { env: {} })).toEqual(binary);
  expect(await obtainElectron(folder, second, { env: {} })).toEqual(binary);
  expect(first).toHaveBeenCalledWith(0, 180);
  expect(second).not.toHaveBeenCalled();
});

test('path.txt alone is no binary', () => {
  const folder = fakePackage('');
  writeFileSync(join(folder, 'path.txt'), 'electron');
  expect(findElectron(folder, {})).toBeUndefined();
});

test('a failed download gives its cause without the stack', async () => {
  const folder = fakePackage(`console.error(new TypeError('fetch failed').stack); process.exit(1);`);
  expect(await obtainElectron(folder, () => {}, { env: {} })).toEqual({
    missing: 'Electron could not be downloaded (TypeError: fetch failed)',
  });
});

test('a download that hangs is ended', async () => {
  const folder = fakePackage(`process.on('SIGTERM', () => {}); setInterval(() => {}, 1000);`);
  expect(await obtainElectron(folder, () => {}, { env: {}, limit: 0.2 })).toEqual({
    missing: "Electron's download did not finish within 0.2 s",
  });
});

test.each(['ELECTRON_SKIP_BINARY_DOWNLOAD', 'ELECTRON_OVERRIDE_DIST_PATH'])(
  '%s stops the download',
  async (name) => {
    const folder = fakePackage(INSTALL);
    expect(await obtainElectron(folder, () => {}, { env: { [name]: folder } })).toEqual({
      missing: expect.stringContaining(name),
    });
    expect(existsSync(join(folder, 'dist'))).toBe(false);
  },
);
