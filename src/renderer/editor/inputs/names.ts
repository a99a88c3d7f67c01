/** What files are taken for, and the names under which a case keeps them. */
import { filesFor, type Need } from '../../../model/case/needs.ts';
import { expand, matchesName, naturalOrder } from '../../../model/case/patterns.ts';

export type InputKind = Need['kind'];

export const ENDINGS: Record<InputKind, string[]> = {
  mesh: ['.msh', '.vol', '.vol.gz'],
  images: ['.png', '.tif', '.tiff', '.nii', '.nii.gz'],
  surface: ['.stl'],
  table: ['.csv', '.tsv', '.txt'],
};
/** In the order in which files that come together are used. */
export const KINDS = Object.keys(ENDINGS) as InputKind[];

export function kindOf(name: string): InputKind | undefined {
  return KINDS.find((kind) => ENDINGS[kind].some((ending) => name.toLowerCase().endsWith(ending)));
}

export function baseName(path: string): string {
  return path.slice(path.search(/[^/\\]*$/));
}

export function stemOf(path: string): string {
  return baseName(path).replace(/\.\w+(\.gz)?$/i, '');
}

export function missingAmong(needs: Need[], attached: string[]): Need[] {
  return needs.filter((need) => need.path.trim() && filesFor(need, attached).length === 0);
}

/** The name under which a file meets a need, if it can. */
export function nameFor({ kind, path }: Need, fileName: string): string | undefined {
  const last = baseName(path);
  const fits = kind === 'images' ? matchesName(last, fileName) : last === fileName;
  return fits ? path.slice(0, path.length - last.length) + fileName : undefined;
}

/** A folder in which these files replace none that the case has, so that Undo finds the old ones unchanged. */
export function freeFolder(fileNames: string[], attached: string[]): string {
  const taken = new Set(attached);
  for (let count = 1; ; count++) {
    const folder = count === 1 ? '' : `v${count}/`;
    if (!fileNames.some((name) => taken.has(folder + name))) return folder;
  }
}

/** A pattern that stands for just these among all the names, or else their list. */
export function sequenceOf(names: string[], all: string[]): string | string[] {
  if (names.length === 1) return names[0];
  const sorted = names.toSorted(naturalOrder);
  const pattern = sorted[0].replace(/\d+(?=[^\d/]*$)/, '*');
  const found = expand(pattern, all);
  return found.length === sorted.length && found.every((name, i) => name === sorted[i]) ? pattern : sorted;
}
