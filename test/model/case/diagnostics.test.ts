import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeDiagnostic } from '../../../src/model/errors.ts';
import { CASE, diagnosticsOf } from './support.ts';

const inField = (line: string): [string, string] => ['cos(r)', `cos(r)\n    ${line}`];
const atEnd = (line: string): [string, string] => ['steps: 4}', `steps: 4}\n${line}`];

test.each([
  ['levelSet', 'levelSat', '9:3, geometry.levelSat', 'Did you mean "levelSet"?'],
  ['fields', 'feilds', '11:1, feilds', 'Did you mean "fields"?'],
  ['define', 'defines', '2:1, defines', 'Did you mean "define"?'],
  ['initial', 'inital', '13:5, fields.u.inital', 'Did you mean "initial"?'],
  ['  size', 'size', '7:1, size', 'Move it to mesh.size'],
  [...atEnd('diffusivity: 2'), '15:1, diffusivity', 'Move it to fields.NAME.diffusivity'],
  [...atEnd('constructor: 2'), '15:1, constructor', 'The keys here are format,'],
  ['end: 0.2', 'end: 1,2', '14:15, time.2', 'decimals with a point'],
  [', steps: 4', '', '14:1, time.steps', '"steps" is missing'],
  ['  size: 0.2\n', '', '5:1, mesh.size', '"size" is missing'],
  ['size: 0.2', 'size: 0.2\n  file: a.msh', '8:3, mesh.file', 'both a box and a file'],
  ['size: 0.2', 'size: 0.2\n  size: 0.1', '8:3, mesh.size', 'more than once'],
  ['size: 0.2', 'size:', '7:8, mesh.size', 'no value'],
  ['size: 0.2', 'size: .inf', '7:9, mesh.size', 'not a finite number'],
  ['size: 0.2', 'size: .nan', '7:9, mesh.size', 'not a finite number'],
  ['size: 0.2', 'size: 0', '7:9, mesh.size', 'above 0'],
  ['size: 0.2', 'size: 0,2', '7:9, mesh.size', 'decimals with a point'],
  ['size: 0.2', 'size: r', '7:9, mesh.size', 'cannot depend on x, as it does through define.r'],
  ['max: [1, 1]', 'max: [1, -1]', '6:33, mesh.box.max[1]', 'greater than min'],
  ['max: [1, 1]', 'max: [1, 1, 1]', '6:24, mesh.box.max', 'has 3 entries'],
  ['steps: 4', 'steps: 4.5', '14:25, time.steps', 'whole number'],
  ['end: 0.2', 'end: -1', '14:13, time.end', 'greater than start'],
  ['steps: 4', 'steps: 4, scheme: bfd2', '14:36, time.scheme', 'Did you mean "bdf2"?'],
  ['r - R', 'r - Rad', '9:13, geometry.levelSet', '"Rad" is not defined'],
  ['r - R', 'r - 0*toString', '9:13, geometry.levelSet', '"toString" is not defined'],
  ['r - R', 'r - Pi', '9:13, geometry.levelSet', 'Did you mean "pi"?'],
  ['r - R', 'r - u', '9:13, geometry.levelSet', 'in a source only'],
  ['R: 0.5', 'R: u', '9:13, geometry.levelSet', 'the field u, as it does through define.R'],
  ['x - t, y', 'x - t, z', '3:6, define.r', 'There is no z'],
  ['hypot', 'hypto', '3:6, define.r', 'Did you mean "hypot"?'],
  ['R: 0.5', 'R: 2t', '4:6, define.R', 'Write 2*t'],
  ['R: 0.5', 'R: 1/0', '4:6, define.R', 'no finite value'],
  ['R: 0.5', 'R: a\n  a: 2*R', '4:6, define.R', 'R -> a -> R'],
  ['R: 0.5', 'R: 0.5\n  t: 1', '5:3, define.t', 'already has a meaning'],
  ['R: 0.5', 'R: 0.5\n  u: 1', '5:3, define.u', 'both a defined name and a field'],
  ['R: 0.5', 'R: 0.5\n  __proto__: 1', '5:3, define.__proto__', 'cannot be used'],
  ['  u:', '  sin:', '12:3, fields.sin', 'already has a meaning'],
  ['  u:', '  my field:', '12:3, fields.my field', 'only letters'],
  ['[1, 0]', '[1, 0, 0]', '10:1, velocity', 'Give 2 entries'],
  ['[1, 0]', '1', '10:11, velocity', 'must be a list'],
  ['[1, 0]', '[1, true]', '10:15, velocity[1]', 'a number or a formula'],
  ['[1, 0]', '[if(x > 0, max(y, 1), 0), 0]', '10:12, velocity[0]', 'Quote it: "if(x > 0, max(y, 1), 0)"'],
  ['end: 0.2', 'end: if(R, 1, 1)', '14:13, time.end', 'Quote it: "if(R, 1, 1)"'],
  ['initial: cos(r)', 'source: 1', '12:3, fields.u', 'no starting value'],
  [...inField('diffusivity: -R'), '14:18, fields.u.diffusivity', '0 or more'],
  [...inField('boundary: dirichlet'), '14:15, fields.u.boundary', 'Write {type: ...}'],
  [...inField('boundary: {type: dirichlet}'), '14:5, fields.u.boundary.value', 'has no value'],
  [...inField('boundary: {type: robin}'), '14:5, fields.u.boundary.coefficient', 'is missing'],
  [...inField('boundary: {value: 1}'), '14:5, fields.u.boundary.type', 'is missing'],
  [
    ...inField('boundary: {type: flux, coefficient: 1}'),
    '14:28, fields.u.boundary.coefficient',
    'has no coefficient',
  ],
  [...inField('walls: [{type: flux, valeu: 1}]'), '14:26, fields.u.walls[0].valeu', 'Did you mean "value"?'],
  [...inField('walls: [{type: neumann}]'), '14:20, fields.u.walls[0].type', 'flux, dirichlet, robin'],
  [...inField('walls: [{type: flux}, {type: flux}]'), '14:27, fields.u.walls[1]', 'never apply'],
  [...atEnd('probes: {a: [x, 0]}'), '15:14, probes.a[0]', 'only t and constants'],
  [...atEnd('method: {order: 4}'), '15:17, method.order', 'from 1 to 3'],
  [...atEnd('method: {streamline: yes}'), '15:22, method.streamline', 'true or false'],
  [...atEnd('format: 2\nnovelty: 1'), '15:9, format', 'Update Stillmesh'],
  ['levelSet: r - R', 'shapes: []', '9:3, geometry.shapes', 'no shape yet'],
  ['levelSet: r - R', 'snapshots: {}', '9:3, geometry.snapshots.files', 'is missing'],
  ['r - R', 'r - R\n  advect: 1', '10:11, geometry.advect', 'true or false'],
  ['  size', '\tsize', '7:1', 'Indent with spaces'],
  ['r - R', '*r', '9:13', 'no anchor'],
  ['[1, 0]', '&a [*a, 0]', '10:15', 'inside its own anchor'],
  [CASE, '', '1:1', 'is empty'],
  [CASE, '- 1', '1:1', 'not a case'],
])('case %#: one message where %j becomes %j', (from, to, place, message) => {
  const messages = diagnosticsOf(CASE.replace(from, to)).map(describeDiagnostic);
  expect(messages).toEqual([expect.stringContaining(`disc.yaml:${place}: `)]);
  expect(messages[0]).toContain(message);
});

test('reports faults of every kind at once, in the order of the file', () => {
  const text = CASE.replace('size', 'szie')
    .replace('r - R', 'a - b')
    .replace('[1, 0]', '[max(x, y)]')
    .replace('4}', '0}');
  expect(diagnosticsOf(text).map(({ place }) => place.key)).toEqual([
    'mesh.szie',
    'geometry.levelSet',
    'geometry.levelSet',
    'velocity',
    'velocity[0]',
    'time.steps',
  ]);
});

test('a name that is used twice at each level counts once', () => {
  const names = Array.from({ length: 400 }, (_, i) => `  a${i + 1}: sin(a${i})*a${i}\n`);
  expect(diagnosticsOf(CASE.replace('define:\n', `define:\n  a0: x\n${names.join('')}`))).toEqual([]);
});

test.each([
  ['size: 0.2', 'size: 5e-324'],
  ['min: [-1, -1], max: [1, 1]', 'min: [1e15, 0], max: [1e15 + 1, 1]'],
  ['max: [1, 1]}\n  size: 0.2', 'max: [1e200, 1e200]}\n  size: 1e199'],
])('refuses cells beyond double precision: %j to %j', (from, to) => {
  expect(diagnosticsOf(CASE.replace(from, to))).toMatchObject([
    { place: { key: 'mesh' }, cause: expect.stringContaining('double precision') },
  ]);
});

test('reading ends at 50 faults', () => {
  expect(diagnosticsOf(CASE + Array.from({ length: 60 }, (_, i) => `k${i}: 1\n`).join(''))).toHaveLength(50);
});

test('a damaged case is valid, or has diagnostics with a line, a cause and a fix', () => {
  const edit = fc.tuple(
    fc.nat(CASE.length),
    fc.nat(8),
    fc.constantFrom('', ...'[]{}(),:-?*&!|"#\n ', '[]', '~', '\n  '),
  );
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
      const text = edits.reduce(
        (text, [at, length, insert]) => text.slice(0, at) + insert + text.slice(at + length),
        CASE,
      );
      return diagnosticsOf(text).every(
        ({ place, cause, fix }) => place.line && cause && fix && !`${cause}${fix}`.includes('undefined'),
      );
    }),
    { seed: 3, numRuns: 1500 },
  );
});
