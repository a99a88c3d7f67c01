// The only test that needs Electron's binary. It never downloads one.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { _electron } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { desktopCommand } from '../../src/cli/hosts/desktop.ts';
import { hasDisplay } from '../../src/cli/hosts/display.ts';
import { electronPackage, findElectron } from '../../src/cli/hosts/electronBinary.ts';
import { ROOT, temporaryFolder } from '../support/command.ts';

test('the real Electron opens the workbench and runs an example from the menu', async ({ skip }) => {
  const executablePath = findElectron(electronPackage(ROOT));
  if (!executablePath || !hasDisplay()) {
    const reason = executablePath
      ? 'there is no display'
      : 'its binary is not installed (npx install-electron)';
    process.stderr.write(`Skipped the test of the real Electron: ${reason}.\n`);
    skip(reason);
  }
  const folder = temporaryFolder();
  const { args, env } = await desktopCommand(join(folder, 'project.stillmesh'), join(folder, 'ready'));
  const app = await _electron.launch({ executablePath, args, env: { ...env, XDG_CONFIG_HOME: folder } });
  onTestFinished(async () => {
    await app.close();
    rmSync(folder, { recursive: true });
  });

  const page = await app.firstWindow();
  await page.getByText('Travelling circle').first().click();
  await page.locator('.cm-content').waitFor();
  await app.evaluate(({ Menu }) => Menu.getApplicationMenu()?.getMenuItemById('run')?.click());
  await page
    .getByText(/^Done in /)
    .first()
    .waitFor();
  expect(page.url()).toBe('stillmesh://workbench/');
  expect(await page.evaluate('[typeof require, typeof process]')).toEqual(['undefined', 'undefined']);
});
