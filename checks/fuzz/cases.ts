import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { readInputFiles } from '../../src/engine/caseSource.ts';
import { installation } from '../../src/engine/installation.ts';
import { loadCase } from '../../src/engine/loadCase.ts';
import { readDesign } from '../../src/model/case/design.ts';
import { readData } from '../../src/model/case/edit.ts';
import { parseCase } from '../../src/model/case/index.ts';
import { KEYS } from '../../src/model/case/keys.ts';
import { outlineOf } from '../../src/model/case/yaml.ts';
import type { Problem } from '../../src/model/problem.ts';
import { Previewer } from '../../src/renderer/editor/geometry/preview.ts';
import { estimate } from '../../src/solver/index.ts';
import { print, randomTree } from './formulaTree.ts';
import { mutateText } from './mutation.ts';
import type { Random } from './random.ts';
import { attempt, type Trial } from './trial.ts';

const { examplesFolder } = installation();
/** What no example has. */
const FURTHER = `mesh: {box: {min: [-1, -1], max: [1, 1]}, size: 0.2}
geometry:
  shapes:
    - {type: polygon, points: [[0, 0], [0.5, 0], [0, 0.5]], motion: {table: motion.csv, interpolation: linear}}
    - {type: ellipse, center: &origin [0, 0], radii: [0.3, 0.2], motion: {scale: 1 + t, pivot: *origin}}
    - {type: box, op: subtract, min: *origin, max: [0.1, 0.1]}
fields:
  u: {initial: 1, boundary: [{type: robin, coefficient: 2, where: x > 0}, {type: dirichlet, value: t}]}
probes: {middle: [t, 0]}
time: {start: 0, end: 1, steps: 4}
output: {every: 2}
`;
const TEXTS = [
  FURTHER,
  FURTHER,
  ...readdirSync(examplesFolder)
    .filter((name) => name.endsWith('.yaml'))
    .sort()
    .map((name) => readFileSync(join(examplesFolder, name), 'utf8')),
];
const FILES = new Map([
  ...readInputFiles(join(examplesFolder, 'case.yaml'), ['crawling-cell/mask?.png']),
  ['motion.csv', Buffer.from('t,x\n0,0\n1,0.2\n')],
]);
const NAMES = [
  ...new Set(KEYS.map(({ path }) => path[path.length - 1])),
  '__proto__',
  'constructor',
  'toString',
  '0',
  'a.b',
  '',
];
const NUMBERS = [0, -1, 1, 2, 3, 0.5, 17, 1e6, 1e15, 1e200, 1.7e308, -1.7e308, 1e-15, 1e-200, 5e-324];
const WORDS = [
  ...NAMES,
  ...'&a *a *origin <<: ? - | > !!set !x %YAML --- ... ~ null true .inf .nan [ ] { } [] {} : , “ ” –'.split(
    ' ',
  ),
];

/** The share of the valid cases that go on to the estimate, which takes far longer than reading. */
const ESTIMATED = 0.2;

type Container = Record<string, unknown>;

function entriesIn(data: unknown): [Container, string][] {
  if (typeof data !== 'object' || data === null) return [];
  return Object.entries(data).flatMap(([key, value]): [Container, string][] => [
    [data as Container, key],
    ...entriesIn(value),
  ]);
}

function mutateData(random: Random, data: unknown): void {
  const entries = entriesIn(data);
  const [parent, key] = random.pick(entries);
  const [donor, donorKey] = random.pick(entries);
  const kind = random.below(8);
  if (kind === 0 && Array.isArray(parent)) parent.splice(Number(key), 1);
  else if (kind === 0) delete parent[key];
  else if (kind === 1 && Array.isArray(parent)) parent.push(structuredClone(parent[key]));
  else if (kind === 1)
    Object.defineProperty(parent, random.pick(NAMES), {
      value: structuredClone(parent[key]),
      enumerable: true,
      writable: true,
      configurable: true,
    });
  else if (kind === 2) parent[key] = structuredClone(donor[donorKey]);
  else if (kind === 3)
    parent[key] = random.pick([null, true, [], {}, [[]], [null], '', ' ', random.pick(NAMES)]);
  else if (kind === 4) parent[key] = print(random, randomTree(random, 2));
  else {
    const [holder, place] = random.pick([
      [parent, key] as const,
      ...entries.filter(([one, name]) => typeof one[name] === 'number'),
    ]);
    holder[place] = random.pick(NUMBERS);
  }
}

function numbersIn({ mesh, time, method, output }: Problem): number[] {
  const values = entriesIn({ mesh: { ...mesh, place: {} }, time, method, output }).map(
    ([parent, key]) => parent[key],
  );
  return values.filter((value) => typeof value === 'number');
}

/** Does with a text all that the engine and the editor do before a run. */
function read(text: string, overrides: string[] = []): Problem | undefined {
  outlineOf(text);
  attempt(() => readData(text));
  attempt(() => {
    const design = readDesign(text);
    if (design.mesh.kind === 'box' && design.mesh.min.length > 0)
      new Previewer(design.mesh, 1, undefined, 50).cut(design, design.time.start);
  });
  const problem = attempt(() => loadCase(parseCase(text, { overrides }), FILES).problem);
  if (!problem) return undefined;
  assert(numbersIn(problem).every(Number.isFinite), 'A setting is not finite');
  assert(problem.fields.length > 0 && problem.velocity.length === problem.dimension);
  assert(problem.probes.every(({ position }) => position.length === problem.dimension));
  return problem;
}

/** Changes the tree of a case, which must mean the same as YAML and as JSON. */
export const caseTrees: Trial = (random, show) => {
  const data: unknown = JSON.parse(JSON.stringify(parse(random.pick(TEXTS))));
  for (let left = random.between(1, 3); left > 0; left--) mutateData(random, data);
  const yaml = stringify(data, { collectionStyle: random.pick(['any', 'flow']) });
  show(yaml);
  const [problem, twin] = [
    read(yaml),
    attempt(() => loadCase(parseCase(JSON.stringify(data)), FILES).problem),
  ];
  const gist = (one?: Problem): unknown =>
    one && [numbersIn(one), one.name, one.fields.map(({ name }) => name)];
  assert.deepEqual(gist(problem), gist(twin), 'YAML and JSON differ');
  const size = problem && random.chance(ESTIMATED) && attempt(() => estimate(problem));
  if (size)
    assert(
      [size.cells, size.unknowns, size.memoryBytes].every(Number.isFinite),
      'The estimate is not finite',
    );
  return problem ? 'checked' : 'refused';
};

/** Changes the text of a case, or overrides a key. The text with the override written in must be valid too. */
export const caseTexts: Trial = (random, show) => {
  const original = random.pick(TEXTS);
  const path = random.pick(KEYS).path.join('.').replace('NAME', 'u').replace('shapes.', 'shapes[0].');
  const overrides = random.chance(0.2) ? [`${path}=${random.pick([...NUMBERS, ...WORDS])}`] : [];
  const text = overrides.length > 0 ? original : mutateText(random, original, WORDS);
  show([text, ...overrides].join('\n--set '));
  const problem = read(text, overrides);
  if (!problem || overrides.length === 0) return problem ? 'sound' : 'refused';
  const written = loadCase(parseCase(parseCase(text, { overrides }).text), FILES).problem;
  assert.deepEqual(numbersIn(written), numbersIn(problem), 'The override is not written as it was read');
  return 'checked';
};
