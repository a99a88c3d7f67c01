// A project may come from a stranger, so the names of its input files must not choose what an export creates.
import { posix } from 'node:path';
import { safeName } from './names.ts';

/** A part of a path that neither climbs, nor hides, nor means something special to a file system. */
const PLAIN_SEGMENT = /^(?!\.|(con|prn|aux|nul|com\d|lpt\d)(\.|$))[^\p{Cc}\p{Cf}\\:*?"<>|]+(?<![. ])$/iu;
/** No program runs such a file, or takes its settings from one. Readers go by content, so any other ending can go. */
const DATA_ENDING = /\.(msh|vol|stl|csv|tsv|png|tiff?|nii)(\.gz)?$/i;

export function hasDataEnding(name: string): boolean {
  return DATA_ENDING.test(name);
}

function isPlain(name: string): boolean {
  const segments = posix.normalize(name).split('/');
  return hasDataEnding(name) && segments.every((segment) => PLAIN_SEGMENT.test(segment));
}

function numbered(name: string, position: number): string {
  const base = posix.basename(name.replaceAll('\\', '/'));
  const ending = DATA_ENDING.exec(base)?.[0].toLowerCase() ?? '.dat';
  return `input-${position + 1}-${safeName(base.replace(DATA_ENDING, ''))}${ending}`;
}

/** Whether some file system would take two of the paths for one, or one for the folder of another. */
function collide(paths: string[]): boolean {
  const folded = new Set(paths.map((path) => posix.normalize(path).normalize().toLowerCase()));
  const liesInFile = (path: string): boolean =>
    path.includes('/') && (folded.has(posix.dirname(path)) || liesInFile(posix.dirname(path)));
  return folded.size < paths.length || [...folded].some(liesInFile);
}

/** For each stored name, the path below the export's folder at which its file goes. */
export function exportedNames(stored: string[]): Map<string, string> {
  const kept = stored.map((name, position) => (isPlain(name) ? name : numbered(name, position)));
  const exported = collide(kept) ? stored.map(numbered) : kept;
  return new Map(stored.map((name, position) => [name, exported[position]]));
}
