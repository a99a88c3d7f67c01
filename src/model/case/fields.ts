import { constant } from '../formula/expression.ts';
import type { BoundaryRule, Field } from '../problem.ts';
import type { Path } from './path.ts';
import { DEFAULTS, type Draft, type FieldDraft, type RuleDraft } from './schema.ts';
import type { Scope } from './scope.ts';
import { reportMissing } from './structure.ts';
import { readCoefficient } from './values.ts';

export function readFields(scope: Scope, fields: Draft['fields']): Field[] {
  const entries = Object.entries(fields ?? {});
  if (entries.length === 0)
    scope.findings.report(['fields'], 'There is no field to solve for.', 'Add one, as in u: {initial: 1}.');
  return entries.flatMap(([name, field]) => (field && readField(scope, name, field)) ?? []);
}

function readField(scope: Scope, name: string, field: FieldDraft): Field | undefined {
  const { findings } = scope;
  const path = ['fields', name];
  const isGiven = (key: keyof FieldDraft): boolean =>
    field[key] !== undefined || findings.isExcused([...path, key]);

  const diffusivity = readCoefficient(
    scope,
    [...path, 'diffusivity'],
    field.diffusivity ?? DEFAULTS.diffusivity,
  );
  const exact = scope.formula([...path, 'exact'], field.exact);
  const initial = scope.formula([...path, 'initial'], field.initial) ?? exact;
  const source = scope.formula([...path, 'source'], field.source, 'fields');
  const boundary = readRules(scope, [...path, 'boundary'], field.boundary, isGiven('exact'));
  const walls = readRules(scope, [...path, 'walls'], field.walls, isGiven('exact'));
  if (!isGiven('initial') && !isGiven('exact')) {
    findings.report(
      path,
      `The field ${name} has no starting value.`,
      'Give it initial, or an exact solution.',
    );
  }
  return (
    diffusivity &&
    initial && { name, place: findings.placeOf(path), diffusivity, initial, source, exact, boundary, walls }
  );
}

function readRules(
  scope: Scope,
  path: Path,
  rules: FieldDraft['boundary'],
  hasExact: boolean,
): BoundaryRule[] {
  if (!Array.isArray(rules))
    return [rules && readRule(scope, path, rules, hasExact)].filter((rule) => !!rule);
  const { findings } = scope;
  findings.checkLimit('rules', rules.length, path);
  const catchAll = rules.findIndex(
    (rule, i) => rule && rule.where === undefined && !findings.isExcused([...path, i, 'where']),
  );
  if (catchAll >= 0 && catchAll < rules.length - 1) {
    findings.reportAlso(
      [...path, catchAll + 1],
      'This rule can never apply, because the one before it holds everywhere.',
      'Give that one a where, or put it last.',
    );
  }
  return rules.flatMap((rule, i) => (rule && readRule(scope, [...path, i], rule, hasExact)) ?? []);
}

function readRule(scope: Scope, path: Path, rule: RuleDraft, hasExact: boolean): BoundaryRule | undefined {
  const { findings } = scope;
  const { type } = rule;
  const place = findings.placeOf(path);
  const where = scope.formula([...path, 'where'], rule.where);
  const coefficient = readCoefficient(scope, [...path, 'coefficient'], rule.coefficient);
  const value =
    scope.formula([...path, 'value'], rule.value) ??
    (hasExact ? undefined : { expression: constant(0), place });
  if (!type) return undefined;

  if (type === 'dirichlet' && rule.value === undefined && !hasExact) {
    findings.report(
      [...path, 'value'],
      'The Dirichlet rule has no value.',
      'Add value, or give the field an exact solution.',
    );
  }
  if (type === 'robin') {
    if (rule.coefficient === undefined) reportMissing([...path, 'coefficient'], findings);
    return coefficient && { type, where, value, coefficient, place };
  }
  if (rule.coefficient !== undefined) {
    findings.report(
      [...path, 'coefficient'],
      `A ${type} rule has no coefficient.`,
      'Remove it, or make the type robin.',
      'key',
    );
  }
  return { type, where, value, place };
}
