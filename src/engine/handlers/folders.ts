import type { Dirent } from 'node:fs';
import { mkdir, readdir, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../../model/errors.ts';
import type { FolderListing } from '../../model/protocol.ts';
import type { Paths } from '../paths.ts';
import { PROJECT_EXTENSION } from '../session.ts';
import type { Handlers } from './handlers.ts';

type Entry = FolderListing['entries'][number];

/** Leaves out links that lead nowhere or out of bounds, and what is neither file nor folder. */
async function describe(folder: string, entry: Dirent, paths: Paths): Promise<Entry | undefined> {
  const { name } = entry;
  const path = join(folder, name);
  if (name.startsWith('.') || (entry.isSymbolicLink() && !paths.allows(path))) return undefined;
  const target = entry.isSymbolicLink() ? await stat(path).catch(() => undefined) : entry;
  if (target?.isDirectory()) return { name, path, kind: 'folder' };
  if (!target?.isFile()) return undefined;
  if (name.endsWith(PROJECT_EXTENSION)) return { name, path, kind: 'project' };
  return { name, path, kind: /\.(ya?ml|json)$/i.test(name) ? 'case' : 'file' };
}

export const folderHandlers = {
  'folder.list': async (params, { paths }) => {
    const path = paths.resolve(params.path ?? '.');
    const found = await readdir(path, { withFileTypes: true });
    const described = await Promise.all(found.map((entry) => describe(path, entry, paths)));
    const { compare } = new Intl.Collator('en', { numeric: true });
    const entries = described
      .filter((entry) => entry !== undefined)
      .sort((a, b) => Number(b.kind === 'folder') - Number(a.kind === 'folder') || compare(a.name, b.name));
    const parent = dirname(path);
    return { path, parent: parent !== path && paths.allows(parent) ? parent : null, entries };
  },

  'folder.create': async ({ parent, name }, { paths }) => {
    if (/[/\\]|^\./.test(name)) {
      throw new InputError({
        place: {},
        cause: `"${name}" cannot be the name of a folder.`,
        fix: 'Choose a name without slashes that does not start with a dot.',
      });
    }
    const path = paths.resolve(join(parent, name));
    await mkdir(path, { recursive: true });
    return { path };
  },
} satisfies Partial<Handlers>;
