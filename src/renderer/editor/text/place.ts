import { isMap, isNode, isScalar, isSeq } from 'yaml';
import type { Path } from '../../../model/case/path.ts';
import { nameOfKey, outlineOf } from '../../../model/case/yaml.ts';

/** A key or a single value in the text of a case. */
export interface TextPlace {
  path: Path;
  isKey: boolean;
  from: number;
  to: number;
  /** For a key, the others in its group. */
  siblings: string[];
}

const MARK = 'cursor';

function search(node: unknown, path: Path, offset: number): TextPlace | undefined {
  if (!isNode(node) || !node.range || offset < node.range[0] || offset >= node.range[1]) return undefined;
  if (isScalar(node)) return { path, isKey: false, from: node.range[0], to: node.range[1], siblings: [] };
  if (isSeq(node))
    return node.items.map((item, index) => search(item, [...path, index], offset)).find(Boolean);
  if (!isMap(node)) return undefined;
  const names = node.items.map(({ key }) => nameOfKey(key) ?? '');
  for (const [index, { key, value }] of node.items.entries()) {
    const below = [...path, names[index]];
    const atKey = search(key, below, offset);
    const found = atKey
      ? { ...atKey, isKey: true, siblings: names.toSpliced(index, 1) }
      : search(value, below, offset);
    if (found) return found;
  }
  return undefined;
}

/** What the character at `offset` belongs to. The text may have faults elsewhere. */
export function placeAt(text: string, offset: number): TextPlace | undefined {
  return search(outlineOf(text).contents, [], offset);
}

/** What the word from `from` to `to` may be, however little of it is typed: first as a key, then as a value. */
export function placesOfWord(text: string, from: number, to: number): TextPlace[] {
  const [before, after] = [text.slice(0, from), text.slice(to)];
  const line = before.slice(before.lastIndexOf('\n') + 1);
  const standsAlone = /^ *(- +)*$/.test(line) && /^ *(#|\n|$)/.test(after);
  const words = standsAlone ? [`${MARK}: 0`, MARK] : [MARK];
  return words.flatMap((word) => placeAt(before + word + after, from) ?? []);
}
