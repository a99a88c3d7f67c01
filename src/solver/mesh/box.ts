import type { SimplexMesh } from '../../model/frame.ts';
import { type MemoryKind, range } from '../arrays.ts';
import { permutations } from '../element/lattice.ts';
import { WALL } from './neighbours.ts';

/** How many cells of at most the given size fit along each axis. */
export function boxDivisions(min: number[], max: number[], size: number): number[] {
  // 1.4 / 0.2 must give 7 on whichever side round-off puts it.
  return min.map((low, axis) => Math.max(1, Math.ceil(((max[axis] - low) / size) * (1 - 1e-12))));
}

/** A box of squares or cubes, each split along its main diagonal into 2 triangles or 6 tetrahedra. */
export function boxMesh(
  min: number[],
  max: number[],
  divisions: number[],
  Memory: MemoryKind,
): SimplexMesh & { facetToNeighbour: Int32Array } {
  const dimension = min.length === 2 ? 2 : 3;
  const [nx, ny, nz = 1] = divisions;
  const lines = divisions.map((count, axis) => Float64Array.from(gridLines(min[axis], max[axis], count)));
  const [vertexStrides, cubeStrides] = [
    [1, nx + 1, (nx + 1) * (ny + 1)],
    [1, nx, nx * ny],
  ];
  const vertexCount = lines.reduce((count, line) => count * line.length, 1);
  const points = new Float64Array(new Memory(8 * vertexCount * dimension));
  lines.forEach((line, axis) => writeAxis(points, dimension, axis, line, vertexStrides[axis]));

  // A cell is a walk along the cube's edges, one axis after another.
  const walks = permutations(range(dimension));
  const cellOf = (walk: number[]): number => walks.findIndex((other) => other.join() === walk.join());
  const corners = walks.flatMap((axes) =>
    range(dimension + 1).map((steps) =>
      axes.slice(0, steps).reduce((sum, axis) => sum + vertexStrides[axis], 0),
    ),
  );
  // Opposite the walk's ends lie the next and the previous cube. Opposite any other corner, two steps change places.
  const facets = walks.flatMap((axes) => {
    const [first, last] = [axes[0], axes[dimension - 1]];
    const swapped = range(dimension - 1).map((i) => axes.with(i, axes[i + 1]).with(i + 1, axes[i]));
    return [
      { axis: first, step: 1, walk: [...axes.slice(1), first] },
      ...swapped.map((walk) => ({ axis: 0, step: 0, walk })),
      { axis: last, step: -1, walk: [last, ...axes.slice(0, -1)] },
    ];
  });
  const neighbours = facets.map(
    ({ axis, step, walk }) => step * cubeStrides[axis] * walks.length + cellOf(walk),
  );

  const perCube = corners.length;
  const [cellToVertices, facetToNeighbour] = [0, 1].map(
    () => new Int32Array(new Memory(4 * nx * ny * nz * perCube)),
  );
  const [cornerOffsets, neighbourOffsets] = [corners, neighbours].map((offsets) => Int32Array.from(offsets));
  for (let row = 0; row < ny * nz; row++) {
    const [j, k, start] = [row % ny, Math.floor(row / ny), row * nx * perCube];
    writeRow(cellToVertices, start, nx, cornerOffsets, j * vertexStrides[1] + k * vertexStrides[2], 1);
    writeRow(facetToNeighbour, start, nx, neighbourOffsets, row * nx * walks.length, walks.length);
    for (let f = 0; f < perCube; f++) {
      const { axis, step } = facets[f];
      const edge = step > 0 ? divisions[axis] - 1 : 0;
      if (step !== 0 && axis === 0) facetToNeighbour[start + edge * perCube + f] = WALL;
      else if (step !== 0 && (axis === 1 ? j : k) === edge)
        for (let i = 0; i < nx; i++) facetToNeighbour[start + i * perCube + f] = WALL;
    }
  }
  return { dimension, points, cellToVertices, facetToNeighbour };
}

function writeAxis(
  points: Float64Array,
  dimension: number,
  axis: number,
  line: Float64Array,
  stride: number,
): void {
  for (let vertex = 0, at = axis; at < points.length; vertex++, at += dimension)
    points[at] = line[((vertex / stride) | 0) % line.length];
}

function writeRow(
  target: Int32Array,
  start: number,
  cubes: number,
  offsets: Int32Array,
  first: number,
  step: number,
): void {
  for (let i = 0, next = start; i < cubes; i++) {
    for (let f = 0; f < offsets.length; f++) target[next++] = first + i * step + offsets[f];
  }
}

function gridLines(low: number, high: number, count: number): number[] {
  return range(count + 1).map((i) => {
    if (i === 0 || i === count) return i === 0 ? low : high;
    const line = (low * (count - i) + high * i) / count;
    // A formula such as (1 - cos(r)) / r^2 has a limit at 0, but no usable value at 1e-17.
    return Math.abs(line) < 1e-14 * (high - low) ? 0 : line;
  });
}
