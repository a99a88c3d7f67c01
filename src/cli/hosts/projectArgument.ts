import { resolve } from 'node:path';
import { InputError } from '../../model/errors.ts';

export const PROJECT_HELP = 'a NAME.stillmesh file, created if it is missing (default: ./project.stillmesh)';

/** The project that a workbench opens. It must have the extension, so that a slip creates no file. */
export function projectArgument(argument: string | undefined, option: string | undefined): string {
  if (argument !== undefined && option !== undefined) {
    throw new InputError({
      place: { key: '--project' },
      cause: `Two projects are named, ${argument} and ${option}.`,
      fix: 'Name one.',
    });
  }
  const name = argument ?? option ?? 'project.stillmesh';
  if (name.endsWith('.stillmesh')) return resolve(name);
  throw new InputError({
    place: {},
    cause: `"${name}" is not the name of a project, which ends in .stillmesh.`,
    fix: isCaseFile(name)
      ? `To solve this case, use \`stillmesh run ${name}\`; the workbench can import it too.`
      : `Write ${name}.stillmesh to open or create that project.`,
  });
}

export function isCaseFile(name: string): boolean {
  return /\.(ya?ml|json)$/i.test(name);
}
