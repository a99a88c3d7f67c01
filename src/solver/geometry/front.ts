import { INSIDE, OUTSIDE } from '../../model/frame.ts';
import { listOf } from '../arrays.ts';
import { centroidCoordinate, cornerFacing, type Mesh } from '../mesh/mesh.ts';
import { WALL } from '../mesh/neighbours.ts';
import { sparesOf } from '../spares.ts';
import type { BoundarySamples } from './boundarySamples.ts';

/**
 * Spreads from the boundary cell by cell, handing on the nearest sample of the boundary. That gives true distances
 * whatever the level set's scale, at a cost in proportion to the cells reached.
 */
export class Front {
  private readonly mesh: Mesh;
  private readonly locations: Uint8Array;
  /** The boundary's own cells. */
  private readonly seeds: Int32Array;
  /** For each sample, x, y, z of its centre and of its normal. */
  private readonly planes: Float64Array;
  /** One more than the sample's number, so that 0 means not reached. */
  private readonly cellToSample: Int32Array;
  /** The corner opposite the facet through which a cell outside was reached. */
  private readonly cellToEntry: Uint8Array;
  private readonly centroid = new Float64Array(3);

  constructor(mesh: Mesh, { count, cells, coordinates, normals }: BoundarySamples, locations: Uint8Array) {
    this.mesh = mesh;
    this.locations = locations;
    this.cellToSample = sparesOf(mesh).integers(mesh.cellCount).fill(0);
    this.cellToEntry = sparesOf(mesh).bytes(mesh.cellCount);
    this.planes = new Float64Array(6 * count);
    for (let axis = 0; axis < mesh.dimension; axis++) {
      interleave(coordinates[axis], this.planes, axis);
      interleave(normals[axis], this.planes, 3 + axis);
    }
    this.seeds = listOf(count, (room) => sow(cells, this.cellToSample, room));
  }

  /** Goes on until it has reached `count` cells that are marked as `needed`, or all that it can. */
  spreadOutward(needed: Uint8Array, count: number): void {
    listOf(this.mesh.cellCount, (queue) => {
      queue.set(this.seeds);
      this.walkOutward(queue, this.seeds.length, needed, count);
      return 0;
    });
  }

  /** The cells inside that have a corner within this depth. */
  spreadInward(depth: number): Int32Array {
    const { seeds } = this;
    return listOf(this.mesh.cellCount, (queue) => {
      queue.set(seeds);
      return this.walkInward(queue, seeds.length, depth);
    }).subarray(seeds.length);
  }

  dispose(): void {
    sparesOf(this.mesh).takeBack(this.cellToSample, this.cellToEntry);
  }

  hasReached(cell: number): boolean {
    return this.cellToSample[cell] > 0;
  }

  sampleOf(cell: number): number {
    return this.cellToSample[cell] - 1;
  }

  /** The cell from which one outside was reached. */
  parentOf(cell: number): number {
    const { facetToNeighbour, dimension } = this.mesh;
    return facetToNeighbour[cell * (dimension + 1) + this.cellToEntry[cell]];
  }

  /** From the cell's centroid. */
  distance(cell: number, sample: number): number {
    this.loadCentroid(cell);
    return Math.sqrt(this.squaredDistance(sample));
  }

  /** How far a point lies outside the sample's tangent plane. Unlike `distance`, it resolves parts of a cell. */
  height(sample: number, x: number, y: number, z: number): number {
    const { planes } = this;
    const at = 6 * sample;
    return (
      (x - planes[at]) * planes[at + 3] +
      (y - planes[at + 1]) * planes[at + 4] +
      (z - planes[at + 2]) * planes[at + 5]
    );
  }

  private walkOutward(queue: Int32Array, length: number, needed: Uint8Array, missing: number): void {
    const { facetToNeighbour, dimension } = this.mesh;
    const { cellToSample, locations } = this;
    for (let i = 0; i < length && missing > 0; i++) {
      const parent = queue[i];
      for (let facet = parent * (dimension + 1), last = facet + dimension; facet <= last; facet++) {
        const cell = facetToNeighbour[facet];
        if (cell === WALL || locations[cell] !== OUTSIDE || cellToSample[cell] > 0) continue;
        cellToSample[cell] = this.nearestAmongNeighbours(cell) + 1;
        this.cellToEntry[cell] = cornerFacing(this.mesh, cell, parent);
        missing -= needed[cell];
        queue[length++] = cell;
      }
    }
  }

  private walkInward(queue: Int32Array, length: number, depth: number): number {
    const { facetToNeighbour, dimension, cellSize } = this.mesh;
    const { cellToSample, locations } = this;
    const farthest = (depth + 2 * cellSize) ** 2;
    for (let i = 0; i < length; i++) {
      for (let facet = queue[i] * (dimension + 1), last = facet + dimension; facet <= last; facet++) {
        const cell = facetToNeighbour[facet];
        if (cell === WALL || locations[cell] !== INSIDE || cellToSample[cell] > 0) continue;
        const sample = this.nearestAmongNeighbours(cell);
        if (this.squaredDistance(sample) > farthest || !this.risesAbove(cell, sample, -depth)) continue;
        cellToSample[cell] = sample + 1;
        queue[length++] = cell;
      }
    }
    return length;
  }

  private risesAbove(cell: number, sample: number, height: number): boolean {
    const { dimension, points, cellToVertices } = this.mesh;
    for (let i = cell * (dimension + 1), last = i + dimension; i <= last; i++) {
      const at = cellToVertices[i] * dimension;
      if (this.height(sample, points[at], points[at + 1], points[at + dimension - 1]) > height) return true;
    }
    return false;
  }

  private loadCentroid(cell: number): void {
    for (let axis = 0; axis < this.mesh.dimension; axis++)
      this.centroid[axis] = centroidCoordinate(this.mesh, cell, axis);
  }

  private squaredDistance(sample: number): number {
    const { planes, centroid } = this;
    const x = centroid[0] - planes[6 * sample],
      y = centroid[1] - planes[6 * sample + 1],
      z = centroid[2] - planes[6 * sample + 2];
    return x * x + y * y + z * z;
  }

  /** Leaves the cell's centroid loaded. */
  private nearestAmongNeighbours(cell: number): number {
    const { facetToNeighbour, dimension } = this.mesh;
    let nearest = -1;
    let least = Infinity;
    this.loadCentroid(cell);
    for (let facet = cell * (dimension + 1), last = facet + dimension; facet <= last; facet++) {
      const neighbour = facetToNeighbour[facet];
      const sample = neighbour === WALL ? -1 : this.sampleOf(neighbour);
      if (sample < 0) continue;
      const distance = this.squaredDistance(sample);
      if (distance >= least) continue;
      least = distance;
      nearest = sample;
    }
    return nearest;
  }
}

function interleave(values: Float64Array, planes: Float64Array, first: number): void {
  for (let sample = 0; sample < values.length; sample++) planes[6 * sample + first] = values[sample];
}

/** Gives each cell its first sample, and lists the cells. */
function sow(cells: Int32Array, cellToSample: Int32Array, seeds: Int32Array): number {
  let count = 0;
  for (let sample = 0; sample < cells.length; sample++) {
    if (cellToSample[cells[sample]] > 0) continue;
    cellToSample[cells[sample]] = sample + 1;
    seeds[count++] = cells[sample];
  }
  return count;
}
