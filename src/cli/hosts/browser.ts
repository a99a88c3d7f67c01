import { Engine } from '../../engine/engine.ts';
import { bundleFolder, installation } from '../../engine/installation.ts';
import { settingsFolder } from '../../engine/settingsFolder.ts';
import { startServer } from '../../server/server.ts';
import { printJson, printLines, tell } from '../output.ts';
import { openInBrowser } from './display.ts';
import { chooseRoot, startFolder } from './root.ts';

const INTERRUPTED = 130;
const CLOSE_LIMIT_MILLISECONDS = 30_000;

export interface BrowserOptions {
  port?: number;
  root?: string;
  open?: boolean;
  json?: boolean;
}

/** Later signals are heard too, and ignored: under npm one Ctrl-C arrives twice, and closing must finish. */
function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
  });
}

/** Serves the workbench until a signal ends it, and then closes the project. */
export async function serveWorkbench(projectPath: string, options: BrowserOptions): Promise<void> {
  const root = chooseRoot(process.cwd(), projectPath, options.root);
  const folder = startFolder(process.cwd(), root);
  const { examplesFolder, workerFile } = installation();
  const rendererFolder = await bundleFolder('renderer');

  // The port comes first, so that a busy one leaves no new project behind.
  const server = await startServer({
    port: options.port ?? 0,
    rendererFolder,
    connect: (channel) => engine.connect(channel),
  });
  let engine: Engine;
  try {
    engine = new Engine({
      examplesFolder,
      workerFile,
      projectPath,
      folder,
      root,
      settingsFolder: settingsFolder(),
    });
    const stopped = stopRequested();
    const { url } = server;
    tell(`Serving ${projectPath}, with access to the files in ${root}. Ctrl-C stops it.`);
    // On one line, so that a caller can read it while the server goes on.
    if (options.json) printJson({ url, project: projectPath, root }, 0);
    else printLines([url]);
    if (options.open) openInBrowser(url);
    await stopped;
    // With signals ignored, nothing else could end a close that hangs.
    setTimeout(() => process.exit(INTERRUPTED), CLOSE_LIMIT_MILLISECONDS).unref();
  } finally {
    await server.close();
  }
  await engine.close();
  process.exitCode = INTERRUPTED;
}
