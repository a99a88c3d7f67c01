import {
  type Document,
  isCollection,
  isMap,
  isNode,
  isScalar,
  isSeq,
  type Node,
  Pair,
  Scalar,
  YAMLMap,
  YAMLSeq,
} from 'yaml';
import { InputError, type Place } from '../errors.ts';
import type { Totals } from '../limits.ts';
import { keyOf, pathOf } from './path.ts';
import { respellPath } from './spelling.ts';
import { pairAt, readYaml } from './yaml.ts';

/** The nodes that overrides brought in, each with the place that names its override. */
export type OverriddenNodes = Map<unknown, Place>;

const MAX_PATH_LENGTH = 10;
/** Characters of an override that a message repeats. */
const SHOWN = 200;

/** Applies `PATH=VALUE` to the document, creating the parents that are missing. */
export function applyOverride(
  document: Document,
  override: string,
  overridden: OverriddenNodes,
  totals: Totals,
): void {
  const place = { key: `--set ${override.length > SHOWN ? `${override.slice(0, SHOWN)}...` : override}` };
  function refuse(cause: string, fix: string): never {
    throw new InputError({ place, cause, fix });
  }
  function marked<T extends Node>(node: T): T {
    overridden.set(node, place);
    return node;
  }

  const [, key = '', text = ''] = /^([^=]*)=(.*)$/s.exec(override) ?? [];
  const written = pathOf(key.trim());
  if (!written || written.length > MAX_PATH_LENGTH)
    refuse('This is not of the form PATH=VALUE.', 'Write it like mesh.refine=4 or velocity[0]=1.');
  const path = respellPath(written);
  const value = readYaml(text.trim(), () => place, totals).document.contents;
  if (!value) refuse('The value is missing.', 'Write it after the "=".');

  let parent: unknown = document.contents;
  for (const [depth, part] of path.entries()) {
    const parentKey = keyOf(path.slice(0, depth));
    const old = isSeq(parent) ? parent.items[Number(part)] : pairAt(parent, part)?.value;
    const isEmpty = !old || (isScalar(old) && old.value === null);
    if (depth < path.length - 1 && !isEmpty) {
      if (!isCollection(old)) {
        const oldKey = keyOf(path.slice(0, depth + 1));
        refuse(`${oldKey} is a single value, with nothing inside it.`, `Set ${oldKey} as a whole.`);
      }
      parent = old;
      continue;
    }

    const child = marked(
      depth === path.length - 1 ? value : typeof path[depth + 1] === 'number' ? new YAMLSeq() : new YAMLMap(),
    );
    if (isNode(old)) Object.assign(child, { comment: old.comment, commentBefore: old.commentBefore });
    if (isSeq(parent)) {
      if (typeof part !== 'number' || part > parent.items.length) {
        refuse(
          `${parentKey} is a list of ${parent.items.length}, and has no entry ${part}.`,
          `Count its entries from 0, or set ${parentKey} as a whole.`,
        );
      }
      // A list that grows may now have the wrong length, which is this override's doing.
      if (part === parent.items.length) marked(parent);
      parent.items[part] = child;
    } else if (isMap(parent)) {
      const pair = pairAt(parent, part);
      if (pair) pair.value = child;
      else parent.items.push(new Pair(marked(new Scalar(String(part))), child));
    }
    parent = child;
  }
}
