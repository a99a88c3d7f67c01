import type { SparseMatrix, UnknownLayout } from '../../../src/solver/linalg/index.ts';

export interface System {
  matrix: SparseMatrix;
  layout: UnknownLayout;
}

export function fromRows(rows: Map<number, number>[]): SparseMatrix {
  const sorted = rows.map((row) => [...row].sort((a, b) => a[0] - b[0]));
  const rowStart = new Int32Array(rows.length + 1);
  sorted.forEach((row, i) => (rowStart[i + 1] = rowStart[i] + row.length));
  const entries = sorted.flat();
  return {
    size: rows.length,
    rowStart,
    columns: Int32Array.from(entries, (entry) => entry[0]),
    values: Float64Array.from(entries, (entry) => entry[1]),
  };
}

/** A full matrix whose unknowns lie on a line. */
export function denseSystem(rows: number[][]): System {
  const points = Float64Array.from(rows.flatMap((_, i) => [i, 0]));
  const inStrip = new Uint8Array(rows.length);
  return {
    matrix: fromRows(rows.map((row) => new Map(row.entries()))),
    layout: { dimension: 2, components: 1, order: 1, cellSize: 1, points, inStrip, peclet: 0 },
  };
}

/**
 * Differences on a lattice with the structure of a cut problem: mass, convection and diffusion in balls of
 * `radius` cells, and squared second differences in a strip of `band` cells on each side of their boundaries.
 * `reaction` couples the components, each of which is measured in its entry of `units`.
 */
export function latticeSystem({
  dimension = 2,
  radius = 12,
  band = 2,
  balls = 1,
  mass = 0.02,
  diffusivity = 1,
  speed = 0.05,
  reaction = [[0]],
  units = [1, 1, 1],
  factor = 1,
  cellSize = 1,
} = {}): System {
  const components = reaction.length;
  const half = radius + band + 1;
  const width = 2 * half + 1;
  const nodes = new Map<number, { index: number; point: number[]; distance: number }>();
  for (let key = 0; key < balls * width ** dimension; key++) {
    const point = Array.from(
      { length: dimension },
      (_, axis) => (Math.floor(key / width ** axis) % width) - half,
    );
    const distance = Math.hypot(...point) - radius - 0.3;
    point[0] += width * Math.floor(key / width ** dimension);
    if (distance < band) nodes.set(key, { index: nodes.size, point, distance });
  }
  const rows = Array.from({ length: nodes.size * components }, () => new Map<number, number>());
  const inStrip = new Uint8Array(nodes.size);
  const addEntry = (i: number, c: number, j: number, d: number, value: number) => {
    const [row, column] = [rows[i * components + c], j * components + d];
    row.set(column, (row.get(column) ?? 0) + (factor * value * units[c]) / units[d]);
  };
  const add = (i: number, j: number, value: number) =>
    reaction.forEach((_, c) => addEntry(i, c, j, c, value));
  const addSquare = (indices: number[], weights: number[], weight: number) =>
    indices.forEach((i, a) => indices.forEach((j, b) => add(i, j, weight * weights[a] * weights[b])));

  for (const [key, { index, distance }] of nodes) {
    if (distance < 0) {
      add(index, index, mass);
      reaction.forEach((row, c) => row.forEach((value, d) => addEntry(index, c, index, d, value)));
    }
    for (let axis = 0; axis < dimension; axis++) {
      const [before, after] = [nodes.get(key - width ** axis), nodes.get(key + width ** axis)];
      if (after && distance < 0 && after.distance < 0) {
        addSquare([index, after.index], [1, -1], diffusivity);
        add(index, after.index, speed / 2);
        add(after.index, index, -speed / 2);
      }
      if (!before || !after || distance < -band) continue;
      const stencil = [before.index, index, after.index];
      addSquare(stencil, [1, -2, 1], band * (diffusivity + speed));
      for (const i of stencil) inStrip[i] = 1;
    }
  }
  const points = Float64Array.from(
    [...nodes.values()].flatMap(({ point }) => point.map((x) => x * cellSize)),
  );
  const peclet = speed / (2 * diffusivity);
  return {
    matrix: fromRows(rows),
    layout: { dimension, components, order: 1, cellSize, points, inStrip, peclet },
  };
}

export function times({ size, rowStart, columns, values }: SparseMatrix, x: Float64Array): Float64Array {
  const product = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) product[i] += values[k] * x[columns[k]];
  }
  return product;
}

/** A smooth field of size one in each component's unit. */
export function smoothField({ matrix, layout }: System, units = [1, 1, 1]): Float64Array {
  const { components, dimension, points, cellSize } = layout;
  return Float64Array.from({ length: matrix.size }, (_, i) => {
    const at = Math.floor(i / components) * dimension;
    const phase = (0.11 * points[at] + 0.07 * points[at + dimension - 1]) / cellSize;
    return units[i % components] * (1 + Math.sin(phase + (i % components)) / 2);
  });
}

export function relativeError(actual: Float64Array, expected: Float64Array): number {
  return expected.reduce((worst, value, i) => Math.max(worst, Math.abs(actual[i] / value - 1)), 0);
}
