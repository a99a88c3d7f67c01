// What scripts rely on. After adding to it, renew the files in surface/ with `npx vitest run test/release --update`.
// A line that goes or changes there breaks somebody's script.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProgram } from '../../src/cli/program.ts';
import * as library from '../../src/index.ts';
import { terminal } from '../cli/terminal.ts';
import { DISC, FAILS_LATER } from '../support/cases.ts';
import { ROOT, start } from '../support/command.ts';

const read = (...path) => readFileSync(join(ROOT, ...path), 'utf8');
const pin = (name, lines) => expect(`${lines.join('\n')}\n`).toMatchFileSnapshot(`surface/${name}.txt`);

test('the exports of the package', async () => {
  const declared = [...read('library', 'index.d.ts').matchAll(/^export (?:declare )?(\w+) (\w+)/gm)];
  const values = declared.filter(([, kind]) => kind === 'function' || kind === 'class');
  expect(values.map(([, , name]) => name).sort(), 'Run `npm run library`').toEqual(
    Object.keys(library).sort(),
  );
  const { bin, exports } = JSON.parse(read('package.json'));
  await pin('package', [
    ...Object.keys(bin).map((name) => `bin ${name}`),
    ...Object.keys(exports).map((name) => `entry ${name}`),
    ...declared.map(([, kind, name]) => `${kind} ${name}`).sort(),
  ]);
});

function keysIn({ properties = {}, required = [], additionalProperties, items, anyOf = [] }, parent) {
  const own = Object.entries(properties).flatMap(([name, key]) => {
    const path = parent ? `${parent}.${name}` : name;
    const notes = [
      required.includes(name) && 'required',
      key.enum?.join(' | '),
      'default' in key && `default ${key.default}`,
    ].filter(Boolean);
    return [notes.length > 0 ? `${path}: ${notes.join(', ')}` : path, ...keysIn(key, path)];
  });
  return [
    ...own,
    ...(additionalProperties ? keysIn(additionalProperties, `${parent}.NAME`) : []),
    ...(items ? keysIn(items, `${parent}[]`) : []),
    ...anyOf.flatMap((option) => keysIn(option, parent)),
  ];
}

test('the keys of a case', () => pin('case', keysIn(JSON.parse(read('library', 'case.schema.json')), '')));

const commands = createProgram(() => {}).commands;

test('the commands and their flags', () =>
  pin(
    'commands',
    commands.flatMap((command) => [
      `${command.name()} ${command.usage()}`,
      ...command.options.map(({ flags, argChoices, defaultValue }) =>
        [`  ${flags}`, argChoices?.join(' | '), defaultValue && `default ${defaultValue}`]
          .filter(Boolean)
          .join(', '),
      ),
    ]),
  ));

/** The path and the type of every value. A list's entries are merged, and its texts left out, as warnings come and go. */
function shapeOf(value, path = '') {
  if (Array.isArray(value)) {
    const entries = value.filter((entry) => typeof entry !== 'string');
    return [`${path}: list`, ...entries.flatMap((entry) => shapeOf(entry, `${path}[]`))];
  }
  if (value === null || typeof value !== 'object')
    return [`${path}: ${value === null ? null : typeof value}`];
  const parts = Object.entries(value).flatMap(([key, part]) => shapeOf(part, `${path}.${key}`));
  return parts.length > 0 ? parts : [`${path}: {}`];
}

test('the JSON of every command', async () => {
  const { start: startCommand } = terminal({
    'case.yaml': `${DISC.replace('initial: 2 + x', 'exact: 2 + cos(x)*t')}probes: {p: [0, 0]}`,
    'fails.yaml': FAILS_LATER,
  });
  const shapes = new Map();
  async function record(line) {
    const command = startCommand(...line.split(' '), '--json');
    if (line === 'serve') await command.firstLine().then(() => command.stop());
    const { stdout } = await command.ended;
    shapes.set(line, [...new Set(shapeOf(JSON.parse(stdout)))].sort());
  }
  // The commands of a row run at once, and none of them changes what another of the row prints.
  const rows = [
    [
      'run case.yaml --set method.conditionNumber=true --vtk frames',
      'check case.yaml',
      'check fails.yaml --set time.steps=0',
    ],
    ['run fails.yaml', 'show 1 --series', 'export 1 --csv a.csv --case out/a.yaml --vtk frames'],
    ['study case.yaml --space 0..1 --time 0..1 --vary method.order=1', 'resume 2', 'serve', 'doctor'],
    ['runs', 'studies', 'studies 1', 'compare 1 6', '--version'],
    ['studies 1 --resume', 'delete 2'],
    ['studies 1 --delete'],
  ];
  for (const row of rows) await Promise.all(row.map(record));

  const lines = rows.flat();
  const withJson = commands.filter(({ options }) => options.some(({ long }) => long === '--json'));
  for (const command of withJson) expect(lines.map((line) => line.split(' ')[0])).toContain(command.name());
  await pin(
    'json',
    lines.flatMap((line) => [line, ...shapes.get(line).map((shape) => `  ${shape}`)]),
  );
});

test('the example script solves a case with input files through the package', async () => {
  const args = ['solve.mjs', 'crawling-cell.yaml', 'mesh.size=2', 'time={end: 1, steps: 2}'];
  const { status, stdout, stderr } = await start(process.execPath, args, { cwd: join(ROOT, 'examples') })
    .ended;
  expect(status, stderr).toBe(0);
  expect(stdout).toMatch(/^Crawling cell: 2 steps .*free: mass \d.*bound: mass \d.*highest at \(\d/s);
});
