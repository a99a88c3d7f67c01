import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  LineCounter,
  type Node,
  parseDocument,
  visit,
} from 'yaml';
import { InputError, type Place } from '../errors.ts';
import { respellCase } from './spelling.ts';
import { plainPunctuation } from './typography.ts';

const MAX_CHARACTERS = 1_000_000;
const MAX_NODES = 50_000;
const MAX_LEVELS = 20;

const FIXES = new Map([
  ['TAB_AS_INDENT', 'Indent with spaces.'],
  ['MULTIPLE_DOCS', 'Keep one case in a file, and remove the "---" line.'],
  ['TAG_RESOLVE_FAILED', 'Put quotes around text that starts with "!".'],
]);
const GENERAL_FIX =
  'Check the indentation, the brackets and the space after each colon, and put quotes around a formula that YAML misreads.';

export type Position = (offset: number) => Place;

function sentence(text: string): string {
  return text.endsWith('.') ? text : `${text}.`;
}

/** Reads YAML or JSON into a tree without aliases. `placeAt` turns a line and a column into a place. */
export function readYaml(
  text: string,
  placeAt: (line: number, column: number) => Place,
): { document: Document; position: Position } {
  if (text.length > MAX_CHARACTERS) {
    throw new InputError({
      place: placeAt(1, 1),
      cause: `The case has ${text.length} characters, and the limit is ${MAX_CHARACTERS}.`,
      fix: 'Check that this is the file that describes the simulation.',
    });
  }
  const lineCounter = new LineCounter();
  // The core schema holds even under a YAML 1.1 directive, which would turn the coordinate y into true.
  const document = parseDocument(plainPunctuation(text), {
    lineCounter,
    schema: 'core',
    resolveKnownTags: false,
    uniqueKeys: false,
    prettyErrors: false,
  });
  const position: Position = (offset) => {
    const { line, col } = lineCounter.linePos(offset);
    return placeAt(line, col);
  };

  // Later syntax errors mostly follow from the first.
  const error = document.errors[0] ?? document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
  if (error) {
    const reason = error.code === 'MULTIPLE_DOCS' ? 'A second document starts here' : error.message;
    throw new InputError({
      place: position(error.pos[0]),
      cause: `This cannot be read as YAML or JSON. ${sentence(reason)}`,
      fix: FIXES.get(error.code) ?? GENERAL_FIX,
    });
  }
  expandAliases(document, position);
  return { document, position };
}

/** As `readYaml`, for a whole case, whose keys and choices may be in any letter case. */
export function readCaseYaml(...source: Parameters<typeof readYaml>): ReturnType<typeof readYaml> {
  const result = readYaml(...source);
  respellCase(result.document.contents);
  return result;
}

/** The tree of a case as it is written, aliases and faults included, to find things in its text. */
export function outlineOf(text: string): Document {
  const document = parseDocument(plainPunctuation(text), { schema: 'core', uniqueKeys: false });
  respellCase(document.contents);
  return document;
}

/** Copies stand in for aliases, so that an override changes one key only. */
function expandAliases(document: Document, position: Position): void {
  const anchors = new Map<string, Node>();
  let count = 0;
  visit(document, {
    Node(_, node, ancestors) {
      const refuse = (cause: string, fix: string): never => {
        throw new InputError({ place: position(node.range?.[0] ?? 0), cause, fix });
      };
      if (++count > MAX_NODES) {
        refuse(
          `With its aliases written out, the case has more than ${MAX_NODES} entries.`,
          'Use fewer aliases and entries.',
        );
      }
      if (ancestors.filter(isNode).length > MAX_LEVELS) {
        refuse(`The case nests more than ${MAX_LEVELS} levels.`, 'Check the brackets and the indentation.');
      }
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

export function nameOfKey(key: unknown): string | undefined {
  return isScalar(key) && key.value !== null ? String(key.value) : undefined;
}

export function pairAt(node: unknown, key: string | number): { key: unknown; value: unknown } | undefined {
  return isMap(node) ? node.items.findLast((pair) => nameOfKey(pair.key) === String(key)) : undefined;
}
