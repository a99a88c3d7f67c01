// File names with the wildcards *, ? and [0-9], none of which stands for a slash or for the dot of a hidden file.
import { LIMITS } from '../limits.ts';

type Token = '*' | ((character: string) => boolean);

/** A path past the limit is none, as it would take long to match. */
export function isPattern(path: string): boolean {
  return path.length <= LIMITS.pathCharacters.most && /[*?]|\[[^\]/]+\]/.test(path);
}

function tokenOf(text: string): Token {
  if (text === '*') return text;
  if (text === '?') return () => true;
  if (text[0] !== '[' || text.length === 1) return (character) => character === text;
  const isNegated = /^\[[!^]./.test(text);
  const ranges = [...text.slice(isNegated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gsu)];
  return (character) =>
    isNegated !== ranges.some(([, low, high = low]) => low <= character && character <= high);
}

/** For one part of a path. Unlike a regular expression, it cannot be made to take long. */
export function matchesName(pattern: string, name: string): boolean {
  if (name === pattern) return true;
  if (name.startsWith('.') && !pattern.startsWith('.')) return false;
  const characters = [...name];
  let ends = [true, ...characters.map(() => false)];
  for (const token of (pattern.match(/\[[^\]]+\]|./gsu) ?? []).map(tokenOf)) {
    const first = ends.indexOf(true);
    if (first < 0) return false;
    ends = ends.map((_, i, before) =>
      token === '*' ? i >= first : i > 0 && before[i - 1] && token(characters[i - 1]),
    );
  }
  return ends[characters.length];
}

/** Puts 2 before 10, alike in every locale. */
export function naturalOrder(a: string, b: string): number {
  const key = (name: string): string =>
    name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(40, '0'));
  const compare = (x: string, y: string): number => Number(x > y) - Number(x < y);
  return compare(key(a), key(b)) || compare(a, b);
}

/** The names that a path or pattern stands for, in natural order. A file that is called just so comes before any pattern. */
export function expand(pattern: string, names: Iterable<string>): string[] {
  const all = [...names];
  if (all.includes(pattern)) return [pattern];
  if (!isPattern(pattern)) return [];
  const parts = pattern.split('/');
  const fits = (name: string[]): boolean =>
    name.length === parts.length && parts.every((part, i) => matchesName(part, name[i]));
  return all.filter((name) => fits(name.split('/'))).sort(naturalOrder);
}
