import { InputError } from '../errors.ts';
import {
  constant,
  constantValue,
  countOperations,
  type Expression,
  FUNCTIONS,
  substitute,
  variable,
} from '../formula/expression.ts';
import { KEYWORDS, type ParsedFormula, parseWithNames } from '../formula/parse.ts';
import { closest } from '../formula/suggest.ts';
import type { Inputs } from '../inputs.ts';
import type { Dimension, Formula } from '../problem.ts';
import type { Findings } from './findings.ts';
import type { Path } from './path.ts';
import type { Draft, Written } from './schema.ts';

const VARIABLES = ['x', 'y', 'z', 't'];

/** What a formula may depend on. Each kind allows all that the ones before it do. */
const KINDS = ['constant', 'time', 'space', 'fields'] as const;
export type Kind = (typeof KINDS)[number];

const ADVICE: Record<Exclude<Kind, 'fields'>, string> = {
  constant: 'Write a number, or a formula of constants.',
  time: 'Use only t and constants here.',
  space: 'Use only coordinates, t and constants here; fields may be named in a source only.',
};

interface Resolved {
  expression: Expression;
  /** Its variables and fields, each with the defined name whose formula names it, unless this one does. */
  uses: Map<string, string | undefined>;
}

/** Gives meaning to the names in a case's formulas. Faults go to `findings`, and the result is then undefined. */
export class Scope {
  readonly findings: Findings;
  /** Unknown until a mesh file or the snapshots are read. */
  readonly dimension: Dimension | undefined;
  /** Absent while the case's files are unread. */
  readonly inputs: Inputs | undefined;
  /** What was assumed, for the user to know. */
  readonly notes: string[] = [];
  private readonly definitions: Map<string, Written>;
  private readonly fields: Set<string>;
  private readonly resolved = new Map<string, Resolved | undefined>();
  private readonly pending: string[] = [];

  constructor(
    { define = {}, fields = {} }: Draft,
    findings: Findings,
    dimension: Dimension | undefined,
    inputs?: Inputs,
  ) {
    this.inputs = inputs;
    this.findings = findings;
    this.dimension = dimension;
    this.definitions = new Map(Object.entries(define));
    this.fields = new Set(Object.keys(fields));
    findings.checkLimit('definitions', this.definitions.size, ['define']);
    findings.checkLimit('fields', this.fields.size, ['fields']);
    for (const name of this.fields) this.checkName('fields', name);
    for (const name of this.definitions.keys()) this.checkName('define', name);
    for (const name of this.definitions.keys()) this.definition(name);
  }

  formula(path: Path, written: Written, kind: Kind = 'space'): Formula | undefined {
    const resolved = this.resolve(path, written);
    if (!resolved) return undefined;
    for (const [name, through] of resolved.uses) {
      const needed = name === 't' ? 'time' : VARIABLES.includes(name) ? 'space' : 'fields';
      if (kind === 'fields' || KINDS.indexOf(needed) <= KINDS.indexOf(kind)) continue;
      const what = needed === 'fields' ? `the field ${name}` : name;
      const how = through ? `, as it does through define.${through}` : '';
      return this.findings.report(path, `This cannot depend on ${what}${how}.`, ADVICE[kind]);
    }
    return { expression: resolved.expression, place: this.findings.placeOf(path) };
  }

  private checkName(section: 'define' | 'fields', name: string): void {
    const refuse = (cause: string, fix = 'Choose another name.'): void =>
      this.findings.report([section, name], cause, fix, 'key');
    if (!/^[\p{L}_][\p{L}\d_]*$/u.test(name)) {
      refuse(
        `"${name}" cannot be used as a name in formulas.`,
        'Start with a letter, and use only letters, digits and _.',
      );
    } else if ([...VARIABLES, 'pi', 'π', ...KEYWORDS].includes(name) || FUNCTIONS.has(name)) {
      refuse(`"${name}" already has a meaning in formulas.`);
    } else if (section === 'define' && this.fields.has(name)) {
      refuse(`"${name}" is both a defined name and a field.`, 'Rename one of them.');
    }
  }

  private definition(name: string): Resolved | undefined {
    if (this.resolved.has(name)) return this.resolved.get(name);
    const path = ['define', name];
    if (this.pending.includes(name)) {
      const cycle = [...this.pending.slice(this.pending.indexOf(name)), name].join(' -> ');
      return this.findings.report(
        path,
        `"${name}" is defined in terms of itself: ${cycle}.`,
        'Write one of these without the others.',
      );
    }
    this.pending.push(name);
    const resolved = this.resolve(path, this.definitions.get(name));
    this.pending.pop();
    this.resolved.set(name, resolved);
    return resolved;
  }

  private resolve(path: Path, written: Written): Resolved | undefined {
    const parsed = this.parse(path, written);
    if (!parsed) return undefined;
    const values = new Map<string, Expression>();
    const uses: Resolved['uses'] = new Map();
    for (const name of parsed.names) {
      const meaning = this.lookUp(path, name);
      if (!meaning) continue;
      values.set(name, meaning.expression);
      for (const [used, through] of meaning.uses)
        uses.set(used, used === name ? undefined : (through ?? name));
    }
    if (values.size < parsed.names.size) return undefined;

    const expression = substitute(parsed.expression, values);
    if (!Number.isFinite(constantValue(expression) ?? 0)) {
      return this.findings.report(
        path,
        'The formula has no finite value.',
        'Look for a division by zero, an overflow, or a root or logarithm of a negative number.',
      );
    }
    const operations = countOperations(expression);
    this.findings.checkLimit('formulaOperations', operations, path);
    this.findings.checkTotal('caseOperations', operations, path);
    return { expression, uses };
  }

  private parse(path: Path, written: Written): ParsedFormula | undefined {
    if (written === undefined || this.findings.isExcused(path)) return undefined;
    if (typeof written === 'number') return { expression: constant(written), names: new Set() };
    try {
      return parseWithNames(written);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return this.findings.report(path, error.diagnostics[0].cause, error.diagnostics[0].fix);
    }
  }

  private lookUp(path: Path, name: string): Resolved | undefined {
    if (this.definitions.has(name)) return this.definition(name);
    if (name === 'z' && this.dimension === 2) {
      return this.findings.reportAlso(
        path,
        'There is no z, because the mesh is two-dimensional.',
        'Use x and y only, or a three-dimensional mesh.',
      );
    }
    if (VARIABLES.includes(name) || this.fields.has(name)) {
      return { expression: variable(name), uses: new Map([[name, undefined]]) };
    }
    // The name may well stand in a section that could not be read.
    if (this.findings.isExcused(['define'])) return undefined;
    return this.findings.reportAlso(path, `The name "${name}" is not defined.`, this.adviceOn(name));
  }

  private adviceOn(name: string): string {
    if (FUNCTIONS.has(name)) return `It is a function: write ${name}(...).`;
    if (name === 'e') return 'Write exp(a) for a power of e.';
    const guess = closest(name, [...this.definitions.keys(), ...this.fields, 'pi', ...VARIABLES]);
    return guess
      ? `Did you mean "${guess}"? Otherwise add it under define.`
      : 'Add it under define, or correct it.';
  }
}
