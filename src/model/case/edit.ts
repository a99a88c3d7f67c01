import { Document, isCollection, isMap, isSeq, parseDocument } from 'yaml';
import { InputError } from '../errors.ts';
import { isJson } from './document.ts';
import { keyOf, type Path } from './path.ts';
import { respellCase } from './spelling.ts';
import { childOf, type Collection, type Splice, Splicer } from './splice.ts';
import { plainPunctuation } from './typography.ts';
import { entriesOf, isGroup, type Value } from './write.ts';
import { nameOfKey, sharedCaseYaml } from './yaml.ts';
import { YAML_OPTIONS } from './yamlOptions.ts';

export type { Path, Value };

function read(text: string): Document {
  return sharedCaseYaml(text, (line, column) => ({ line, column })).document;
}

/** The case as plain data, unchecked. Like the edits below, it throws an InputError if the text is not YAML. */
export function readData(text: string): Value {
  return read(text).toJS();
}

export function valueAt(data: Value | undefined, path: Path): Value | undefined {
  return path.reduce<Value | undefined>((value, part) => {
    if (Array.isArray(value)) return value[Number(part)];
    return isGroup(value) && Object.hasOwn(value, part) ? value[part] : undefined;
  }, data);
}

/** Creates the parents that are missing. A value of undefined deletes. */
export function setValue(text: string, path: Path, value: Value | undefined): string {
  if (value === undefined) return deleteValue(text, path);
  return edit(
    text,
    (data) => withValue(data, path, value),
    (splicer, root, wanted) => {
      const { parent, index, depth } = descend(root, path);
      const entry = valueAt(wanted, path.slice(0, depth + 1)) ?? null;
      if (index >= 0) return splicer.replace(parent, index, entry);
      return splicer.insert(
        parent,
        parent.items.length,
        isMap(parent) ? String(path[depth]) : undefined,
        entry,
      );
    },
  );
}

/** What is absent stays so. A list or group that loses its last entry remains, empty. */
export function deleteValue(text: string, path: Path): string {
  const [data, above, last] = [readData(text), path.slice(0, -1), path[path.length - 1]];
  const siblings = valueAt(data, above);
  if (valueAt(data, path) === undefined) return text;
  const rest = isGroup(siblings)
    ? Object.fromEntries(entriesOf(siblings).filter(([key]) => key !== String(last)))
    : (siblings as Value[]).toSpliced(Number(last), 1);
  if (Object.keys(rest).length === 0 && above.length > 0) return setValue(text, above, rest);
  return edit(
    text,
    () => withValue(data, above, rest),
    (splicer, root) => {
      const { parent, index } = descend(root, path);
      return index >= 0 && parent.items.length > 1 ? splicer.remove(parent, index) : [];
    },
  );
}

/** The path ends in the position that the value is to have in its list, which is created if it is absent. */
export function insertValue(text: string, path: Path, value: Value): string {
  const above = path.slice(0, -1);
  const list = valueAt(readData(text), above);
  if (!Array.isArray(list) || list.length === 0) return setValue(text, above, [value]);
  const index = Math.min(Number(path.at(-1)), list.length);
  return edit(
    text,
    (data) => withValue(data, above, list.toSpliced(index, 0, value)),
    (splicer, root) => splicer.insert(descend(root, path).parent, index, undefined, value),
  );
}

/** Moves the list entry at `path` so that it has the position `to`. */
export function moveValue(text: string, path: Path, to: number): string {
  const [above, from] = [path.slice(0, -1), Number(path.at(-1))];
  const list = valueAt(readData(text), above);
  if (!Array.isArray(list) || !(from in list) || !(to in list)) return text;
  const order = [...list.keys()].toSpliced(from, 1).toSpliced(to, 0, from);
  const moved = order.map((old) => list[old]);
  return edit(
    text,
    (data) => withValue(data, above, moved),
    (splicer, root) => {
      const { parent } = descend(root, path);
      return parent.items.length === order.length ? splicer.reorder(parent, order) : [];
    },
  );
}

/** Renames the key at `path`, which keeps its position. A name that is taken is an InputError. */
export function renameKey(text: string, path: Path, name: string): string {
  const [above, old] = [path.slice(0, -1), String(path.at(-1))];
  const group = valueAt(readData(text), above);
  if (!isGroup(group) || !Object.hasOwn(group, old) || name === old) return text;
  if (Object.hasOwn(group, name)) {
    const place = { key: keyOf(path) };
    throw new InputError({ place, cause: `The name "${name}" is taken.`, fix: 'Choose another name.' });
  }
  const renamed = Object.fromEntries(entriesOf(group).map(([key, item]) => [key === old ? name : key, item]));
  return edit(
    text,
    (data) => withValue(data, above, renamed),
    (splicer, root) => {
      const { parent, index } = descend(root, path);
      return isMap(parent) && index >= 0 ? splicer.rename(parent, index, name) : [];
    },
  );
}

function withValue(data: Value | undefined, [part, ...rest]: Path, value: Value): Value {
  if (part === undefined) return value;
  const child = withValue(valueAt(data, [part]), rest, value);
  if (isGroup(data) || typeof part === 'string') return { ...(isGroup(data) ? data : {}), [part]: child };
  return (Array.isArray(data) ? data : []).toSpliced(part, 1, child);
}

/** Follows the path as far as it is written. `index` is the position of `path[depth]` in `parent`, or -1. */
function descend(
  parent: Collection,
  path: Path,
  depth = 0,
): { parent: Collection; index: number; depth: number } {
  const [part, next] = path.slice(depth);
  const index = isMap(parent)
    ? parent.items.findLastIndex(({ key }) => nameOfKey(key) === String(part))
    : Number(part) < parent.items.length
      ? Number(part)
      : -1;
  const child = childOf(parent, index);
  const goesOn = next !== undefined && (isMap(child) || (isSeq(child) && typeof next === 'number'));
  return goesOn && child.items.length > 0 ? descend(child, path, depth + 1) : { parent, index, depth };
}

function canonical(data: Value): string {
  return JSON.stringify(data, (_, value: Value) =>
    isGroup(value) ? Object.fromEntries(entriesOf(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value,
  );
}

/**
 * Splices the text, and checks that it then means what is wanted. Where it does not, as with an alias that shares
 * the value, the text is first written out plainly, and as a last resort from the data alone.
 */
function edit(
  original: string,
  change: (data: Value) => Value,
  plan: (splicer: Splicer, root: Collection, wanted: Value) => Splice[],
): string {
  const lines = plainPunctuation(original.replaceAll('\r\n', '\n'));
  const expanded = read(lines);
  const wanted = change(expanded.toJS());
  const style = { json: isJson(lines), padding: /\{ \S/.test(lines) ? ' ' : '' };
  const print = (document: Document): string =>
    document.toString({ lineWidth: 0, flowCollectionPadding: !!style.padding });

  function attempt(text: string): string | undefined {
    const root =
      text === lines && !text.includes('&') ? expanded.contents : parseDocument(text, YAML_OPTIONS).contents;
    if (!isCollection(root)) return undefined;
    respellCase(root);
    const result = plan(new Splicer(text, style), root, wanted)
      .sort(([a], [b]) => b - a)
      .reduce((edited, [start, end, piece]) => edited.slice(0, start) + piece + edited.slice(end), text);
    try {
      const meaning = canonical(readData(result));
      // A new value may itself be read as another, as a typographic minus is.
      return meaning === canonical(wanted) || meaning === canonical(readData(rewrite())) ? result : undefined;
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  function rewrite(): string {
    if (style.json) return `${JSON.stringify(wanted, null, 2)}\n`;
    return print(new Document(wanted, { aliasDuplicateObjects: false }));
  }

  const result = attempt(lines) ?? attempt(print(expanded)) ?? rewrite();
  return original.includes('\r\n') ? result.replaceAll('\n', '\r\n') : result;
}
