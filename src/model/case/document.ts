import { type Document, isCollection, isMap, isNode, isScalar, isSeq } from 'yaml';
import { InputError, type Place } from '../errors.ts';
import { checkLimit, Totals } from '../limits.ts';
import { hasSplitFormula, rejoinFormulas } from './commas.ts';
import { Findings } from './findings.ts';
import { applyOverride, type OverriddenNodes } from './overrides.ts';
import { keyOf, type Path } from './path.ts';
import { respellCase } from './spelling.ts';
import { nameOfKey, pairAt, type Position, positionIn, readCaseYaml, sharedCaseYaml } from './yaml.ts';

export interface CaseOptions {
  /** Names the case in messages, and gives it its name if it has none. */
  file?: string;
  /** Each `PATH=VALUE`, such as `mesh.refine=4`, where VALUE is YAML. */
  overrides?: readonly string[];
}

export function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** The text of a case as plain data, with its overrides applied and the place of every value at hand. */
export class CaseDocument {
  readonly findings = new Findings((path, part) => this.placeOf(path, part));
  readonly data: Record<string, unknown>;
  private readonly original: string;
  private readonly document: Document;
  private readonly position: Position;
  private readonly overridden: OverriddenNodes = new Map();

  constructor(text: string, { file, overrides = [] }: CaseOptions) {
    this.original = text;
    checkLimit('overrides', overrides.length);
    const totals = new Totals();
    const placeAt = (line: number, column: number): Place => ({ ...(file && { file }), line, column });
    const shared = overrides.length === 0 ? sharedCaseYaml(text, placeAt) : undefined;
    // Overrides and rejoined formulas change the tree.
    const { document, lineCounter } =
      shared && !hasSplitFormula(shared.document.contents) ? shared : readCaseYaml(text, placeAt, totals);
    const position = positionIn(lineCounter, placeAt);
    this.document = document;
    this.position = position;
    if (!isMap(document.contents)) {
      throw new InputError({
        place: position(document.contents?.range?.[0] ?? 0),
        cause: document.contents
          ? 'This is not a case, which consists of keys with values.'
          : 'The case is empty.',
        fix: 'Write the keys mesh, geometry, fields and time, or start from an example.',
      });
    }
    for (const override of overrides) {
      try {
        applyOverride(document, override, this.overridden, totals);
        respellCase(document.contents);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        for (const { place, cause, fix } of error.diagnostics) this.findings.reportAt(place, cause, fix);
      }
    }
    this.data = this.toData(document.contents, []) as Record<string, unknown>;
  }

  /** With the overrides written in. JSON stays JSON. */
  text(): string {
    if (this.overridden.size === 0) return this.original;
    if (isJson(this.original)) return `${JSON.stringify(this.document.toJS(), null, 2)}\n`;
    return this.document.toString({ lineWidth: 0, flowCollectionPadding: false });
  }

  /** A single value stands at its own place; a group or list at its key; what is absent, at its nearest parent. */
  private placeOf(path: Path, part?: 'key'): Place {
    let node: unknown = this.document.contents;
    let shown = node;
    let override: Place | undefined;
    for (const [depth, step] of path.entries()) {
      const pair = pairAt(node, step);
      node = isSeq(node) ? node.items[Number(step)] : pair?.value;
      if (!pair && !node) break;
      const atKey = part === 'key' && depth === path.length - 1;
      shown = pair && (atKey || !isScalar(node)) ? pair.key : node;
      override = this.overridden.get(atKey && pair ? pair.key : node) ?? override;
    }
    return override ?? { ...this.position((isNode(shown) && shown.range?.[0]) || 0), key: keyOf(path) };
  }

  private toData(node: unknown, path: Path): unknown {
    if (!isCollection(node)) return isScalar(node) ? node.value : null;
    const rejoined = rejoinFormulas(node);
    const entry = (child: unknown, step: string | number): unknown => {
      const value = this.toData(child, [...path, step]);
      if (rejoined.has(child)) {
        this.findings.reportAlso(
          [...path, step],
          'Inside [ ] or { }, YAML splits this formula at its comma.',
          `Quote it: "${value}".`,
        );
      }
      return value;
    };
    if (!isMap(node)) return node.items.map(entry);

    const entries = new Map<string, unknown>();
    for (const { key, value } of node.items) {
      const name = nameOfKey(key);
      if (name === undefined) {
        this.findings.reportAlso(
          path,
          'One of the keys here is not a word.',
          'Write each entry as key: value.',
        );
      } else if (name === '__proto__') {
        this.findings.report(
          [...path, name],
          '"__proto__" cannot be used as a name.',
          'Choose another name.',
          'key',
        );
      } else {
        if (entries.has(name)) {
          const place = this.placeOf([...path, name], 'key');
          this.findings.reportAt(
            place,
            `The key "${name}" is given more than once.`,
            'Remove one of them, or merge them.',
          );
        }
        entries.set(name, entry(value, name));
      }
    }
    return Object.fromEntries(entries);
  }
}
