import { isCollection, isPair, isScalar, type Scalar, type YAMLMap, type YAMLSeq } from 'yaml';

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

interface Split {
  /** Of the first piece, in its collection. */
  index: number;
  first: Scalar;
  pieces: string[];
}

/** In `[max(x, y), 0]` or `{value: max(x, y)}`, YAML takes the formula's comma for its own. */
function splitsIn({ flow, items }: YAMLMap | YAMLSeq): Split[] {
  const splits: Split[] = [];
  for (let index = 0; flow && index < items.length; index++) {
    const item = items[index];
    const first = plain(isPair(item) ? item.value : item);
    if (typeof first?.value !== 'string') continue;
    const pieces = [first.value];
    let open = openBrackets(first.value);
    while (open > 0) {
      const piece = pieceOf(items[index + pieces.length])?.source;
      if (piece === undefined) break;
      pieces.push(piece);
      open += openBrackets(piece);
    }
    if (open <= 0 && pieces.length > 1) splits.push({ index, first, pieces });
    index += pieces.length - 1;
  }
  return splits;
}

export function hasSplitFormula(node: unknown): boolean {
  if (isPair(node)) return hasSplitFormula(node.value);
  return isCollection(node) && (splitsIn(node).length > 0 || node.items.some(hasSplitFormula));
}

/** Joins the pieces again, so that the rest of the case can be checked, and returns the formulas that had been split. */
export function rejoinFormulas(collection: YAMLMap | YAMLSeq): Set<unknown> {
  const splits = splitsIn(collection);
  for (const { index, first, pieces } of splits.toReversed()) {
    first.value = pieces.join(', ');
    collection.items.splice(index + 1, pieces.length - 1);
  }
  return new Set(splits.map(({ first }) => first));
}
