import { type Path, type Value, valueAt } from '../../../model/case/edit.ts';
import type { Kind } from '../../../model/case/scope.ts';
import { entriesOf, isGroup } from '../../../model/case/write.ts';
import { constantValue, type Expression, FUNCTIONS, substitute } from '../../../model/formula/expression.ts';
import { parseWithNames } from '../../../model/formula/parse.ts';
import { tryReading } from '../reading.ts';

/** A name that a formula may use. */
export interface Word {
  name: string;
  role: 'defined' | 'field' | 'variable' | 'function';
  meaning: string;
}

const ARGUMENTS = new Map([
  ['atan2', 'y, x'],
  ['if', 'condition, a, b'],
]);

const FUNCTION_WORDS = [...FUNCTIONS].map(([name, { least, most }]): Word => {
  const usual = ['a', 'b'].slice(0, least).join(', ') + (most > least ? ', …' : '');
  return { name, role: 'function', meaning: `${name}(${ARGUMENTS.get(name) ?? usual})` };
});

export function entriesAt(data: Value, path: Path): [string, Value][] {
  const group = valueAt(data, path);
  return isGroup(group) ? entriesOf(group) : [];
}

/** What the formula at this place in a case may depend on. */
export function kindAt(path: Path): Kind {
  const [section] = path;
  if (section === 'define') return 'fields';
  if (section === 'fields') return path[2] === 'source' ? 'fields' : 'space';
  if (section === 'velocity' || path.includes('levelSet')) return 'space';
  const isMotion =
    path.includes('motion') && !['keyframes', 'pivot', 'axis'].some((key) => path.includes(key));
  return section === 'probes' || isMotion ? 'time' : 'constant';
}

export function wordsFor(data: Value, kind: Kind, dimension: number): Word[] {
  const word = (name: string, role: Word['role'], meaning: string): Word => ({ name, role, meaning });
  const axes = kind === 'space' || kind === 'fields' ? [...'xyz'.slice(0, dimension)] : [];
  return [
    ...entriesAt(data, ['define']).map(([name, formula]) => word(name, 'defined', `= ${formula}`)),
    ...(kind === 'fields' ? entriesAt(data, ['fields']).map(([name]) => word(name, 'field', 'field')) : []),
    ...axes.map((axis) => word(axis, 'variable', 'coordinate')),
    ...(kind === 'constant' ? [] : [word('t', 'variable', 'time')]),
    word('pi', 'variable', '3.14159…'),
    ...FUNCTION_WORDS,
  ];
}

/** The value of a formula of numbers and the case's defined names; undefined if it has none or is at fault. */
export function constantOf(written: Value | undefined, data: Value): number | undefined {
  const definitions = new Map(entriesAt(data, ['define']));
  const resolved = new Map<string, Expression | undefined>();

  function resolve(formula: Value | undefined): Expression | undefined {
    if (typeof formula !== 'string' && typeof formula !== 'number') return undefined;
    const parsed = tryReading(() => parseWithNames(String(formula))).result;
    const values = new Map<string, Expression>();
    for (const name of parsed?.names ?? []) {
      // It is set before it is resolved, so that a cycle ends.
      if (!resolved.has(name)) resolved.set(name, undefined).set(name, resolve(definitions.get(name)));
      const value = resolved.get(name);
      if (!value) return undefined;
      values.set(name, value);
    }
    return parsed && substitute(parsed.expression, values);
  }

  const expression = resolve(written);
  const value = expression && constantValue(expression);
  return Number.isFinite(value) ? value : undefined;
}

/** A name in a formula. The exponent of `1e5` is none. */
export const NAME = /(?<![\p{L}\d_.])[\p{L}_][\p{L}\d_]*/gu;
