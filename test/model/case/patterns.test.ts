import { expect, test } from 'vitest';
import { needsOf } from '../../../src/model/case/needs.ts';
import { expand } from '../../../src/model/case/patterns.ts';

const NAMES = [
  'm/t10.tif',
  'm/T3.tif',
  'm/t2.tif',
  'm/._t2.tif',
  'm/a/t1.tif',
  'm/t[1].png',
  'm/t1.png',
  'm/t2xtif',
];

test.each([
  ['m/*.tif', ['m/t2.tif', 'm/T3.tif', 'm/t10.tif']],
  ['m/t?.*', ['m/t1.png', 'm/t2.tif']],
  ['*/*/*', ['m/a/t1.tif']],
  ['m/t[0-1][!1].tif', ['m/t10.tif']],
  ['m/t[1].png', ['m/t[1].png']],
  ['m/t3.tif', []],
])('%s', (pattern, names) => expect(expand(pattern, NAMES)).toEqual(names));

test('many stars take no time', () => expect(expand(`${'*a'.repeat(40)}b`, ['a'.repeat(200)])).toEqual([]));

test('the needs of a case show even while it is at fault', () => {
  const text =
    'mesh: {file: a.msh}\ngeometry: {snapshots: {files: [a.png, 3]}, shapes: [null, {file: a.stl, motion: {table: a.csv}}]}';
  expect(needsOf(text).map(({ kind, path }) => `${kind} ${path}`)).toEqual([
    'mesh a.msh',
    'images a.png',
    'surface a.stl',
    'table a.csv',
  ]);
  expect(needsOf('a: [')).toEqual([]);
});
