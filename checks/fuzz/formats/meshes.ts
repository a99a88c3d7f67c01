import assert from 'node:assert/strict';
import { readMesh } from '../../../src/formats/mesh.ts';
import type { SimplexMesh } from '../../../src/model/frame.ts';
import type { Format } from '../fileTrial.ts';
import type { Random } from '../random.ts';
import { bytesOf } from './pixels.ts';

/** A strip of cells, each of which has the next few points as its corners. */
function randomMesh(random: Random): {
  dimension: number;
  points: number[][];
  cells: number[][];
  meaning: number[][][];
} {
  const [dimension, count] = [random.between(2, 3), random.between(1, 4)];
  const unit = random.pick([1, 1e-6, 1e3]);
  // On this curve no three points are in line, and no four in a plane.
  const points = random
    .list(count + dimension, () => random.fraction() / 2)
    .map((shift, i) => {
      const s = i + shift;
      return [s * unit, s * s * unit, dimension === 3 ? s ** 3 * unit : 0];
    });
  const cells = random.list(count, (i) => random.shuffled(random.list(dimension + 1, (k) => i + k)));
  return {
    dimension,
    points,
    cells,
    meaning: cells.map((cell) => cell.map((i) => points[i].slice(0, dimension))),
  };
}

const MESHES = {
  read: readMesh,
  hasEnd: true,
  mayBeGzipped: true,
  meaningOf({ dimension, points, cellToVertices }: SimplexMesh): number[][][] {
    const corners = dimension + 1;
    assert(
      points.every(Number.isFinite) && cellToVertices.length > 0 && cellToVertices.length % corners === 0,
    );
    assert.equal(new Set(cellToVertices).size, points.length / dimension);
    assert(cellToVertices.every((vertex) => vertex >= 0 && vertex < points.length / dimension));
    return Array.from({ length: cellToVertices.length / corners }, (_, cell) => {
      const vertices = [...cellToVertices.subarray(cell * corners, (cell + 1) * corners)];
      assert.equal(new Set(vertices).size, corners);
      return vertices.map((vertex) => [...points.subarray(vertex * dimension, (vertex + 1) * dimension)]);
    });
  },
};

export const gmsh: Format<SimplexMesh> = {
  ...MESHES,
  write(random, tamper) {
    const { dimension, points, cells, meaning } = randomMesh(random);
    const [hasBlocks, isText, littleEndian] = random.list(3, () => random.chance(0.5));
    const tags = random.shuffled(points.map((_, i) => 3 * i + 1));
    const [field, count] = [
      (value: number) => tamper.field(value),
      (value: number) => tamper.redundant(value),
    ];
    /** A letter for each number, of which the last goes on: i for int, s for size_t, d for double. */
    function record(layout: string, ...numbers: number[]): string {
      if (isText) return `${numbers.join(' ')}\n`;
      const fields = numbers.map((value, i) => {
        const letter = layout[i] ?? layout.at(-1);
        return bytesOf(
          [value],
          { format: letter === 'd' ? 'float' : 'unsigned', bits: letter === 'i' ? 32 : 64 },
          littleEndian,
        );
      });
      return Buffer.concat(fields).toString('latin1');
    }
    const type = dimension === 2 ? 2 : 4;
    const nodesOf = (cell: number[]): number[] => cell.map((i) => field(tags[i]));
    const nodes = hasBlocks
      ? [
          record('s', count(1), count(points.length), count(1), count(Math.max(...tags))),
          record('iiis', count(dimension), count(1), count(0), count(points.length)),
          ...tags.map((tag) => record('s', field(tag))),
          ...points.map((point) => record('d', ...point)),
        ]
      : [`${count(points.length)}\n`, ...points.map((point, i) => record('id', field(tags[i]), ...point))];
    const elements = hasBlocks
      ? [
          record('s', count(1), count(cells.length), count(1), count(cells.length)),
          record('iiis', count(dimension), count(1), field(type), count(cells.length)),
          ...cells.map((cell, i) => record('s', count(i + 1), ...nodesOf(cell))),
        ]
      : [
          `${count(cells.length)}\n`,
          isText ? '' : record('i', field(type), count(cells.length), count(2)),
          ...cells.map((cell, i) =>
            record('i', count(i + 1), ...(isText ? [field(type), count(2)] : []), 1, 1, ...nodesOf(cell)),
          ),
        ];
    const format = `${hasBlocks ? 4.1 : 2.2} ${count(Number(!isText))} ${count(8)}${isText ? '' : `\n${record('i', count(1))}`}`;
    const section = (name: string, content: string): string => `$${name}\n${content}\n$End${name}\n`;
    const text =
      section('MeshFormat', format) +
      section('Nodes', nodes.join('')) +
      section('Elements', elements.join(''));
    return {
      bytes: Buffer.from(isText && random.chance(0.3) ? text.replaceAll('\n', '\r\n') : text, 'latin1'),
      meaning,
      isText,
    };
  },
};

export const netgen: Format<SimplexMesh> = {
  ...MESHES,
  write(random, tamper) {
    const { dimension, points, cells, meaning } = randomMesh(random);
    const section = (title: string, rows: number[][]): string =>
      `# a comment\n${title}\n${tamper.redundant(rows.length)}\n${rows.map((row) => `  ${row.join('  ')}\n`).join('')}\n`;
    const rowOf = (cell: number[]): number[] =>
      [cell.length, ...cell.map((i) => i + 1)].map((value) => tamper.field(value));
    const [flat, solid] = dimension === 2 ? [cells, []] : [[cells[0].slice(1)], cells];
    const text = [
      `mesh3d\ndimension\n${tamper.redundant(dimension)}\n`,
      section(
        random.pick(['surfaceelements', 'surfaceelementsgi']),
        flat.map((cell) => [2, 1, 0, 0, ...rowOf(cell)]),
      ),
      section(
        'volumeelements',
        solid.map((cell) => [1, ...rowOf(cell)]),
      ),
      section('points', points),
      'endmesh\n',
    ].join('');
    return { bytes: Buffer.from(text), meaning, isText: true };
  },
};
