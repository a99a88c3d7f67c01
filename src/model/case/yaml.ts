import { Document, isMap, isScalar, LineCounter, parseDocument } from 'yaml';
import { InputError, type Place } from '../errors.ts';
import { Totals } from '../limits.ts';
import { excessOfText } from './bulk.ts';
import { expandAliases } from './expansion.ts';
import { respellCase } from './spelling.ts';
import { plainPunctuation } from './typography.ts';
import { YAML_OPTIONS } from './yamlOptions.ts';

const FIXES = new Map([
  ['TAB_AS_INDENT', 'Indent with spaces.'],
  ['MULTIPLE_DOCS', 'Keep one case in a file, and remove the "---" line.'],
  ['TAG_RESOLVE_FAILED', 'Put quotes around text that starts with "!".'],
]);
const GENERAL_FIX =
  'Check the indentation, the brackets and the space after each colon, and put quotes around a formula that YAML misreads.';

export type Position = (offset: number) => Place;
type PlaceAt = (line: number, column: number) => Place;

export interface Reading {
  document: Document;
  lineCounter: LineCounter;
}

/** A keystroke, a drag or an import reads one text several times, and parsing is most of that work. */
const recent = new Map<string, Reading>();
const MOST_RECENT = 4;

export function positionIn(lineCounter: LineCounter, placeAt: PlaceAt): Position {
  return (offset) => {
    const { line, col } = lineCounter.linePos(offset);
    return placeAt(line, col);
  };
}

function sentence(text: string): string {
  return text.endsWith('.') ? text : `${text}.`;
}

/** Reads YAML or JSON into a tree without aliases. `placeAt` turns a line and a column into a place. Texts that make one case share their `totals`. */
export function readYaml(text: string, placeAt: PlaceAt, totals = new Totals()): Reading {
  const excess = excessOfText(text);
  if (excess) throw new InputError({ place: placeAt(1, 1), ...excess });
  const lineCounter = new LineCounter();
  const document = parseDocument(plainPunctuation(text), { ...YAML_OPTIONS, lineCounter });
  const position = positionIn(lineCounter, placeAt);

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
  expandAliases(document, position, totals);
  return { document, lineCounter };
}

/** As `readYaml`, for a whole case, whose keys and choices may be in any letter case. */
export function readCaseYaml(...source: Parameters<typeof readYaml>): Reading {
  const result = readYaml(...source);
  respellCase(result.document.contents);
  return result;
}

/** As `readCaseYaml`, but the tree is shared, and must not be changed. */
export function sharedCaseYaml(text: string, placeAt: PlaceAt): Reading {
  const reading = recent.get(text) ?? readCaseYaml(text, placeAt);
  recent.delete(text);
  recent.set(text, reading);
  if (recent.size > MOST_RECENT) recent.delete([...recent.keys()][0]);
  return reading;
}

/**
 * The tree of a case as it is written, aliases and faults included, to find things in its text. Empty past the limits.
 * It must not be changed.
 */
export function outlineOf(text: string): Document {
  const known = recent.get(text);
  // Without anchors, reading has expanded nothing.
  if (known && !text.includes('&')) return known.document;
  if (excessOfText(text)) return new Document();
  const document = parseDocument(plainPunctuation(text), YAML_OPTIONS);
  respellCase(document.contents);
  return document;
}

export function nameOfKey(key: unknown): string | undefined {
  return isScalar(key) && key.value !== null ? String(key.value) : undefined;
}

export function pairAt(node: unknown, key: string | number): { key: unknown; value: unknown } | undefined {
  return isMap(node) ? node.items.findLast((pair) => nameOfKey(pair.key) === String(key)) : undefined;
}
