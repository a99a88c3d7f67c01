import { closeSync, existsSync, opendirSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { decodeText } from '../formats/text.ts';
import { expand, isPattern, matchesName } from '../model/case/patterns.ts';
import { checkLimit, countFile, LIMITS, Totals } from '../model/limits.ts';
import { explain } from './failure.ts';

/** All that is needed to load a case, in a form that crosses to a worker thread. */
export interface CaseSource {
  text: string;
  /** Names the case in messages. */
  file?: string;
  overrides?: string[];
  /** By their paths as the case writes them or as its patterns match them. */
  files: ReadonlyMap<string, Uint8Array>;
}

export interface CaseFile {
  path: string;
  overrides?: string[];
}

/** A pipe or a device tells no size, and may have no end. */
function readAtMost(path: string, most: number): Uint8Array {
  const descriptor = openSync(path, 'r');
  try {
    const bytes = Buffer.alloc(most);
    let length = 0;
    for (let count = 1; count > 0 && length < most; length += count)
      count = readSync(descriptor, bytes, length, most - length, null);
    return bytes.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

export function readCaseText(path: string): string {
  try {
    const bytes = readAtMost(path, LIMITS.caseBytes.most + 1);
    checkLimit('caseBytes', Math.max(bytes.length, statSync(path).size), { file: path });
    return decodeText(bytes, path);
  } catch (error) {
    throw explain(error, path);
  }
}

/** The paths that fit a pattern, written as it is. Each part of it is looked up in the folders that fit those before. */
function pathsFitting(pattern: string, locate: (path: string) => string, totals: Totals): string[] {
  const entriesOf = (folder: string): string[] =>
    isOfKind(locate(folder), 'isDirectory')
      ? namesIn(locate(folder), () => totals.check('folderEntries', 1, { file: pattern }))
      : [];
  return pattern.split('/').reduce(
    (parents, part, depth) => {
      const folders = parents.map((parent) => (depth > 0 ? `${parent}/` : ''));
      if (!isPattern(part)) return folders.map((folder) => folder + part);
      return folders.flatMap((folder) =>
        entriesOf(folder)
          .filter((name) => matchesName(part, name))
          .map((name) => folder + name),
      );
    },
    [''],
  );
}

/** `count` is called for each entry, and may stop the listing by throwing. */
function namesIn(path: string, count: () => void): string[] {
  const folder = opendirSync(path);
  try {
    const names: string[] = [];
    for (let entry = folder.readSync(); entry; entry = folder.readSync()) {
      count();
      names.push(entry.name);
    }
    return names.sort();
  } finally {
    folder.closeSync();
  }
}

function isOfKind(path: string, kind: 'isFile' | 'isDirectory'): boolean {
  return existsSync(path) && statSync(path)[kind]();
}

/** Leaves out files that are absent: loading the case reports them, with the line that names them. */
export function readInputFiles(
  casePath: string,
  paths: readonly string[],
  confine = (path: string): string => path,
): Map<string, Uint8Array> {
  const locate = (path: string): string => confine(resolve(dirname(casePath), path));
  const isFile = (path: string): boolean => isOfKind(locate(path), 'isFile');
  const totals = new Totals();
  const found = [...new Set(paths)]
    .filter((path) => !path.includes('\0'))
    .flatMap((path) => (isFile(path) ? path : pathsFitting(path, locate, totals).filter(isFile)));
  const names = [...new Set(found)];
  for (const name of names) countFile(totals, name, statSync(locate(name)).size);
  return new Map(names.map((name) => [name, readFileSync(locate(name))]));
}

/** Those of the files that the paths name or match. */
export function filesNamed(
  paths: readonly string[],
  files: ReadonlyMap<string, Uint8Array>,
): Map<string, Uint8Array> {
  return new Map(paths.flatMap((path) => expand(path, files.keys())).map((name) => [name, files.get(name)!]));
}
