import { type Document, isAlias, isNode, isScalar, type Node, visit } from 'yaml';
import { InputError, type Place } from '../errors.ts';
import { excessOf, type Totals } from '../limits.ts';

/** Copies stand in for aliases, so that an override changes one key only. Refuses a tree that grows past the limits. */
export function expandAliases(document: Document, position: (offset: number) => Place, totals: Totals): void {
  const anchors = new Map<string, Node>();
  visit(document, {
    Node(_, node, ancestors) {
      const refuse = (cause: string, fix: string): never => {
        throw new InputError({ place: position(node.range?.[0] ?? 0), cause, fix });
      };
      const characters = isScalar(node) ? (node.source?.length ?? 0) : 0;
      const excess =
        excessOf('expandedEntries', totals.add('expandedEntries', 1)) ??
        excessOf('expandedCharacters', totals.add('expandedCharacters', characters)) ??
        excessOf('caseLevels', ancestors.filter(isNode).length);
      if (excess) refuse(excess.cause, excess.fix);
      if (!isAlias(node)) {
        if (node.anchor) anchors.set(node.anchor, node);
        node.anchor = undefined;
        return undefined;
      }
      const target =
        anchors.get(node.source) ??
        refuse(
          `YAML reads *${node.source} as an alias, but there is no anchor &${node.source} before it.`,
          'Add the anchor, or put quotes around the value.',
        );
      if (ancestors.includes(target))
        refuse(`The alias *${node.source} stands inside its own anchor.`, 'Write the value out.');
      return Object.assign(target.clone() as Node, {
        comment: node.comment,
        commentBefore: node.commentBefore,
      });
    },
  });
}
