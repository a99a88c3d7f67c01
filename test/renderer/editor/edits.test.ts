import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readData, valueAt } from '../../../src/model/case/edit.ts';
import { useMeshBox, useMeshFile } from '../../../src/renderer/editor/form/edits/box.ts';
import { withDimension } from '../../../src/renderer/editor/form/edits/dimension.ts';
import { freshName, nameFault, rename } from '../../../src/renderer/editor/form/edits/formulas.ts';
import { addRule, removeRule, setRuleType } from '../../../src/renderer/editor/form/edits/rules.ts';
import { valueOfFormula, writeValue } from '../../../src/renderer/editor/form/values.ts';
import { faultsOf } from '../../../src/renderer/editor/reading.ts';

const CASE = `name: u and e5 # title
define:
  e5: 1e5 * u # rate
  uu: 2
mesh:
  box: {min: [-1, 0], max: [3, 1]} # room
  size: 0.25
geometry:
  shapes:
    - {type: ellipse, name: u, center: [0, 0.5], radii: [0.4, 0.2], motion: {keyframes: [{t: 0}, {t: 1, translate: [1, 0]}]}}
    - {type: polygon, points: [[1, 0.2], [2, 0.2], [1.5, 0.6]]}
fields:
  u: # prey
    initial: 1
    source: u*uu - e5
    boundary:
      type: flux # leaks
      value: 1
  v: {initial: 0, source: 'max(u, v)'}
time: {end: 1, steps: 2}
probes: {min: [t, 0.5]}
`;
const BOUNDARY = ['fields', 'u', 'boundary'];
const at = (text: string, ...path: (string | number)[]) => valueAt(readData(text), path);
const comments = (text: string) => text.match(/#.*/g);

describe('renaming', () => {
  test('changes the uses of a field, and no longer name, free text or comment', () => {
    expect(rename(CASE, 'fields', 0, 'prey')).toBe(
      CASE.replace('5 * u', '5 * prey')
        .replace('  u: #', '  prey: #')
        .replace('u*uu', 'prey*uu')
        .replace('(u, v)', '(prey, v)'),
    );
  });

  test('does not take an exponent for a name', () => {
    const text = rename(CASE, 'define', 0, 'k');
    expect([at(text, 'define', 'k'), at(text, 'fields', 'u', 'source')]).toEqual(['1e5 * u', 'u*uu - k']);
  });

  test('leaves the time alone when a name t is mended', () => {
    const text = rename(CASE.replace('uu: 2', 't: 2'), 'define', 1, 'uu');
    expect(text).toBe(CASE);
  });

  test.each([
    ['', /empty/],
    ['v', /taken/],
    ['uu', /taken/],
    ['sin', /already has a meaning/],
    ['2a', /Start with a letter/],
    ['__proto__', /cannot be used/],
  ])('refuses "%s"', (name, message) =>
    expect(nameFault(readData(CASE), 'fields', 0, name)).toMatch(message),
  );

  test('accepts any other name, and finds a free one', () => {
    for (const name of ['u', 'constructor', 'α'])
      expect(nameFault(readData(CASE), 'fields', 0, name)).toBeUndefined();
    expect(freshName(readData(CASE), 'fields', 'u', ['u', 'v'])).toBe('u1');
  });
});

describe('rules', () => {
  test('a second rule goes before one that holds everywhere, which keeps its comment', () => {
    const text = addRule(CASE, BOUNDARY, 'x < 1');
    expect(at(text, ...BOUNDARY)).toEqual([
      { type: 'dirichlet', value: 0, where: 'x < 1' },
      { type: 'flux', value: 1 },
    ]);
    expect(comments(text)).toEqual(comments(CASE));
    expect(faultsOf(text)).toEqual([]);
    expect(at(removeRule(removeRule(text, BOUNDARY, 0), BOUNDARY, 0), ...BOUNDARY)).toBeUndefined();
  });

  test('every change of type leaves a valid rule', () => {
    let text = CASE.replace('      value: 1\n', '');
    for (const type of ['robin', 'dirichlet', 'robin', 'flux']) {
      text = setRuleType(text, BOUNDARY, type);
      expect([at(text, ...BOUNDARY, 'type'), faultsOf(text)]).toEqual([type, []]);
    }
  });
});

describe('the dimension', () => {
  test('gives depth to the mesh, the shapes, their motion and the probes', () => {
    const { text, notes } = withDimension(CASE, 3);
    expect(at(text, 'mesh')).toEqual({ box: { min: [-1, 0, -0.5], max: [3, 1, 0.5] }, size: 0.25 });
    expect(at(text, 'geometry', 'shapes')).toMatchObject([
      {
        type: 'ellipsoid',
        center: [0, 0.5, 0],
        radii: [0.4, 0.2, 0.2],
        motion: { keyframes: [{}, { translate: [1, 0, 0] }] },
      },
      { type: 'box', min: [1, 0.2, -0.2], max: [2, 0.6, 0.2] },
    ]);
    expect(at(text, 'probes', 'min')).toEqual(['t', 0.5, 0]);
    expect([...notes]).toEqual([expect.stringContaining('polygon')]);
    expect(faultsOf(text)).toEqual([]);
  });

  test('coarsens a mesh that would be huge, by its refinement first', () => {
    const { text, notes } = withDimension(CASE.replace('size: 0.25', 'size: 0.04\n  refine: 1'), 3);
    expect(at(text, 'mesh')).toMatchObject({ size: 0.08, refine: 0 });
    expect([...notes].join()).toContain('4 times as wide');
  });

  test('leaves the lists of snapshots alone', () => {
    const snapshots = { files: ['a.png', 'b.png'], times: [0, 1], label: [1, 2] };
    const text = JSON.stringify({ ...(readData(CASE) as object), geometry: { snapshots } });
    expect(at(withDimension(text, 3).text, 'geometry', 'snapshots')).toEqual(snapshots);
  });

  test('slices formulas through the middle of the box', () => {
    const solid = withDimension(CASE, 3)
      .text.replace('0, -0.5]', '0, -2.5]')
      .replace('initial: 1', 'initial: z^2');
    expect(at(withDimension(solid, 2).text, 'fields', 'u', 'initial')).toBe('(-1)^2');
  });

  const folder = new URL('../../../examples/', import.meta.url);
  const examples = readdirSync(folder)
    .filter((name) => name.endsWith('.yaml'))
    .map((name) => [name, readFileSync(new URL(name, folder), 'utf8')])
    .filter(([, text]) => at(text, 'mesh', 'box') && !/snapshots:|file:|table:/.test(text));

  test.each(examples)('%s stays valid there and back, with its comments', (_, original) => {
    const isFlat = (at(original, 'mesh', 'box', 'min') as number[]).length === 2;
    const there = withDimension(original, isFlat ? 3 : 2).text;
    const back = withDimension(there, isFlat ? 2 : 3).text;
    expect(at(there, 'mesh', 'box', 'max')).toHaveLength(isFlat ? 3 : 2);
    expect([faultsOf(there), faultsOf(back)]).toEqual([[], []]);
    expect(comments(back)).toEqual(comments(original));
  });
});

test('a mesh file replaces the box, and the box that comes back surrounds it', () => {
  const text = useMeshFile(CASE, 'cell.msh');
  expect(at(text, 'mesh')).toEqual({ file: 'cell.msh' });
  const mesh = {
    dimension: 2 as const,
    points: Float64Array.of(1, 2, 5, 2, 1, 3),
    cellToVertices: Int32Array.of(0, 1, 2),
  };
  expect(at(useMeshBox(text, 2, mesh), 'mesh')).toEqual({ box: { min: [1, 2], max: [5, 3] }, size: 0.1 });
});

test('typed text is a number only if it is a finite decimal one', () => {
  expect([' 1e-3 ', '.5', '0x10', '1e999', '1e', ' '].map(valueOfFormula)).toEqual([
    0.001,
    0.5,
    '0x10',
    '1e999',
    '1e',
    undefined,
  ]);
});

test('an optional section goes with its last entry', () => {
  expect(writeValue(writeValue(CASE, ['output', 'every'], 2), ['output', 'every'], undefined)).toBe(CASE);
});
