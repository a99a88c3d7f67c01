import type { SimplexMesh } from '../../model/frame.ts';
import { range } from '../arrays.ts';
import { permutations } from '../element/lattice.ts';

/** How many cells of at most the given size fit along each axis. */
export function boxDivisions(min: number[], max: number[], size: number): number[] {
  // 1.4 / 0.2 must give 7 on whichever side round-off puts it.
  return min.map((low, axis) => Math.max(1, Math.ceil(((max[axis] - low) / size) * (1 - 1e-12))));
}

/** A box of squares or cubes, each split along its main diagonal into 2 triangles or 6 tetrahedra. */
export function boxMesh(min: number[], max: number[], divisions: number[]): SimplexMesh {
  const dimension = min.length === 2 ? 2 : 3;
  const [nx, ny, nz = 1] = divisions;
  const strides = [1, nx + 1, (nx + 1) * (ny + 1)];
  const lines = divisions.map((count, axis) => gridLines(min[axis], max[axis], count));

  const vertexCount = lines.reduce((count, line) => count * line.length, 1);
  const points = new Float64Array(vertexCount * dimension);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    for (let axis = 0; axis < dimension; axis++) {
      points[vertex * dimension + axis] =
        lines[axis][Math.floor(vertex / strides[axis]) % lines[axis].length];
    }
  }

  const offsets = permutations(range(dimension)).flatMap((axes) =>
    range(dimension + 1).map((steps) => axes.slice(0, steps).reduce((sum, axis) => sum + strides[axis], 0)),
  );
  const cellToVertices = new Int32Array(nx * ny * nz * offsets.length);
  for (let k = 0, next = 0; k < nz; k++) {
    for (let j = 0; j < ny; j++) {
      for (let i = 0; i < nx; i++) {
        for (const offset of offsets) cellToVertices[next++] = i + j * strides[1] + k * strides[2] + offset;
      }
    }
  }
  return { dimension, points, cellToVertices };
}

function gridLines(low: number, high: number, count: number): number[] {
  return range(count + 1).map((i) => {
    if (i === 0 || i === count) return i === 0 ? low : high;
    const line = (low * (count - i) + high * i) / count;
    // A formula such as (1 - cos(r)) / r^2 has a limit at 0, but no usable value at 1e-17.
    return Math.abs(line) < 1e-14 * (high - low) ? 0 : line;
  });
}
