import type { Command } from 'commander';
import { InputError } from '../../model/errors.ts';
import { isCaseFile, PROJECT_HELP, projectArgument } from '../hosts/projectArgument.ts';

function refuseMisspeltCommand(program: Command, word: string | undefined): void {
  if (word === undefined || word.endsWith('.stillmesh') || isCaseFile(word)) return;
  const commands = program
    .createHelp()
    .visibleCommands(program)
    .map((command) => command.name());
  throw new InputError({
    place: {},
    cause: `"${word}" is not a command, nor the name of a project, which ends in .stillmesh.`,
    fix: `The commands are ${commands.join(', ')}.`,
  });
}

/** What `stillmesh` does without a command. */
export function register(program: Command): void {
  program.usage('[project] | <command> [options]');
  program.addHelpText(
    'after',
    '\nWithout a command, opens the desktop workbench on the project (default: ./project.stillmesh).',
  );
  program
    .command('workbench', { isDefault: true, hidden: true })
    .description('open the desktop workbench, or the browser one where that cannot start')
    .argument('[project]', PROJECT_HELP)
    .option('--project <file>', 'the same as the argument')
    // What follows a misspelt command must not hide the slip itself.
    .allowExcessArguments()
    .allowUnknownOption()
    .action(async (project: string | undefined, options: { project?: string }, { args }: Command) => {
      if (!project?.startsWith('-')) refuseMisspeltCommand(program, project);
      const surplus = args.find((word, index) => index > 0 || word.startsWith('-'));
      if (surplus !== undefined) {
        throw new InputError({
          place: {},
          cause: `Without a command, stillmesh takes a project and nothing else, such as "${surplus}".`,
          fix: 'Put a command first; `stillmesh --help` lists them.',
        });
      }
      const projectPath = projectArgument(project, options.project);
      const { openWorkbench } = await import('../hosts/workbench.ts');
      await openWorkbench(projectPath);
    });
}
