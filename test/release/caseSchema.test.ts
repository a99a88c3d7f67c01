import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { caseJsonSchema } from '../../scripts/caseJsonSchema.ts';
import { parseCase } from '../../src/model/case/index.ts';
import { DISC } from '../support/cases.ts';
import { ROOT } from '../support/command.ts';

const read = (...path) => readFileSync(join(ROOT, ...path), 'utf8');
const shipped = read('library', 'case.schema.json').replaceAll('\r\n', '\n');
const validate = new Ajv().compile(JSON.parse(shipped));

test('the shipped schema is current', () => {
  expect(shipped, 'Run `npm run library`').toBe(caseJsonSchema());
});

test('every key has a description', () => {
  const keys = [];
  JSON.parse(shipped, (name, value) => (name === 'properties' && keys.push(...Object.entries(value)), value));
  expect(keys.length).toBeGreaterThan(50);
  expect(keys.filter(([, { description }]) => !description)).toEqual([]);
});

test.each(readdirSync(join(ROOT, 'examples')).filter((name) => name.endsWith('.yaml')))(
  '%s is valid',
  (name) => {
    validate(parse(read('examples', name)));
    expect(validate.errors).toBeNull();
  },
);

test.each([
  ['diffusivity: 1', 'difusivity: 1', 'additionalProperties'],
  ['steps: 4', 'steps: 4, scheme: bdf7', 'enum'],
  [', steps: 4', '', 'required'],
  ['velocity: [1, 0]', 'velocity: 1', 'type'],
  ['diffusivity: 1', 'boundary: {value: 1}', 'required'],
  ['levelSet: hypot(x - t, y) - 0.5', 'shapes: [{type: star}]', 'enum'],
])('a case with "%s" changed to "%s" fails the schema, as it fails Stillmesh', (good, bad, keyword) => {
  expect(validate(parse(DISC))).toBe(true);
  const text = DISC.replace(good, bad);
  expect(validate(parse(text))).toBe(false);
  expect(validate.errors[0].keyword).toBe(keyword);
  expect(() => parseCase(text)).toThrow();
});
