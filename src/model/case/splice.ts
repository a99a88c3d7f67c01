import { isCollection, isMap, isNode, isPair, isScalar, isSeq, type YAMLMap, type YAMLSeq } from 'yaml';
import {
  entriesOf,
  isEmpty,
  isGroup,
  type Style,
  type Value,
  wantsBlock,
  writeBlock,
  writeEntry,
  writeInline,
  writePair,
} from './write.ts';
import { nameOfKey } from './yaml.ts';

export type Collection = YAMLMap | YAMLSeq;

/** Puts `text` in place of the characters from `start` up to `end`. */
export type Splice = [start: number, end: number, text: string];

export function childOf(collection: Collection, index: number): unknown {
  const item = collection.items[index];
  return isPair(item) ? item.value : item;
}

/** Finds the least changes to a YAML text that edit one entry of a list or group. */
export class Splicer {
  private readonly text: string;
  private readonly style: Style;

  constructor(text: string, style: Style) {
    this.text = text;
    this.style = style;
  }

  /** Where the old value has the same build, only the single values that differ are touched. */
  replace(parent: Collection, index: number, value: Value): Splice[] {
    const { style } = this;
    const node = childOf(parent, index);
    if (isScalar(node) && node.value === value) return [];
    if (isSeq(node) && Array.isArray(value) && node.items.length === value.length)
      return value.flatMap((item, i) => this.replace(node, i, item));
    if (isMap(node) && isGroup(value)) {
      const keys = node.items.map(({ key }) => nameOfKey(key) ?? '');
      const entries = entriesOf(value);
      if (entries.length === keys.length && entries.every(([key]) => keys.includes(key)))
        return entries.flatMap(([key, item]) => this.replace(node, keys.indexOf(key), item));
    }

    const [start, end] = [this.startOf(node), this.endOf(node)];
    const wasBlock = isCollection(node) && !node.flow;
    if (wasBlock && !isEmpty(value) && (isSeq(node) || isGroup(value)))
      return [[start, end, writeBlock(value, style, this.indentAt(start))]];
    if (parent.flow || (!wasBlock && start < end && !wantsBlock(value, style)))
      return [[start, end, writeInline(value, style, !!parent.flow)]];
    const item = parent.items[index];
    const from = this.entryStart(parent, index);
    const entry = writeEntry(
      isPair(item) ? nameOfKey(item.key) : undefined,
      value,
      style,
      this.indentAt(from),
    );
    return [[from, this.endOf(item), entry]];
  }

  insert(parent: Collection, index: number, key: string | undefined, value: Value): Splice[] {
    const { style, text } = this;
    const count = parent.items.length;
    const start = count > 0 ? this.entryStart(parent, Math.min(index, count - 1)) : this.startOf(parent) + 1;
    const indent = this.indentAt(start);
    if (!parent.flow) {
      const entry = writeEntry(key, value, style, indent);
      if (index === 0) return [[start, start, `${entry}\n${indent}`]];
      const after = this.lineEnd(this.endOf(parent.items[index - 1]));
      return [[after, after, `\n${indent}${entry}`]];
    }
    const entry = key === undefined ? writeInline(value, style) : writePair(key, value, style);
    if (count === 0) return [[start, start, entry]];
    const comma = text.slice(this.lineStart(start), start).trim() ? ', ' : `,\n${indent}`;
    const end = this.endOf(parent.items[count - 1]);
    return [index < count ? [start, start, entry + comma] : [end, end, comma + entry]];
  }

  /** The collection must have another entry. */
  remove(parent: Collection, index: number): Splice[] {
    const [start, end] = [this.entryStart(parent, index), this.endOf(parent.items[index])];
    const line = this.lineStart(start);
    if (!parent.flow && !this.text.slice(line, start).trim()) return [[line, this.lineEnd(end) + 1, '']];
    if (index < parent.items.length - 1) return [[start, this.entryStart(parent, index + 1), '']];
    return [[this.endOf(parent.items[index - 1]), end, '']];
  }

  /** `order` lists the old positions. An entry of a block takes along the comments beside and just above it. */
  reorder(list: Collection, order: number[]): Splice[] {
    const spans = list.items.map((item, index) => {
      let start = this.entryStart(list, index);
      if (list.flow) return [start, this.endOf(item)];
      start = this.lineStart(start);
      while (start > 0 && /^\s*#/.test(this.text.slice(this.lineStart(start - 1), start)))
        start = this.lineStart(start - 1);
      return [start, this.lineEnd(this.endOf(item))];
    });
    return order.map((old, i) => [spans[i][0], spans[i][1], this.text.slice(spans[old][0], spans[old][1])]);
  }

  rename(group: YAMLMap, index: number, name: string): Splice[] {
    const { key } = group.items[index];
    return [[this.startOf(key), this.endOf(key), writeInline(name, this.style)]];
  }

  /** At the key, or at the dash. */
  private entryStart(parent: Collection, index: number): number {
    const item = parent.items[index];
    if (isPair(item) || parent.flow) return this.startOf(isPair(item) ? item.key : item);
    if (index === 0) return this.startOf(parent);
    const after = this.lineEnd(this.endOf(parent.items[index - 1]));
    return this.text.indexOf('-', after + this.text.slice(after).search(/^ *-/m));
  }

  private startOf(node: unknown): number {
    return (isNode(node) && node.range?.[0]) || 0;
  }

  /** Before any comment or line break that follows. */
  private endOf(node: unknown): number {
    if (isPair(node)) return this.endOf(node.value ?? node.key);
    if (isCollection(node) && !node.flow) return this.endOf(node.items.at(-1));
    let end = (isNode(node) && node.range?.[1]) || 0;
    while (/\s/.test(this.text.charAt(end - 1))) end--;
    return end;
  }

  private lineStart(offset: number): number {
    return offset > 0 ? this.text.lastIndexOf('\n', offset - 1) + 1 : 0;
  }

  private lineEnd(offset: number): number {
    const end = this.text.indexOf('\n', offset);
    return end < 0 ? this.text.length : end;
  }

  private indentAt(offset: number): string {
    return ' '.repeat(offset - this.lineStart(offset));
  }
}
