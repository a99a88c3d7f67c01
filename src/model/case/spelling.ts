import { isMap, isScalar, isSeq } from 'yaml';
import { z } from 'zod';
import type { Path } from './path.ts';
import { caseSchema } from './schema.ts';

type Schema = z.core.$ZodType;

/** What a schema accepts, without its wrappers. */
function alternatives(schema?: Schema): Schema[] {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault) return alternatives(schema.unwrap());
  if (schema instanceof z.ZodUnion) return schema.options.flatMap(alternatives);
  return schema ? [schema] : [];
}

function inAnyCase(word: string, choices: string[]): string | undefined {
  const lower = word.normalize('NFKC').toLowerCase();
  return choices.find((choice) => choice.toLowerCase() === lower);
}

/** A key or position as the format spells it, and the schema of its value. Names that users choose keep their case. */
function step(schema: Schema | undefined, part: string | number): [string | number, Schema | undefined] {
  for (const option of alternatives(schema)) {
    if (typeof part === 'number') {
      if (option instanceof z.ZodArray) return [part, option.element];
    } else if (option instanceof z.ZodRecord) return [part, option.valueType];
    else if (option instanceof z.ZodObject) {
      const key = inAnyCase(part, Object.keys(option.shape));
      if (key) return [key, option.shape[key]];
    }
  }
  return [part, undefined];
}

export function respellPath(path: Path): Path {
  let schema: Schema | undefined = caseSchema;
  return path.map((part) => {
    const [spelt, inner] = step(schema, part);
    schema = inner;
    return spelt;
  });
}

/** Gives the keys and choices of a case the letter case of the format, and its numbers a plain minus. */
export function respellCase(root: unknown): void {
  respell(root, caseSchema);
}

function respell(node: unknown, schema?: Schema): void {
  if (!schema) return;
  if (isSeq(node)) node.items.forEach((item, index) => respell(item, step(schema, index)[1]));
  else if (isMap(node)) {
    for (const { key, value } of node.items) {
      if (!isScalar(key) || typeof key.value !== 'string') continue;
      const [spelt, inner] = step(schema, key.value);
      key.value = spelt;
      respell(value, inner);
    }
  } else if (isScalar(node) && typeof node.value === 'string') node.value = valueOf(node.value, schema);
}

function valueOf(text: string, schema: Schema): string | number {
  for (const option of alternatives(schema)) {
    if (option instanceof z.ZodEnum) return inAnyCase(text, option.options.map(String)) ?? text;
    if (option instanceof z.ZodNumber && /[–−]/.test(text)) {
      const number = Number(text.replace(/[–−]/g, '-'));
      if (Number.isFinite(number)) return number;
    }
  }
  return text;
}
