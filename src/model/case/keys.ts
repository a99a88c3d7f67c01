import { z } from 'zod';
import type { Path } from './path.ts';
import { caseSchema } from './schema.ts';

/** Stands in a path for a name that the user chooses. */
const ANY_NAME = 'NAME';

export interface Key {
  /** Without positions in lists. */
  path: string[];
  description: string;
}

function keysOf(schema: z.core.$ZodType, parent: string[]): Key[] {
  if (schema instanceof z.ZodOptional) return keysOf(schema.unwrap(), parent);
  if (schema instanceof z.ZodArray) return keysOf(schema.element, parent);
  if (schema instanceof z.ZodUnion) return keysOf(schema.options[0], parent);
  if (schema instanceof z.ZodRecord) return keysOf(schema.valueType, [...parent, ANY_NAME]);
  if (!(schema instanceof z.ZodObject)) return [];
  return Object.entries<z.ZodType>(schema.shape).flatMap(([name, child]) => {
    const path = [...parent, name];
    return [{ path, description: child.description ?? '' }, ...keysOf(child, path)];
  });
}

/** Every key of the case format. */
export const KEYS: readonly Key[] = keysOf(caseSchema, []);

/** The keys that may stand directly below this place in a case. */
export function keysBelow(parent: Path): Key[] {
  const names = parent.filter((part) => typeof part === 'string');
  return KEYS.filter(
    ({ path }) =>
      path.length === names.length + 1 && names.every((name, i) => path[i] === name || path[i] === ANY_NAME),
  );
}
