import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { decodeText } from '../formats/text.ts';
import { InputError } from '../model/errors.ts';
import { explain } from './failure.ts';

/** All that is needed to load a case, in a form that crosses to a worker thread. */
export interface CaseSource {
  text: string;
  /** Names the case in messages. */
  file?: string;
  overrides?: string[];
  /** By their paths as the case writes them. */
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

/** Leaves out files that are absent: loading the case reports them, with the line that names them. */
export function readInputFiles(
  casePath: string,
  names: readonly string[],
  confine = (path: string): string => path,
): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>();
  for (const name of names.filter((name) => !name.includes('\0'))) {
    const path = confine(resolve(dirname(casePath), name));
    if (statSync(path, { throwIfNoEntry: false })?.isFile()) files.set(name, readFileSync(path));
  }
  return files;
}
