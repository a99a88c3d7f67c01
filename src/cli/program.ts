import { Command, CommanderError } from 'commander';
import { explain } from '../engine/failure.ts';
import { installation } from '../engine/installation.ts';
import { InputError } from '../model/errors.ts';
import * as check from './commands/check.ts';
import * as compare from './commands/compare.ts';
import * as remove from './commands/delete.ts';
import * as doctor from './commands/doctor.ts';
import * as exporting from './commands/export.ts';
import * as resume from './commands/resume.ts';
import * as run from './commands/run.ts';
import * as runs from './commands/runs.ts';
import * as serve from './commands/serve.ts';
import * as show from './commands/show.ts';
import * as studies from './commands/studies.ts';
import * as study from './commands/study.ts';
import * as workbench from './commands/workbench.ts';
import { reportFailure } from './failure.ts';
import { printJson } from './output.ts';

/** In the order of the help. The workbench is the default, and comes last. */
const COMMANDS = [
  check,
  run,
  resume,
  runs,
  show,
  compare,
  study,
  studies,
  exporting,
  remove,
  serve,
  doctor,
  workbench,
];

export function createProgram(print: (text: string) => void): Command {
  const program = new Command('stillmesh')
    .description('Transport and diffusion in domains that move, deform, merge and split.')
    .version(installation().version)
    .exitOverride()
    .configureOutput({ writeOut: print, outputError: () => {} });
  for (const command of COMMANDS) command.register(program);
  return program;
}

function usageError({ code, message }: CommanderError, command: string | undefined): InputError {
  // `help` with an unknown command prints the general help, and has no message of its own.
  const reason = code === 'commander.help' ? 'there is no such command' : message;
  const text = reason.replace(/^error: /, '').replace(/\n\((Did you mean.*)\)$/, '. $1');
  return new InputError({
    place: {},
    cause: text[0].toUpperCase() + text.slice(1) + (/[.?]$/.test(text) ? '' : '.'),
    fix: `See stillmesh ${command ? `${command} ` : ''}--help.`,
  });
}

/** Runs a command line and sets the exit status. No error gets past it. */
export async function runProgram(words: string[]): Promise<void> {
  // Looked for by hand, because a command line that cannot be parsed is answered in JSON too.
  const json = words.slice(0, words.includes('--') ? words.indexOf('--') : undefined).includes('--json');
  let [printed, command] = ['', undefined as string | undefined];
  try {
    await createProgram((text) => (printed += text))
      .hook('preSubcommand', (_, chosen) => void (command = words.find((word) => word === chosen.name())))
      .parseAsync(words, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) reportFailure(explain(error), json);
    else if (error.exitCode !== 0 || !printed) reportFailure(usageError(error, command), json);
    else if (!json) process.stdout.write(printed);
    else printJson(error.code === 'commander.version' ? { version: printed.trim() } : { help: printed });
  }
}
