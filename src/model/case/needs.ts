import { InputError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { CaseDocument } from './document.ts';
import { type Path, valueIn } from './path.ts';
import { expand, isPattern } from './patterns.ts';
import type { Scope } from './scope.ts';

/** A file that a case names. Only the path of images may be a pattern. */
export interface Need {
  kind: 'mesh' | 'images' | 'surface' | 'table';
  path: string;
  /** Where it stands in the case. */
  key: Path;
}

export const FIX_FOR_MISSING =
  'Check the path, which is relative to the case file. In the workbench, attach the file to the case.';

/** The data need not be a valid case. Paths past the limits, which would take long to match, are left out. */
export function needsIn(data: unknown): Need[] {
  const entries = (key: Path): Path[] => {
    const value = valueIn(data, key);
    return Array.isArray(value) ? value.map((_, i) => [...key, i]) : [key];
  };
  const need = (kind: Need['kind'], key: Path): Need[] => {
    const path = valueIn(data, key);
    return typeof path === 'string' && path.length <= LIMITS.pathCharacters.most ? [{ kind, path, key }] : [];
  };
  const images = entries(['geometry', 'snapshots', 'files']).flatMap((key) => need('images', key));
  const isWithinLimits =
    images.length <= LIMITS.inputFiles.most &&
    images.filter(({ path }) => isPattern(path)).length <= LIMITS.patterns.most;
  return [
    ...need('mesh', ['mesh', 'file']),
    ...(isWithinLimits ? images : []),
    ...entries(['geometry', 'shapes']).flatMap((shape) => [
      ...need('surface', [...shape, 'file']),
      ...need('table', [...shape, 'motion', 'table']),
    ]),
  ];
}

/** The files that a text names, whatever else is wrong with it. */
export function needsOf(text: string): Need[] {
  try {
    return needsIn(new CaseDocument(text, {}).data);
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** Those of the names that meet a need, in their order. */
export function filesFor({ kind, path }: Need, names: Iterable<string>): string[] {
  return kind === 'images' ? expand(path, names) : [...names].filter((name) => name === path);
}

/** Nothing while the files are unread, or if this one is missing, which is reported. */
export function inputAt<T>(
  scope: Scope,
  key: Path,
  path: string,
  what: string,
  files?: ReadonlyMap<string, T>,
): T | undefined {
  scope.findings.checkLimit('pathCharacters', path.length, key);
  if (!path.trim()) return scope.findings.report(key, 'The path is empty.', `Name the ${what}.`);
  if (!scope.inputs) return undefined;
  return (
    files?.get(path) ?? scope.findings.report(key, `The ${what} "${path}" was not found.`, FIX_FOR_MISSING)
  );
}
