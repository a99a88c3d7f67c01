import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { holds, realPath } from '../../engine/paths.ts';
import { InputError } from '../../model/errors.ts';

/**
 * The folder that a browser's file access is confined to: the given one, or else the working folder, widened
 * to hold the project. Where that would open the whole disk, it is the project's own folder.
 */
export function chooseRoot(workingFolder: string, projectPath: string, given?: string): string {
  const project = realPath(resolve(workingFolder, projectPath));
  let root = realPath(resolve(workingFolder, given ?? '.'));
  if (given === undefined) {
    while (!holds(root, project) && dirname(root) !== root) root = dirname(root);
    return dirname(root) === root ? dirname(project) : root;
  }
  const place = { key: '--root' };
  if (!existsSync(root) || !statSync(root).isDirectory()) {
    throw new InputError({ place, cause: `${root} is not a folder.`, fix: 'Name a folder that exists.' });
  }
  if (!holds(root, project)) {
    throw new InputError({
      place,
      cause: `The project ${project} lies outside ${root}.`,
      fix: 'Name a project inside that folder, or a folder that holds the project.',
    });
  }
  return root;
}

/** Browsing starts in the working folder if the root holds it. */
export function startFolder(workingFolder: string, root: string): string {
  const folder = realPath(workingFolder);
  return holds(root, folder) ? folder : root;
}
