import { z } from 'zod';
import { caseSchema } from '../src/model/case/schema.ts';

/** The text of library/case.schema.json. Draft 7 is the newest that every editor reads. */
export function caseJsonSchema(): string {
  const { $schema, ...rules } = z.toJSONSchema(caseSchema, { io: 'input', target: 'draft-7' });
  const description =
    'The keys of a case and the kinds of their values. `stillmesh check` also checks formulas, ranges and files.';
  return `${JSON.stringify({ $schema, title: 'Stillmesh case', description, ...rules }, null, 2)}\n`;
}
