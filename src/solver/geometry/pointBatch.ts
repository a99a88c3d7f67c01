import { CUT, type SimplexMesh } from '../../model/frame.ts';
import { grown, IntList, sum } from '../arrays.ts';
import { SLOTS } from '../element/lagrange.ts';
import { Simplex } from '../element/simplex.ts';
import type { Rule } from '../quadrature/rule.ts';
import type { CutMesh } from './cutMesh.ts';

/** Enough points to evaluate formulas efficiently, and few enough to stay in the cache. */
const BATCH_POINTS = 1024;

/** The quadrature points of several cells, in physical space. */
export class PointBatch {
  count = 0;
  readonly cells = new IntList();
  /** The points of the i-th cell end before `ends.items[i]`. */
  readonly ends = new IntList();
  barycentric: Float64Array = new Float64Array(0);
  weights: Float64Array = new Float64Array(0);
  /** One array for each axis. */
  coordinates: Float64Array[];
  /** On a boundary: the outward unit normal, one array for each axis. */
  normals: Float64Array[];
  private readonly simplex: Simplex;

  constructor(mesh: SimplexMesh) {
    this.simplex = new Simplex(mesh);
    this.coordinates = Array.from({ length: mesh.dimension }, () => new Float64Array(0));
    this.normals = [...this.coordinates];
  }

  get isFull(): boolean {
    return this.count >= BATCH_POINTS;
  }

  /** Where the points of the i-th cell start. */
  start(i: number): number {
    return i === 0 ? 0 : this.ends.items[i - 1];
  }

  clear(): void {
    this.count = this.cells.length = this.ends.length = 0;
  }

  addVolume(cell: number, rule: Rule): void {
    const first = this.addPoints(cell, rule);
    for (let p = 0; p < rule.count; p++) this.weights[first + p] = rule.weights[p] * this.simplex.volume;
  }

  addSurface(cell: number, rule: Rule): void {
    const { simplex } = this;
    const first = this.addPoints(cell, rule);
    for (let p = 0; p < rule.count; p++) {
      const x = simplex.slope(0, rule.conormals, SLOTS * p);
      const y = simplex.slope(1, rule.conormals, SLOTS * p);
      const z = simplex.slope(2, rule.conormals, SLOTS * p);
      const length = Math.sqrt(x * x + y * y + z * z);
      this.weights[first + p] = length * simplex.volume;
      // A piece of no area has no direction either.
      const scale = length > 0 ? 1 / length : 0;
      this.normals[0][first + p] = x * scale;
      this.normals[1][first + p] = y * scale;
      if (this.normals.length === 3) this.normals[2][first + p] = z * scale;
    }
  }

  private addPoints(cell: number, rule: Rule): number {
    const first = this.count;
    this.count += rule.count;
    if (this.count > this.weights.length) this.reserve(this.count + BATCH_POINTS);
    const simplex = this.simplex.load(cell);
    const { barycentric } = this;
    for (let i = 0; i < SLOTS * rule.count; i++) barycentric[SLOTS * first + i] = rule.barycentric[i];
    for (let axis = 0; axis < this.coordinates.length; axis++) {
      const coordinates = this.coordinates[axis];
      placeOnAxis(simplex.corners, axis, rule, coordinates, first);
    }
    this.cells.push(cell);
    this.ends.push(this.count);
    return first;
  }

  private reserve(points: number): void {
    this.weights = grown(this.weights, points);
    const { length } = this.weights;
    this.barycentric = grown(this.barycentric, SLOTS * length);
    this.coordinates = this.coordinates.map((axis) => grown(axis, length));
    this.normals = this.normals.map((axis) => grown(axis, length));
  }
}

function placeOnAxis(
  corners: Float64Array,
  axis: number,
  { barycentric: b, count }: Rule,
  target: Float64Array,
  first: number,
): void {
  const c0 = corners[axis],
    c1 = corners[3 + axis],
    c2 = corners[6 + axis],
    c3 = corners[9 + axis];
  for (let p = 0, at = 0; p < count; p++, at += SLOTS) {
    target[first + p] = b[at] * c0 + b[at + 1] * c1 + b[at + 2] * c2 + b[at + 3] * c3;
  }
}

function* batches(
  mesh: SimplexMesh,
  items: Int32Array,
  add: (batch: PointBatch, item: number) => void,
): Generator<PointBatch> {
  if (items.length === 0) return;
  const batch = new PointBatch(mesh);
  for (let next = 0; next < items.length; batch.clear()) {
    while (next < items.length && !batch.isFull) add(batch, items[next++]);
    yield batch;
  }
}

/** The domain's part of the given cells. Like the others, it refills its batch. */
export function volumeBatches(cut: CutMesh, cells: Int32Array): Generator<PointBatch> {
  return batches(cut.mesh, cells, (batch, cell) => batch.addVolume(cell, cut.volumeRule(cell)));
}

export function volumeOf(cut: CutMesh, cells: Int32Array): number {
  let volume = 0;
  for (const { weights, count } of volumeBatches(cut, cells)) volume += sum(weights.subarray(0, count));
  return volume;
}

/** The domain's part of the given facets; all of a facet, if they are `aligned` with the zero set. */
export function facetBatches(cut: CutMesh, facets: Int32Array, aligned: boolean): Generator<PointBatch> {
  const corners = cut.mesh.dimension + 1;
  return batches(cut.mesh, facets, (batch, facet) => {
    const cell = Math.floor(facet / corners);
    const levelSet = !aligned && cut.locations[cell] === CUT ? cut.levelSetIn(cell) : undefined;
    batch.addSurface(cell, cut.rules.facet(facet % corners, levelSet));
  });
}

export interface MovingBoundary {
  cut: CutMesh;
  cutCells: Int32Array;
  alignedFacets: Int32Array;
}

export function* boundaryBatches({ cut, cutCells, alignedFacets }: MovingBoundary): Generator<PointBatch> {
  yield* batches(cut.mesh, cutCells, (batch, cell) => batch.addSurface(cell, cut.surfaceRule(cell)));
  yield* facetBatches(cut, alignedFacets, true);
}
