/** What the case format says about the key at a path. */
import { z } from 'zod';
import type { Path, Value } from '../../model/case/edit.ts';
import { caseSchema } from '../../model/case/schema.ts';

type Schema = z.core.$ZodType;

/** The kinds of value that may stand here. */
function alternativesOf(schema: Schema): Schema[] {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault)
    return alternativesOf(schema.unwrap());
  return schema instanceof z.ZodUnion ? schema.options.flatMap(alternativesOf) : [schema];
}

function childOf(schema: Schema, part: Path[number]): Schema[] {
  if (typeof part === 'number') return schema instanceof z.ZodArray ? [schema.element] : [];
  if (schema instanceof z.ZodRecord) return [schema.valueType];
  return schema instanceof z.ZodObject && Object.hasOwn(schema.shape, part) ? [schema.shape[part]] : [];
}

function schemaAt(path: Path): Schema | undefined {
  return path.reduce<Schema | undefined>(
    (schema, part) => schema && alternativesOf(schema).flatMap((kind) => childOf(kind, part))[0],
    caseSchema,
  );
}

function kindsAt(path: Path): Schema[] {
  const schema = schemaAt(path);
  return schema ? alternativesOf(schema) : [];
}

/** An entry of a list, or one that the user names, is explained by its parent. */
export function describeKey(path: Path): string | undefined {
  const schema = path.length > 0 && schemaAt(path);
  return schema ? ((schema as z.ZodType).description ?? describeKey(path.slice(0, -1))) : undefined;
}

export function defaultOf(path: Path): Value | undefined {
  const schema = schemaAt(path);
  return schema instanceof z.ZodDefault ? (schema.def.defaultValue as Value) : undefined;
}

export function choicesOf(path: Path): string[] | undefined {
  const [kind] = kindsAt(path);
  if (kind instanceof z.ZodBoolean) return ['true', 'false'];
  return kind instanceof z.ZodEnum ? kind.options.map(String) : undefined;
}

/** The keys that the format names directly below this place. */
export function keysAt(path: Path): string[] {
  return kindsAt(path).flatMap((kind) => (kind instanceof z.ZodObject ? Object.keys(kind.shape) : []));
}

export function holdsFormula(path: Path): boolean {
  const isText = path[0] !== 'define' && (path.at(-1) === 'name' || path.at(-1) === 'description');
  return !isText && kindsAt(path).some((kind) => kind instanceof z.ZodNumber);
}
