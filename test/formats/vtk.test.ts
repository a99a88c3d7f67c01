import { expect, test } from 'vitest';
import { vtkCollection, vtkGrid } from '../../src/formats/vtk.ts';
import { readVtu } from '../support/readVtu.ts';

const TETRAHEDRON = {
  points: Float64Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1 / 3),
  cornersPerCell: 4,
  cellToPoints: Int32Array.of(0, 1, 2, 3),
};

async function write(pointData) {
  return (await vtkGrid(TETRAHEDRON, { pointData, cellData: [] }, 0.5, 'a --> b')).join('');
}

test('a grid is written with its points, cells and values', async () => {
  const u = Float64Array.of(1, -2, Math.PI, 1e-300);
  expect(readVtu(await write([['u', u]]))).toEqual({
    u,
    Points: TETRAHEDRON.points,
    connectivity: TETRAHEDRON.cellToPoints,
    offsets: Int32Array.of(4),
    types: Uint8Array.of(10),
  });
});

test.each([0, 2 ** 17, 2 ** 17 + 1])(
  'an array of %i values is split into blocks as its header says',
  async (length) => {
    const u = Float64Array.from({ length }, (_, i) => i);
    expect(Buffer.from(readVtu(await write([['u', u]])).u.buffer).equals(Buffer.from(u.buffer))).toBe(true);
  },
);

test('names and comments cannot break out of the XML', async () => {
  const text = await write([['"/><a&\u0001', new Float64Array(4)]]);
  expect(text).toContain('Name="&#34;/&#62;&#60;a&#38;\ufffd"');
  expect(text.match(/--/g)).toHaveLength(2);
});

test('a collection keeps every digit of its times', () => {
  const times = [0.1 + 0.2, 1e-9 / 3, 1e6 + 1e-7];
  const text = vtkCollection(
    times.map((time) => ({ time, file: 'a&b.vtu' })),
    '',
  );
  expect([...text.matchAll(/timestep="(.*?)"/g)].map(([, time]) => Number(time))).toEqual(times);
  expect(text).toContain('file="a&#38;b.vtu"');
});
