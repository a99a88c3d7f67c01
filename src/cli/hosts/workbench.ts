import { Engine } from '../../engine/engine.ts';
import { installation } from '../../engine/installation.ts';
import { tell } from '../output.ts';
import { serveWorkbench } from './browser.ts';
import { runDesktop, type DesktopOutcome } from './desktop.ts';
import { hasDisplay } from './display.ts';
import { electronPackage, obtainElectron } from './electronBinary.ts';

function showDownload(seconds: number, limit: number): void {
  if (seconds === 0) {
    process.stderr.write(
      `Downloading Electron, once, for at most ${limit} s. \`stillmesh serve\` works without it.\n`,
    );
  } else if (process.stderr.isTTY) {
    // The cursor goes back, so that the next message replaces the count.
    process.stderr.write(`${seconds} s\r`);
  } else if (seconds % 15 === 0) {
    process.stderr.write(`Still downloading after ${seconds} s.\n`);
  }
}

async function tryDesktop(projectPath: string): Promise<DesktopOutcome> {
  if (!hasDisplay()) return { failure: 'there is no display' };
  const { root, examplesFolder, workerFile } = installation();
  // A project that cannot be opened is reported here, as every other command would report it.
  await new Engine({ examplesFolder, workerFile, projectPath, folder: process.cwd() }).close();
  const binary = await obtainElectron(electronPackage(root), showDownload);
  return binary.path === undefined ? { failure: binary.missing } : runDesktop(binary.path, projectPath);
}

export async function openWorkbench(projectPath: string): Promise<void> {
  const outcome = await tryDesktop(projectPath);
  if (outcome.status !== undefined) {
    process.exitCode = outcome.status;
    return;
  }
  tell(`The workbench is served to the browser instead of the desktop: ${outcome.failure}.`);
  await serveWorkbench(projectPath, { open: hasDisplay() });
}
