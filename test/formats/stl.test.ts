import { expect, test } from 'vitest';
import { readStl } from '../../src/formats/stl.ts';
import type { Surface } from '../../src/model/inputs.ts';
import { expectCutsNoticed, expectDamageSurvived } from './damage.ts';

const POINTS = [
  [0, 0, 0],
  [0, 1.5, 0],
  [1, 0, 0],
  [0, 0, -2],
];
const TRIANGLES = [
  [0, 1, 2],
  [0, 3, 1],
  [0, 2, 3],
  [2, 1, 3],
];
const FACETS = TRIANGLES.map((triangle) => triangle.map((vertex) => POINTS[vertex]));
const SURFACE = { points: Float64Array.from(POINTS.flat()), triangles: Int32Array.from(TRIANGLES.flat()) };

function ascii(facets: number[][][]) {
  const vertices = (facet: number[][]) => facet.map((point) => `  vertex ${point.join(' ')}\n`).join('');
  return `solid vertex of a part\n${facets.map((facet) => `facet normal 0 0 0\n outer loop\n${vertices(facet)} endloop\nendfacet\n`).join('')}endsolid\n`;
}

function binary(title: string, count = FACETS.length) {
  const header = Buffer.alloc(84, ' ');
  header.write(title);
  header.writeUInt32LE(count, 80);
  const facets = FACETS.flatMap((facet) => [
    Buffer.from(Float32Array.of(0, 0, 0, ...facet.flat()).buffer),
    Buffer.of(0, 0),
  ]);
  return Buffer.concat([header, ...facets]);
}

const TEXT = ascii(FACETS);

test.each([
  ['ASCII', Buffer.from(TEXT)],
  ['capitals and decimal commas in UTF-16', Buffer.from(TEXT.toUpperCase().replaceAll('.', ','), 'utf16le')],
  ['one line', Buffer.from(TEXT.replaceAll('\n', ' '))],
  ['two solids', Buffer.from(ascii(FACETS.slice(0, 2)) + ascii(FACETS.slice(2)))],
  ['a collapsed triangle', Buffer.from(ascii([...FACETS, [POINTS[0], POINTS[0], POINTS[1]]]))],
  ['a seam of round-off', Buffer.from(ascii(FACETS.with(3, FACETS[3].with(0, [1, 1e-9, 0]))))],
  ['binary', binary('part')],
  ['binary without a count', binary('part', 0)],
  [
    'binary that starts with "solid" and has a byte too many',
    Buffer.concat([binary('solid part'), Buffer.from('\n')]),
  ],
])('reads %s', (_, bytes) => {
  expect(readStl(bytes, 'a')).toEqual(SURFACE);
});

test('accepts triangles that face either way', () => {
  const mixed = readStl(Buffer.from(ascii(FACETS.with(3, FACETS[3].toReversed()))), 'a');
  expect([...mixed.triangles.subarray(9)]).toEqual([3, 1, 2]);
});

test.each([
  [/^a: The surface is not closed: 3 edges.* from \(0, 1.5, 0\) to \(1, 0, 0\)/, ascii(FACETS.slice(0, 3))],
  [/^a:5: The coordinate "1.5x"/, TEXT.replace('1.5', '1.5x')],
  [/^a:7: .*2 vertices/, TEXT.replace('  vertex 0 0 0\n', '')],
  [/no triangles/, ascii([])],
  [/not STL/, 't,x\n0,1\n'],
  [/announces 4000000000 triangles/, binary('part', 4e9)],
  [/announces 2 triangles, but has room for 4/, binary('part', 2)],
])('refuses with %s', (message, content) => {
  expect(() => readStl(Buffer.from(content), 'a')).toThrow(message);
});

test.each([Buffer.from(TEXT), binary('solid')])(
  'damage gives a clear error or a sound surface (%#)',
  (bytes) => {
    const isSound = ({ points, triangles }: Surface) =>
      points.every(Number.isFinite) && triangles.every((vertex) => vertex < points.length / 3);
    expectCutsNoticed(readStl, bytes);
    expectDamageSurvived(readStl, bytes, isSound);
  },
);
