import { isPair, isScalar, type Scalar, type YAMLMap, type YAMLSeq } from 'yaml';

function plain(node: unknown): Scalar | undefined {
  return isScalar(node) && node.type === 'PLAIN' ? node : undefined;
}

function openBrackets(text: string): number {
  return text.split('(').length - text.split(')').length;
}

/** In a flow map, what follows the comma has become a key without a value. */
function pieceOf(item: unknown): Scalar | undefined {
  if (!isPair(item)) return plain(item);
  return item.value === null ? plain(item.key) : undefined;
}

/**
 * In `[max(x, y), 0]` or `{value: max(x, y)}`, YAML takes the formula's comma for its own. Joins the pieces again,
 * so that the rest of the case can be checked, and returns the formulas that had been split.
 */
export function rejoinFormulas(collection: YAMLMap | YAMLSeq): Set<unknown> {
  const rejoined = new Set<unknown>();
  const items: unknown[] = collection.items;
  for (let i = 0; collection.flow && i < items.length; i++) {
    const item = items[i];
    const first = plain(isPair(item) ? item.value : item);
    if (typeof first?.value !== 'string') continue;
    const pieces = [first.value];
    let open = openBrackets(first.value);
    while (open > 0) {
      const piece = pieceOf(items[i + pieces.length])?.source;
      if (piece === undefined) break;
      pieces.push(piece);
      open += openBrackets(piece);
    }
    if (open > 0) {
      i += pieces.length - 1;
    } else if (pieces.length > 1) {
      first.value = pieces.join(', ');
      items.splice(i + 1, pieces.length - 1);
      rejoined.add(first);
    }
  }
  return rejoined;
}
