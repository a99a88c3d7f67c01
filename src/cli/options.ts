import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Project } from '../engine/project.ts';

export interface CommonOptions {
  project: string;
  json?: boolean;
}

export function parsePath(text: string): string {
  if (text !== '') return text;
  throw new InvalidArgumentError('A path cannot be empty.');
}

/** A command with the options that all commands on a project share. */
export function projectCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .option('--project <file>', 'the project file', parsePath, 'project.stillmesh')
    .option('--json', 'print one JSON value on standard output');
}

export function setOption(): Option {
  return new Option(
    '--set <path=value>',
    'override a case key, such as mesh.refine=4; may be repeated',
  ).argParser((override, earlier: string[] = []) => [...earlier, override]);
}

export function wholeNumber(what: string): (text: string) => number {
  return (text) => {
    if (/^\d{1,15}$/.test(text) && Number(text) > 0) return Number(text);
    throw new InvalidArgumentError(`${what} is a whole number from 1 on.`);
  };
}

export const parseRunId = wholeNumber("A run's id");

/** The store is loaded only here, so that commands without a project do not wait for it. */
export async function withProject<T>(
  path: string,
  work: (project: Project) => T | Promise<T>,
  { create = false } = {},
): Promise<T> {
  const { Project } = await import('../engine/project.ts');
  const project = new Project(path, { create });
  try {
    return await work(project);
  } finally {
    project.close();
  }
}
