import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { InputError } from '../../model/errors.ts';

/** Follows links, as far as the path exists. */
function realPath(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}

function holds(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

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
