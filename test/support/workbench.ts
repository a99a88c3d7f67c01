import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { BrowserContextOptions } from 'playwright-core';
import { launchBrowser } from './browser.ts';
import { stillmesh, temporaryFolder } from './command.ts';

/**
 * Runs `stillmesh serve` in a temporary folder, on a new project by default, and opens its page.
 * `errors` collects the page's uncaught exceptions and console errors, breaches of its security policy too.
 */
export async function openWorkbench(options: BrowserContextOptions = {}, existingProject?: string) {
  const browser = await launchBrowser();
  const folder = temporaryFolder();
  const projectPath = existingProject ?? join(folder, 'project.stillmesh');
  const server = stillmesh(folder, ['serve', projectPath]);
  async function close() {
    await browser.close();
    await server.stop();
    rmSync(folder, { recursive: true, force: true });
  }

  try {
    const url = await server.firstLine();
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, ...options });
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(url);
    return { page, url, folder, projectPath, server, errors, close };
  } catch (error) {
    await close();
    throw error;
  }
}
