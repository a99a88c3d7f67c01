import { isMap, parseDocument } from 'yaml';
import {
  deleteValue,
  insertValue,
  type Path,
  readData,
  setValue,
  type Value,
  valueAt,
} from '../../../../model/case/edit.ts';
import { readText } from '../../reading.ts';

/** `path` leads to a field's `boundary` or `walls`, which holds one rule or a list of them. */
export function rulePaths(data: Value, path: Path): Path[] {
  const rules = valueAt(data, path);
  if (Array.isArray(rules)) return rules.map((_, index) => [...path, index]);
  return rules === undefined ? [] : [path];
}

/** Makes a single rule the only entry of a list. A rule on lines of its own keeps their comments. */
function asList(text: string, path: Path): string {
  const rule = valueAt(readData(text), path)!;
  if (Array.isArray(rule)) return text;
  const node = parseDocument(text).getIn(path, true);
  if (isMap(node) && !node.flow && node.range) {
    const [start, end] = node.range;
    const listed = `${text.slice(0, start)}- ${text.slice(start, end).replace(/\n(?=.)/g, '\n  ')}${text.slice(end)}`;
    if (JSON.stringify(valueAt(readText(listed).data, path)) === JSON.stringify([rule])) return listed;
  }
  return setValue(text, path, [rule]);
}

/** A rule that holds everywhere must stay last, so the new one goes before it, with the condition `where`. */
export function addRule(text: string, path: Path, where: string): string {
  const data = readData(text);
  const hasExact = valueAt(data, [...path.slice(0, -1), 'exact']) !== undefined;
  const rule = { type: 'dirichlet', value: hasExact ? undefined : 0 };
  const rules = rulePaths(data, path);
  if (rules.length === 0) return setValue(text, path, rule);
  const isCovered = valueAt(data, [...rules.at(-1)!, 'where']) === undefined;
  const index = isCovered ? rules.length - 1 : rules.length;
  return insertValue(asList(text, path), [...path, index], isCovered ? { ...rule, where } : rule);
}

export function removeRule(text: string, path: Path, index: number): string {
  return deleteValue(text, rulePaths(readData(text), path).length > 1 ? [...path, index] : path);
}

/** Adds what the type needs, and removes what it does not allow. */
export function setRuleType(text: string, rule: Path, type: Value | undefined): string {
  const data = readData(text);
  const [value, coefficient, exact] = [
    [...rule, 'value'],
    [...rule, 'coefficient'],
    [...rule.slice(0, 2), 'exact'],
  ];
  const has = (path: Path): boolean => valueAt(data, path) !== undefined;
  text = setValue(text, [...rule, 'type'], type);
  if (type === 'dirichlet' && !has(value) && !has(exact)) text = setValue(text, value, 0);
  if (type !== 'robin') return deleteValue(text, coefficient);
  return has(coefficient) ? text : setValue(text, coefficient, 1);
}
