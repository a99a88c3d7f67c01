import { parse } from 'yaml';

/** What a case can hold. A key whose value is undefined is left out. */
export type Value = null | boolean | number | string | Value[] | { [key: string]: Value | undefined };

/** How the text around an edit is written. */
export interface Style {
  json: boolean;
  /** What stands just inside the braces of `{ a: 1 }`. */
  padding: string;
}

const MAX_INLINE = 76;

export function isGroup(value: Value | undefined): value is { [key: string]: Value | undefined } {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function entriesOf(group: { [key: string]: Value | undefined }): [string, Value][] {
  return Object.entries(group).filter((entry): entry is [string, Value] => entry[1] !== undefined);
}

function writeText(text: string, style: Style, inFlow: boolean): string {
  if (style.json || /[\p{C}\u2028\u2029]/u.test(text)) return JSON.stringify(text);
  const isPlain =
    /^-?[\p{L}\d_(.]/u.test(text) &&
    !(inFlow ? /[:#,[\]{}]|\s$/ : /[:#]|\s$/).test(text) &&
    parse(`- ${text}`)[0] === text;
  return isPlain ? text : `'${text.replaceAll("'", "''")}'`;
}

/** On one line. `inFlow` says that it will stand inside [ ] or { }. */
export function writeInline(value: Value, style: Style, inFlow = true): string {
  if (typeof value === 'string') return writeText(value, style, inFlow);
  if (Array.isArray(value)) return `[${value.map((item) => writeInline(item, style)).join(', ')}]`;
  if (typeof value === 'number' && value !== 0 && Math.abs(value) < 1e-3) return value.toExponential();
  if (!isGroup(value)) return String(value);
  const pairs = entriesOf(value).map(([key, item]) => writePair(key, item, style));
  return pairs.length > 0 ? `{${style.padding}${pairs.join(', ')}${style.padding}}` : '{}';
}

export function writePair(key: string, value: Value, style: Style): string {
  return `${writeInline(key, style)}: ${writeInline(value, style)}`;
}

export function isEmpty(value: Value): boolean {
  return Array.isArray(value) ? value.length === 0 : !isGroup(value) || entriesOf(value).length === 0;
}

/** Whether the value reads better on lines of its own. */
export function wantsBlock(value: Value, style: Style): boolean {
  if (isEmpty(value)) return false;
  if (Array.isArray(value)) return value.some(isGroup);
  const items = isGroup(value) ? entriesOf(value).map(([, item]) => item) : [];
  // Such as a shape, which tends to grow.
  if (items.some(Array.isArray) && items.some((item) => typeof item === 'string')) return true;
  return (
    items.some((item) => isGroup(item) || wantsBlock(item, style)) ||
    writeInline(value, style).length > MAX_INLINE
  );
}

/** An entry of a block list (without a key) or group. The first line is not indented. */
export function writeEntry(key: string | undefined, value: Value, style: Style, indent: string): string {
  const head = key === undefined ? '-' : `${writeInline(key, style)}:`;
  if (!wantsBlock(value, style)) return `${head} ${writeInline(value, style, false)}`;
  const inner = `${indent}  `;
  return `${head}${key === undefined ? ' ' : `\n${inner}`}${writeBlock(value, style, inner)}`;
}

/** A list or group that is not empty. The first line is not indented. */
export function writeBlock(value: Value, style: Style, indent: string): string {
  const entries = isGroup(value)
    ? entriesOf(value).map(([key, item]) => writeEntry(key, item, style, indent))
    : (value as Value[]).map((item) => writeEntry(undefined, item, style, indent));
  return entries.join(`\n${indent}`);
}
