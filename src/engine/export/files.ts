import { randomBytes } from 'node:crypto';
import type { Stats } from 'node:fs';
import { lstat, mkdir, open, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../../model/errors.ts';
import { explain } from '../failure.ts';

/** A file appears under its name only when it is whole. */
export async function writeWhole(path: string, content: string | Uint8Array | string[]): Promise<void> {
  const draft = join(dirname(path), `.stillmesh-${randomBytes(6).toString('hex')}`);
  await mkdir(dirname(path), { recursive: true });
  try {
    await writeFile(draft, content, { flag: 'wx' });
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true });
    throw explain(Object.assign(error as Error, { path }));
  }
}

/** Of a link itself, not of its target. Undefined if nothing has this name. */
export function statsOf(path: string): Promise<Stats | undefined> {
  return lstat(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return undefined;
    throw error;
  });
}

/** The first bytes of a file; undefined if nothing has this name, and null if it is not a plain file. */
export async function readStart(path: string, length: number): Promise<Buffer | null | undefined> {
  const stats = await statsOf(path);
  if (!stats) return undefined;
  if (!stats.isFile()) return null;
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, 0);
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}

const SQLITE_MAGIC = 'SQLite format 3';

/**
 * Refuses to replace a file unless it is empty, is as `expected`, or `overwrite` is set. A database, which may
 * be a project, is never replaced.
 */
export async function checkReplaceable(
  path: string,
  expected: { start: Buffer } | { content: Buffer },
  overwrite = false,
): Promise<void> {
  const [bytes, compared] =
    'start' in expected
      ? [expected.start, expected.start.length]
      : [expected.content, expected.content.length + 1];
  const start = await readStart(path, Math.max(compared, SQLITE_MAGIC.length));
  if (start === undefined) return;
  const refuse = (cause: string, fix = 'Choose another file name.'): InputError =>
    new InputError({ place: { file: path }, cause, fix });
  if (start === null) throw refuse('This is a folder, a link or a device, not a plain file.');
  if (start.indexOf(SQLITE_MAGIC) === 0) throw refuse('This is a project or another database.');
  if (overwrite || start.length === 0 || start.subarray(0, compared).equals(bytes)) return;
  throw refuse(
    'This file exists and holds something else.',
    'Choose another name, or replace it with --force on the command line.',
  );
}

export function nothingToExport(id: number, what: string): InputError {
  return new InputError({
    place: {},
    cause: `Run ${id} has no stored ${what}.`,
    fix: 'Choose a run that has stored at least its initial state.',
  });
}
