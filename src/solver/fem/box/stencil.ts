import type { GhostPenalty } from '../../../model/problem.ts';
import { range } from '../../arrays.ts';
import { factorial } from '../../element/bernstein.ts';
import { ShapeFunctions } from '../../element/shapeFunctions.ts';
import { Simplex } from '../../element/simplex.ts';
import { boxMesh } from '../../mesh/box.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import { patchMatrix } from '../patchMatrix.ts';

/** As the kernels' `Stamps`. */
export interface StampTable {
  count: number;
  rowStart: number[];
  rows: number[];
  values: number[];
}

/** What is the same in every cube of a box at order 1, as the kernels in `box` describe it. */
export interface BoxStencil {
  cubeCorners: number[];
  cellCorners: number[];
  facets: number[];
  /** From a vertex to all that it can be coupled to, ascending. A mask has a bit for each. */
  offsets: number[];
  /** The mask of the vertices that share a cell with it. */
  reach: number;
  below: number[];
  cells: StampTable;
  patches: StampTable;
}

/** A dense matrix on vertices, which are given less a cube's origin. */
interface Block {
  vertices: number[];
  values?: Float64Array;
}

/** A box of two cubes along each axis. */
function modelOf(edges: number[]): ReturnType<typeof boxMesh> {
  const times = (factor: number): number[] => edges.map((edge) => factor * edge);
  return boxMesh(
    times(0),
    times(2),
    edges.map(() => 2),
    ArrayBuffer,
  );
}

/** Of each kind of cell, as the kernels take them. */
export function shapesOf(edges: number[]): Float64Array {
  const simplex = new Simplex(modelOf(edges));
  return Float64Array.from(
    range(factorial(edges.length)).flatMap((cell) => [...simplex.load(cell).gradients, simplex.volume, 0]),
  );
}

/** Reads it all off the first cube of a small box. */
export function boxStencil({ divisions, edges }: NonNullable<Mesh['box']>, kind: GhostPenalty): BoxStencil {
  const dimension = edges.length;
  const corners = dimension + 1;
  const model = modelOf(edges);
  const strides = [1, divisions[0] + 1, (divisions[0] + 1) * (divisions[1] + 1)];
  const offsetOf = (index: number, base: number): number =>
    strides.reduce((offset, stride, axis) => offset + stride * (Math.floor(index / base ** axis) % base), 0);
  const verticesOf = (cell: number): number[] =>
    range(corners).map((i) => model.cellToVertices[cell * corners + i]);
  const inBox = (vertices: number[]): number[] => vertices.map((vertex) => offsetOf(vertex, 3));

  const kinds = range(factorial(dimension));
  const cells = kinds.map((cell) => ({ vertices: inBox(verticesOf(cell)) }));
  const facets = kinds
    .flatMap((cell) =>
      range(corners).map((corner) => ({
        cell,
        corner,
        other: model.facetToNeighbour[cell * corners + corner],
      })),
    )
    .filter(({ cell, other }) => other > cell);
  const [first, second] = [new ShapeFunctions(model, 1), new ShapeFunctions(model, 1)];
  const patches = facets.map(({ cell, corner, other }) => {
    const vertices = [...new Set([...verticesOf(cell), ...verticesOf(other)])];
    const secondToPatch = Int32Array.from(verticesOf(other), (vertex) => vertices.indexOf(vertex));
    const cellSize = first.simplex.load(cell).size;
    second.simplex.load(other);
    const values = patchMatrix(kind, {
      first,
      second,
      corner,
      secondToPatch,
      size: vertices.length,
      cellSize,
    });
    return { vertices: inBox(vertices), values };
  });

  const offsets = ascending([...cells, ...patches].flatMap(differences));
  const bitOf = (offset: number): number => 1 << offsets.indexOf(offset);
  return {
    cubeCorners: range(2 ** dimension).map((corner) => offsetOf(corner, 2)),
    cellCorners: cells.flatMap(({ vertices }) => vertices),
    facets: facets.flatMap(({ cell, other }) => [cell, other % kinds.length, inBox(verticesOf(other))[0]]),
    offsets,
    reach: cells.flatMap(differences).reduce((mask, offset) => mask | bitOf(offset), 0),
    below: cells.flatMap(differences).map((offset) => bitOf(offset) - 1),
    cells: stampTable(cells, bitOf),
    patches: stampTable(patches, bitOf),
  };
}

/** For each entry, row by row, its column's vertex less its row's. */
function differences({ vertices }: Block): number[] {
  return vertices.flatMap((row) => vertices.map((column) => column - row));
}

function ascending(numbers: Iterable<number>): number[] {
  return [...new Set(numbers)].sort((a, b) => a - b);
}

function stampTable(blocks: Block[], bitOf: (offset: number) => number): StampTable {
  const table: StampTable = { count: blocks.length + 1, rowStart: [0], rows: [], values: [] };
  for (const parts of [...blocks.map((block) => [block]), blocks]) {
    const rows = new Map<number, Map<number, number>>();
    for (const { vertices, values } of parts) {
      vertices.forEach((vertex, i) => {
        const row = rows.get(vertex) ?? new Map<number, number>();
        rows.set(vertex, row);
        vertices.forEach((column, j) => {
          const bit = bitOf(column - vertex);
          row.set(bit, (row.get(bit) ?? 0) + (values?.[i * vertices.length + j] ?? 0));
        });
      });
    }
    for (const [vertex, row] of rows) {
      const bits = ascending(row.keys());
      table.rows.push(
        vertex,
        bits.reduce((mask, bit) => mask | bit),
        table.values.length,
      );
      table.values.push(...bits.map((bit) => row.get(bit)!));
    }
    table.rowStart.push(table.rows.length / 3);
  }
  return table;
}
