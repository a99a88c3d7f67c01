import { expect, test } from 'vitest';
import { deleteValue, readData, setValue } from '../../../src/model/case/edit.ts';
import { parseCase } from '../../../src/model/case/index.ts';
import { parseFormula } from '../../../src/model/formula/parse.ts';
import { CASE, diagnosticsOf } from './support.ts';

const CLEAN = CASE.replace('steps: 4', 'steps: 4, scheme: bdf2')
  .replace('[1, 0]', '["max(x, 1)", 0]')
  .replace('cos(r)', 'cos(r)\n    walls:\n      - type: flux');
const SAVED = {
  capitals: CLEAN.replace(/mesh|levelSet|min|initial|scheme|bdf2|type|flux/g, (word) => word.toUpperCase()),
  'non-breaking spaces': CLEAN.replace(/^ +|(?<=[:\]],?) /gm, (blanks) => '\u00a0'.repeat(blanks.length)),
  'typographic quotes': CLEAN.replace(/"(.*)"/, '“$1”').replace('bdf2', '‘bdf2’'),
  dashes: CLEAN.replaceAll('-1', '−1').replace('- type', '– type'),
};

test.each(Object.entries(SAVED))('a case with %s means the same, and can be edited', (_, text) => {
  expect(diagnosticsOf(text)).toEqual([]);
  expect(readData(text)).toEqual(readData(CLEAN));
  const edit = (start: string) =>
    deleteValue(setValue(start, ['mesh', 'box', 'min', 0], '−2'), ['time', 'scheme']);
  expect(readData(edit(text))).toEqual(readData(edit(CLEAN)));
  expect(edit(text)).toContain('# radius');
});

test('names and prose stay as they are', () => {
  const text = `name: a\u00a0b\ndescription: “Slow” flow, “fast”\nDefine: {Mesh: 1, mesh: 2}\nFields: {U: {Initial: X}}`;
  expect(readData(text)).toEqual({
    name: 'a\u00a0b',
    description: '“Slow” flow, “fast”',
    define: { Mesh: 1, mesh: 2 },
    fields: { U: { initial: 'X' } },
  });
});

test('keys that differ in case only are one key', () => {
  expect(diagnosticsOf(`${CASE}Velocity: [0, 1]`)[0].cause).toContain('more than once');
  const { text } = parseCase(SAVED.capitals, { overrides: ['Mesh.Size=0.5', 'TIME={End: 1, Steps: 2}'] });
  expect(readData(text)).toMatchObject({ mesh: { size: 0.5 }, time: { end: 1, steps: 2 } });
});

test.each([
  ['SIN(2·π × x) – 1e−3', 'sin(2*pi*x) - 1e-3'],
  ['−x² + y⁻¹\u00a0≤ 1', '-x^2 + y^(-1) <= 1'],
])('the formula %s is %s', (pasted, plain) => {
  expect(parseFormula(pasted)).toEqual(parseFormula(plain));
});
