import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { decodeText } from '../formats/text.ts';
import { expand, isPattern, matchesName } from '../model/case/patterns.ts';
import { InputError } from '../model/errors.ts';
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

/** Far above any case, and far below the project or mesh file that may be named by mistake. */
const MAX_CASE_BYTES = 4_000_000;

export function readCaseText(path: string): string {
  try {
    if (statSync(path).size > MAX_CASE_BYTES) {
      throw new InputError({
        place: { file: path },
        cause: 'The file is over 4 MB, which is too large for a case.',
        fix: 'Name the YAML or JSON file that describes the simulation.',
      });
    }
    return decodeText(readFileSync(path), path);
  } catch (error) {
    throw explain(error, path);
  }
}

/** The paths that fit a pattern, written as it is. Each part of it is looked up in the folders that fit those before. */
function pathsFitting(pattern: string, locate: (path: string) => string): string[] {
  const entriesOf = (folder: string): string[] =>
    isOfKind(locate(folder), 'isDirectory') ? readdirSync(locate(folder)) : [];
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
  const names = paths
    .filter((path) => !path.includes('\0'))
    .flatMap((path) => (isFile(path) ? path : pathsFitting(path, locate).filter(isFile)));
  return new Map(names.map((name) => [name, readFileSync(locate(name))]));
}

/** Those of the files that the paths name or match. */
export function filesNamed(
  paths: readonly string[],
  files: ReadonlyMap<string, Uint8Array>,
): Map<string, Uint8Array> {
  return new Map(paths.flatMap((path) => expand(path, files.keys())).map((name) => [name, files.get(name)!]));
}
