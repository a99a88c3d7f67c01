import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { z } from 'zod';
import { buildProblem, parseCase } from '../../../src/model/case/index.ts';
import { KEYS } from '../../../src/model/case/keys.ts';
import { caseSchema } from '../../../src/model/case/schema.ts';
import { constantValue, FUNCTIONS, variablesOf } from '../../../src/model/formula/expression.ts';
import { valueAt } from '../formula/support.ts';
import { CASE, diagnosticsOf } from './support.ts';

const problemOf = (text: string, ...overrides: string[]) =>
  buildProblem(parseCase(text, { file: 'cases/disc.yaml', overrides }));
const read = (path: string) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8');

test('fills in defaults and substitutes defined names', () => {
  const problem = problemOf(CASE.replace('velocity: [1, 0]', ''));
  expect(problem).toMatchObject({
    name: 'disc',
    dimension: 2,
    mesh: { kind: 'box', min: [-1, -1], max: [1, 1], size: 0.2, refine: 0 },
    time: { start: 0, end: 0.2, steps: 4, scheme: 'bdf2' },
    method: {
      order: 1,
      geometryOrder: 1,
      form: 'auto',
      massConstraint: false,
      ghostPenalty: 'direct',
      ghostFactor: 1,
      ghostScaling: 'physical',
      normalSpeed: undefined,
      nitscheFactor: 1,
      streamline: false,
      solver: 'auto',
      conditionNumber: false,
    },
    fields: [{ name: 'u', source: undefined, exact: undefined, boundary: [], walls: [] }],
    probes: [],
    output: { every: 1 },
  });
  expect(valueAt(problem.levelSet.expression, { x: 4, y: 4, t: 1 })).toBe(4.5);
  expect(
    [...problem.velocity, problem.fields[0].diffusivity].map(({ expression }) => constantValue(expression)),
  ).toEqual([0, 0, 1]);
  expect(problem.placeOf('mesh.box.max[1]')).toEqual({
    file: 'cases/disc.yaml',
    line: 6,
    column: 33,
    key: 'mesh.box.max[1]',
  });
  expect(problem.placeOf('time.start')).toMatchObject({ line: 14, key: 'time.start' });
});

test('reads rules, reactions, probes and constant formulas', () => {
  const { fields, probes, time, method } = problemOf(
    CASE,
    'define.rate=u*constructor',
    'fields.u={initial: 1, source: -rate, boundary: [{type: dirichlet, value: 2, where: x > 0}, {type: robin, coefficient: R}]}',
    'fields.constructor={exact: x*t, walls: {type: dirichlet}}',
    'probes={centre: [t, 0]}',
    'time={start: -R, end: ln(2), steps: 0.3/0.1, scheme: bdf3}',
    'method.order=2',
  );
  const [u, other] = fields;
  expect([...variablesOf(u.source!.expression)]).toEqual(['u', 'constructor']);
  expect(u.boundary).toMatchObject([
    { type: 'dirichlet', value: { expression: { value: 2 } } },
    {
      type: 'robin',
      where: undefined,
      coefficient: { expression: { value: 0.5 } },
      value: { expression: { value: 0 } },
    },
  ]);
  expect(other.initial).toBe(other.exact);
  expect(other.walls).toMatchObject([{ type: 'dirichlet', value: undefined }]);
  expect(valueAt(probes[0].position[0].expression, { t: 3 })).toBe(3);
  expect(time).toEqual({ start: -0.5, end: Math.LN2, steps: 3, scheme: 'bdf3' });
  expect(method.geometryOrder).toBe(2);
});

test('reads JSON, CRLF, a byte-order mark and a YAML 1.1 directive alike', () => {
  const json = JSON.stringify(parse(CASE), null, '\t');
  for (const text of [
    json,
    CASE.replaceAll('\n', '\r\n'),
    `\ufeff${CASE}`,
    `%YAML 1.1\n---\n${CASE.replace('[1, 0]', '[1, y]')}`,
  ]) {
    expect(parseCase(text).text).toBe(text);
    expect(problemOf(text).levelSet.expression).toEqual(problemOf(CASE).levelSet.expression);
  }
  expect(JSON.parse(parseCase(json, { overrides: ['mesh.refine=2'] }).text).mesh.refine).toBe(2);
});

describe('overrides', () => {
  test('are written into the text, whose comments stay', () => {
    const overrides = [
      'define.R=1e-5',
      'velocity[0]=max(x, y)',
      'velocity.1=x == 0',
      'method.form=skew',
      'probes.a[0]=1',
      'probes.a[1]=2',
    ];
    const { text } = parseCase(CASE, { overrides });
    expect(text).toMatch(/^# A disc\n[^]*R: 1e-5 # radius\n/);
    expect(parse(text)).toMatchObject({
      velocity: ['max(x, y)', 'x == 0'],
      method: { form: 'skew' },
      probes: { a: [1, 2] },
    });
    expect(parseCase(text).text).toBe(text);
  });

  test('change one key only, where an alias shares it', () => {
    const text = CASE.replace('  u:', '  u: &same').replace('time:', '  v: *same\n  w: *same\ntime:');
    const overrides = ['fields.u.diffusivity=2', 'fields.v.diffusivity=3'];
    for (const { fields } of [
      problemOf(text, ...overrides),
      problemOf(parseCase(text, { overrides }).text),
    ]) {
      expect(fields.map(({ diffusivity }) => constantValue(diffusivity.expression))).toEqual([2, 3, 1]);
    }
  });

  test.each([
    ['mesh.refine=-1', 'whole number'],
    ['mesh.refin=1', 'Did you mean "refine"?'],
    ['methd.order=2', 'Did you mean "method"?'],
    ['method={order: 7}', 'from 1 to 3'],
    ['mesh.refine', 'PATH=VALUE'],
    ['mesh..refine=1', 'PATH=VALUE'],
    ['mesh.refine=', 'value is missing'],
    ['velocity=[1, 2', 'cannot be read'],
    ['velocity[5]=1', 'no entry 5'],
    ['velocity[2]=1', 'has 3 entries'],
    ['velocity=[max(x, y), 0]', 'Quote it'],
    ['mesh.size.x=1', 'single value'],
    ['__proto__.polluted=1', 'cannot be used'],
  ])('a fault in %s names it', (override, message) => {
    const [{ place, cause, fix }, ...others] = diagnosticsOf(CASE, { overrides: [override] });
    expect([place, others]).toEqual([{ key: `--set ${override}` }, []]);
    expect(`${cause} ${fix}`).toContain(message);
  });

  test("leave lines as they are in the user's file", () => {
    const diagnostics = diagnosticsOf(CASE.replace('cos(r)', 'cos(q)'), {
      overrides: ['mesh.refine=1', 'define.a=1'],
    });
    expect(diagnostics.map(({ place }) => place.line)).toEqual([13]);
  });
});

test('every key is described in the schema and in the reference', () => {
  const reference = read('docs/case-file.md');
  for (const { path, description } of KEYS) {
    expect(description, path.join('.')).toMatch(/\.$/);
    expect(reference).toMatch(new RegExp(`[\`.]${path.at(-1)}\``));
  }
  for (const name of FUNCTIONS.keys()) expect(reference).toMatch(new RegExp(`\`${name}[\`(]`));
  expect(problemOf(/```yaml\n([^]*?)```/.exec(reference)![1]).name).toBe('Travelling circle');
  expect(z.toJSONSchema(caseSchema, { io: 'input' }).required).toEqual([
    'mesh',
    'geometry',
    'fields',
    'time',
  ]);
});

test.each(
  readdirSync(new URL('../../../examples', import.meta.url)).filter((name) => name.endsWith('.yaml')),
)('%s is valid, named and described', (name) => {
  const text = read(`examples/${name}`);
  expect(parse(text)).toMatchObject({ name: parseCase(text).name, description: expect.any(String) });
});
