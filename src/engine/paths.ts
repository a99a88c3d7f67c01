import { lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { InputError } from '../model/errors.ts';

/** Follows links as far as the path exists. A link that leads nowhere throws, as its target cannot be judged. */
export function realPath(path: string): string {
  if (dirname(path) === path || lstatSync(path, { throwIfNoEntry: false })) return realpathSync(path);
  return join(realPath(dirname(path)), basename(path));
}

/** By their names alone. */
export function holds(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route.split(sep)[0] !== '..' && !isAbsolute(route);
}

/** Decides which paths the engine may touch. */
export class Paths {
  /** Where relative paths start. */
  readonly folder: string;
  private readonly root: string | undefined;

  constructor(folder: string, root?: string) {
    this.folder = resolve(folder);
    this.root = root === undefined ? undefined : realPath(resolve(root));
  }

  allows(path: string): boolean {
    if (this.root === undefined) return true;
    try {
      return holds(this.root, realPath(resolve(this.folder, path)));
    } catch {
      return false;
    }
  }

  /** Returns the absolute path, or refuses it. */
  resolve(path: string): string {
    if (this.allows(path)) return resolve(this.folder, path);
    throw new InputError({
      place: { file: path },
      cause: `This path does not lead to a place inside ${this.root}, the folder that is being served.`,
      fix: 'Choose a path inside that folder, or start Stillmesh in another.',
    });
  }
}
