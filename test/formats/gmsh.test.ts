import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadCase } from '../../src/engine/loadCase.ts';
import { readGmsh } from '../../src/formats/gmsh.ts';
import { parseCase } from '../../src/model/case/index.ts';
import { InputError } from '../../src/model/errors.ts';
import { CASE } from '../model/case/support.ts';

const SQUARE = `$MeshFormat
2.2 0 8
$EndMeshFormat
$Nodes
5
40 0 0 0
7 1 0 0
99 5 5 5
12 1 1 0
3 0 1 0
$EndNodes
$Elements
5
1 15 2 0 1 40
2 1 2 0 1 40 7
3 2 2 1 1 40 7 12
8 2 0 40 3 12
9 2 2 2 1 7 12 40
$EndElements
`;
const SOLID = SQUARE.replace('8 2 0 40 3 12', '8 4 0 40 3 12 99');
const read = (text: string) => readGmsh(Buffer.from(text), 'a.msh');

test('reads triangles, without unused nodes, repeated cells, lines and points', () => {
  const mesh = {
    dimension: 2,
    points: Float64Array.of(0, 0, 1, 0, 1, 1, 0, 1),
    cellToVertices: Int32Array.of(0, 1, 2, 0, 3, 2),
  };
  expect(read(SQUARE)).toEqual(mesh);
  expect(read(SQUARE.replaceAll('\n', ' \r\n\r\n'))).toEqual(mesh);
  expect(readGmsh(Buffer.from(SQUARE, 'utf16le'), 'a.msh')).toEqual(mesh);
});

test('reads tetrahedra, without the triangles beside them', () => {
  expect(read(SOLID)).toEqual({
    dimension: 3,
    points: Float64Array.of(0, 0, 0, 5, 5, 5, 1, 1, 0, 0, 1, 0),
    cellToVertices: Int32Array.of(0, 3, 2, 1),
  });
});

test('reads a mesh in any unit', () => {
  const tiny = SQUARE.replace('7 1 0', '7 1e-20 0')
    .replace('12 1 1', '12 1e-20 1e-20')
    .replace('3 0 1', '3 0 1e-20');
  expect(read(tiny).cellToVertices).toHaveLength(6);
});

test.each([
  ['$MeshFormat', 'solid', 1, 'not a Gmsh mesh'],
  ['2.2 0', '4 0', 2, 'format 4,'],
  ['$Nodes\n5', '$Nodes\n6', 11, 'fewer entries'],
  ['$Nodes\n5', '$Nodes\n4', 10, 'more entries'],
  ['7 1 0 0', '7 1,5 0 0', 7, 'finite numbers'],
  ['7 1 0 0', '7 1 0', 7, 'three coordinates'],
  ['99 5', '7 5', 8, 'Node 7 is given twice'],
  ['12 1 1 0', '12 1 1 0.1', 9, 'plane of constant z'],
  ['3 0 1 0', '3 2 2 0', 17, 'no area'],
  ['8 2 0 40 3 12', '8 4 0 40 3 12 7', 17, 'no volume'],
  ['8 2 0 40 3 12', '8 2 0 40 3 13', 17, 'node 13'],
  ['8 2 0 40 3 12', '8 2 0 40 3', 17, '3 nodes'],
  ['8 2 0 40 3 12', '8 7 0 40 3 12 7 99', 17, 'pyramids'],
  ['8 2 0 40 3 12', '8 3 0 40 12 3 7', 17, 'quadrilateral 8 cross'],
  ['8 2 0 40 3 12', '8 77 0 40', 17, 'type 77'],
  ['$EndElements', '', 18, 'cut short'],
])('refuses %j changed to %j', (from, to, line, message) => {
  expect(() => read(SQUARE.replace(from, to))).toThrow(new RegExp(`^a.msh:${line}: .*${message}`));
});

test('refuses a file that is cut short anywhere', () => {
  for (let length = 0; length < SQUARE.trimEnd().length; length++) {
    expect(() => read(SQUARE.slice(0, length))).toThrow(InputError);
  }
});

test('an altered file gives a sound mesh or an InputError', () => {
  const isSound = (at: number, insert: string) => {
    try {
      const { dimension, points, cellToVertices } = read(SQUARE.slice(0, at) + insert + SQUARE.slice(at + 1));
      return (
        points.every(Number.isFinite) && cellToVertices.every((vertex) => vertex < points.length / dimension)
      );
    } catch (error) {
      return error instanceof InputError;
    }
  };
  fc.assert(fc.property(fc.nat(SQUARE.length), fc.constantFrom('', ...'0124-.e \n$'), isSound), {
    seed: 4,
    numRuns: 2000,
  });
});

test('a case takes its dimension from its mesh file', () => {
  const parsed = parseCase(CASE, { file: 'disc.yaml', overrides: ['mesh={file: m/a.msh}'] });
  const load = (text: string) => loadCase(parsed, new Map([['m/a.msh', Buffer.from(text)]]));
  expect(parsed.inputFiles).toEqual(['m/a.msh']);
  expect(load(SQUARE)).toMatchObject({
    problem: { dimension: 2, mesh: { kind: 'file', size: undefined } },
    fileMesh: read(SQUARE),
  });
  expect(() => load(SOLID)).toThrow('disc.yaml:10:1, velocity: The list has 2 entries, but the mesh has 3');
  expect(() => loadCase(parsed, new Map())).toThrow('"m/a.msh" was not found');
});
