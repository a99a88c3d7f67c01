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

  constructor(mesh: Mesh, samples: BoundarySamples) {
    this.mesh = mesh;
    this.samples = samples;
    this.cellToSample = new Int32Array(mesh.cellCount);
    this.cellToParent = new Int32Array(mesh.cellCount);
    samples.cells.forEach((cell, sample) => {
      if (!this.hasReached(cell)) this.reach(cell, sample, -1);
    });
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
    let squared = 0;
    for (let axis = 0; axis < this.mesh.dimension; axis++) {
      squared += (centroidCoordinate(this.mesh, cell, axis) - this.samples.coordinates[axis][sample]) ** 2;
    }
    return Math.sqrt(squared);
  }

  /** How far a point lies outside the sample's tangent plane. Unlike `distance`, it resolves parts of a cell. */
  height(sample: number, coordinateOf: (axis: number) => number): number {
    const { coordinates, normals } = this.samples;
    let height = 0;
    for (let axis = 0; axis < normals.length; axis++) {
      height += (coordinateOf(axis) - coordinates[axis][sample]) * normals[axis][sample];
    }
    return height;
  }

  private reach(cell: number, sample: number, parent: number): void {
    this.cellToSample[cell] = sample + 1;
    this.cellToParent[cell] = parent;
    this.reached.push(cell);
  }

  private nearestAmongNeighbours(cell: number): number {
    const { facetToNeighbour, dimension } = this.mesh;
    let nearest = -1;
    let least = Infinity;
    for (let facet = cell * (dimension + 1); facet < (cell + 1) * (dimension + 1); facet++) {
      const neighbour = facetToNeighbour[facet];
      if (neighbour === WALL || !this.hasReached(neighbour)) continue;
      const distance = this.distance(cell, this.sampleOf(neighbour));
      if (distance >= least) continue;
      least = distance;
      nearest = this.sampleOf(neighbour);
    }
    return nearest;
  }
}
