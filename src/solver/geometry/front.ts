import { IntList } from '../arrays.ts';
import { centroidCoordinate, type Mesh } from '../mesh/mesh.ts';
import { WALL } from '../mesh/neighbours.ts';
import type { BoundarySamples } from './boundarySamples.ts';

/**
 * Spreads from the boundary cell by cell, handing on the nearest sample of the boundary. That gives true distances
 * whatever the level set's scale, at a cost in proportion to the cells reached.
 */
export class Front {
  /** In the order reached, starting with the boundary's own cells. */
  readonly reached = new IntList();
  private readonly mesh: Mesh;
  private readonly samples: BoundarySamples;
  /** One more than the sample's number, so that 0 means not reached. */
  private readonly cellToSample: Int32Array;
  private readonly cellToParent: Int32Array;
  private readonly centroid = new Float64Array(3);
  private loaded = -1;

  constructor(mesh: Mesh, samples: BoundarySamples) {
    this.mesh = mesh;
    this.samples = samples;
    this.cellToSample = new Int32Array(mesh.cellCount);
    this.cellToParent = new Int32Array(mesh.cellCount);
    for (let sample = 0; sample < samples.count; sample++)
      if (!this.hasReached(samples.cells[sample])) this.reach(samples.cells[sample], sample, -1);
  }

  /** Enters the cells that `enters` allows, given their nearest sample, until `isDone` or none is left. */
  spread(enters: (cell: number, sample: number) => boolean, isDone: () => boolean = () => false): void {
    const { facetToNeighbour, dimension } = this.mesh;
    for (let i = 0; i < this.reached.length && !isDone(); i++) {
      const parent = this.reached.items[i];
      for (let facet = parent * (dimension + 1); facet < (parent + 1) * (dimension + 1); facet++) {
        const cell = facetToNeighbour[facet];
        if (cell === WALL || this.hasReached(cell)) continue;
        const sample = this.nearestAmongNeighbours(cell);
        if (enters(cell, sample)) this.reach(cell, sample, parent);
      }
    }
  }

  hasReached(cell: number): boolean {
    return this.cellToSample[cell] > 0;
  }

  sampleOf(cell: number): number {
    return this.cellToSample[cell] - 1;
  }

  /** The cell from which this one was reached, or -1 at the boundary. */
  parentOf(cell: number): number {
    return this.cellToParent[cell];
  }

  /** From the cell's centroid. */
  distance(cell: number, sample: number): number {
    this.loadCentroid(cell);
    return Math.sqrt(this.squaredDistance(sample));
  }

  /** How far a point lies outside the sample's tangent plane. Unlike `distance`, it resolves parts of a cell. */
  height(sample: number, points: Float64Array, start: number): number {
    const { coordinates, normals } = this.samples;
    let height = 0;
    for (let axis = 0; axis < normals.length; axis++) {
      height += (points[start + axis] - coordinates[axis][sample]) * normals[axis][sample];
    }
    return height;
  }

  private reach(cell: number, sample: number, parent: number): void {
    this.cellToSample[cell] = sample + 1;
    this.cellToParent[cell] = parent;
    this.reached.push(cell);
  }

  private loadCentroid(cell: number): void {
    if (cell === this.loaded) return;
    this.loaded = cell;
    for (let axis = 0; axis < this.mesh.dimension; axis++)
      this.centroid[axis] = centroidCoordinate(this.mesh, cell, axis);
  }

  private squaredDistance(sample: number): number {
    const { coordinates } = this.samples;
    let squared = 0;
    for (let axis = 0; axis < coordinates.length; axis++) {
      const offset = this.centroid[axis] - coordinates[axis][sample];
      squared += offset * offset;
    }
    return squared;
  }

  private nearestAmongNeighbours(cell: number): number {
    const { facetToNeighbour, dimension } = this.mesh;
    let nearest = -1;
    let least = Infinity;
    this.loadCentroid(cell);
    for (let facet = cell * (dimension + 1); facet < (cell + 1) * (dimension + 1); facet++) {
      const neighbour = facetToNeighbour[facet];
      if (neighbour === WALL || !this.hasReached(neighbour)) continue;
      const distance = this.squaredDistance(this.sampleOf(neighbour));
      if (distance >= least) continue;
      least = distance;
      nearest = this.sampleOf(neighbour);
    }
    return nearest;
  }
}
