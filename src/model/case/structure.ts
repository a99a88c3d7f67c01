import type { z } from 'zod';
import { closest } from '../formula/suggest.ts';
import type { Findings } from './findings.ts';
import { KEYS, keysBelow } from './keys.ts';
import { keyOf, type Path, valueIn } from './path.ts';
import { caseSchema, type Draft } from './schema.ts';

type Issue = z.core.$ZodIssue;
type Container = Record<string | number, unknown>;

const LIST_EXAMPLES = new Map([
  ['shapes', '[{type: circle, center: [0, 0], radius: 1}]'],
  ['keyframes', '[{t: 0}, {t: 1, translate: [1, 0]}]'],
  ['times', '[0, 0.5, 2]'],
  ['points', '[[0, 0], [1, 0], [0, 1]]'],
]);

/** Checks keys and the kinds of their values against the schema, and removes from `data` what fails. */
export function checkStructure(data: Container, findings: Findings): Draft {
  const issues = (caseSchema.safeParse(data).error?.issues ?? []).flatMap(withinUnion);
  // Unknown keys go first, because one that is misspelt explains why another is missing.
  for (const issue of issues) {
    if (issue.code !== 'unrecognized_keys') continue;
    for (const key of issue.keys) reportUnknownKey(issue.path as Path, key, data, findings);
  }
  for (const issue of issues) {
    if (issue.code === 'unrecognized_keys') continue;
    const path = issue.path as Path;
    const value = valueIn(data, path);
    if (value === undefined) reportMissing(path, findings);
    else findings.report(path, ...describeMismatch(issue, value));
    const parent = valueIn(data, path.slice(0, -1)) as Container | undefined;
    if (parent) parent[path[path.length - 1]] = undefined;
  }
  return data;
}

export function reportMissing(path: Path, findings: Findings): undefined {
  const name = path.at(-1);
  const description = keysBelow(path.slice(0, -1)).find((key) => key.path.at(-1) === name)?.description;
  findings.report(path, `The key "${name}" is missing.`, `Add it. ${description}`);
}

/** Of a union's alternatives, takes the issues of the one that has the right kind at least. */
function withinUnion(issue: Issue): Issue[] {
  if (issue.code !== 'invalid_union') return [issue];
  const meant = issue.errors.find(
    (issues) => !issues.some(({ code, path }) => code === 'invalid_type' && path.length === 0),
  );
  return (
    meant?.flatMap((inner) => withinUnion({ ...inner, path: [...issue.path, ...inner.path] })) ?? [issue]
  );
}

function reportUnknownKey(parent: Path, key: string, data: unknown, findings: Findings): void {
  const path = [...parent, key];
  const siblings = keysBelow(parent).map((sibling) => sibling.path[sibling.path.length - 1]);
  const homes = homesOf(key, parent);
  const guess = closest(key, siblings);
  const meant = homes.length > 0 ? homes : guess ? [[...parent, guess]] : [];
  for (const other of meant) if (valueIn(data, other) === undefined) findings.excuse(other);

  let fix = `The keys here are ${siblings.join(', ')}.`;
  if (homes.length > 0) fix = `Move it to ${homes.map(keyOf).join(' or ')}, and check the indentation.`;
  else if (guess) fix = `Did you mean "${guess}"?`;
  else if (/^\d/.test(key)) fix = `If this is part of a number, write decimals with a point. ${fix}`;
  else if (key.includes(':')) fix = 'Put a space after the colon.';
  const where = parent.length > 0 ? `in ${keyOf(parent)}` : 'at the top of a case';
  findings.report(path, `There is no key "${key}" ${where}.`, fix, 'key');
}

/** Where else the key may stand. Shapes share many names with the rest, so only keys on the same side count. */
function homesOf(key: string, parent: Path): Path[] {
  const inShape = (path: Path): boolean => path[1] === 'shapes' && path[0] === 'geometry';
  const homes = KEYS.map(({ path }) => path).filter((path) => path.at(-1) === key);
  const near = homes.filter((path) => inShape(path.slice(0, -1)) === inShape(parent));
  return near.length > 0 ? near : homes;
}

function describeValue(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object') return 'a group of keys';
  return typeof value === 'string' ? `"${value.slice(0, 40)}"` : String(value);
}

function describeMismatch(issue: Issue, value: unknown): [cause: string, fix: string] {
  const path = issue.path as Path;
  if (value === null) return ['There is no value here.', 'Give one, or remove the key.'];
  if (typeof value === 'number' && !Number.isFinite(value))
    return [`${value} is not a finite number.`, 'Write a finite number.'];
  const found = describeValue(value);
  if (issue.code === 'invalid_value') {
    const choices = issue.values.map(String);
    const guess = closest(String(value), choices);
    return [
      `The choices are ${choices.join(', ')}, and not ${found}.`,
      guess ? `Did you mean "${guess}"?` : 'Write one of them.',
    ];
  }
  const [expected, fix] = expectation(issue.code === 'invalid_type' ? issue.expected : undefined, path);
  return [`This must be ${expected}, not ${found}.`, fix];
}

function expectation(kind: string | undefined, path: Path): [expected: string, fix: string] {
  const keys = keysBelow(path).map((key) => key.path.at(-1));
  if (path.at(-1) === 'files')
    return ['a path, a pattern or a list of them', 'Write it like masks/*.tif or [a.png, b.png].'];
  if (kind === 'boolean') return ['true or false', 'Write one of them, without quotes.'];
  const example = LIST_EXAMPLES.get(String(path.at(-1)));
  if (kind === 'array')
    return ['a list', example ? `Write it like ${example}.` : 'Write one entry for each axis, as in [1, 0].'];
  if (kind === 'record')
    return ['a group of named entries', 'Write each as name: value, on an indented line of its own.'];
  if (keys.length > 0)
    return ['a group of keys', `Write {${keys[0]}: ...}. The keys here are ${keys.join(', ')}.`];
  if (
    kind === 'string' ||
    path[0] === 'name' ||
    (path[1] === 'shapes' && path[3] === 'name') ||
    path[0] === 'description'
  )
    return ['text', 'Put quotes around it.'];
  return ['a number or a formula', 'Write a single value, and group with round brackets only.'];
}
