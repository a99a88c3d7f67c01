import { describePoint } from '../fem/calculus.ts';
import { centroids, type Mesh } from '../mesh/mesh.ts';

export function rounded(value: number): string {
  return String(Number(value.toPrecision(3)));
}

export function atTime(time: number): string {
  return `At t = ${Number(time.toPrecision(5))}`;
}

export function nearCell(mesh: Mesh, cell: number): string {
  return `near ${describePoint(centroids(mesh, Int32Array.of(cell)), 0)}`;
}

/** By the mean of the cells' centroids. */
export function aroundCells(mesh: Mesh, cells: Int32Array): string {
  const mean = centroids(mesh, cells).map((axis) =>
    Float64Array.of(axis.reduce((a, b) => a + b) / axis.length),
  );
  const snapped = mean.map((axis) =>
    axis.map((value) => (Math.abs(value) < 1e-6 * mesh.cellSize ? 0 : value)),
  );
  return `around ${describePoint(snapped, 0)}`;
}
