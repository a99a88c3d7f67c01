import { InvalidArgumentError, type Command } from 'commander';
import type { BrowserOptions } from '../hosts/browser.ts';
import { PROJECT_HELP, projectArgument } from '../hosts/projectArgument.ts';

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a whole number from 0 to 65535.');
}

export function register(program: Command): void {
  program
    .command('serve')
    .description('serve the workbench to a browser on this machine, and print its address')
    .argument('[project]', PROJECT_HELP)
    .option('--project <file>', 'the same as the argument')
    .option('--port <number>', 'the port on 127.0.0.1 (default: any free one)', parsePort)
    .option(
      '--root <folder>',
      'confine file access to this folder (default: the working folder, widened to hold the project)',
    )
    .option('--open', 'open the address in the default browser')
    .option('--json', 'print {url, project, root} instead of the address')
    .action(async (project: string | undefined, options: BrowserOptions & { project?: string }) => {
      const projectPath = projectArgument(project, options.project);
      // Loaded late, so that other commands do not pay for the server.
      const { serveWorkbench } = await import('../hosts/browser.ts');
      await serveWorkbench(projectPath, options);
    });
}
