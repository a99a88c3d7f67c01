import { CUT, INSIDE } from '../../model/frame.ts';
import { IntList } from '../arrays.ts';
import type { Band } from '../geometry/band.ts';
import type { Domain, LevelSetFunction } from '../geometry/domain.ts';
import { centroids, type Mesh } from '../mesh/mesh.ts';

/** Flags the vertices of cells, and tells whether a cell has a flagged one. */
class VertexMarks {
  private readonly mesh: Mesh;
  private readonly marks: Uint8Array;

  constructor(mesh: Mesh) {
    this.mesh = mesh;
    this.marks = new Uint8Array(mesh.points.length / mesh.dimension);
  }

  mark(cell: number): void {
    const corners = this.mesh.dimension + 1;
    for (let i = cell * corners; i < (cell + 1) * corners; i++) this.marks[this.mesh.cellToVertices[i]] = 1;
  }

  touches(cell: number): boolean {
    const corners = this.mesh.dimension + 1;
    for (let i = cell * corners; i < (cell + 1) * corners; i++)
      if (this.marks[this.mesh.cellToVertices[i]]) return true;
    return false;
  }
}

/** A cut cell that is more than two layers from any whole cell, as no mere corner is. */
export function findThinPart(mesh: Mesh, { cut, cells, cutCells }: Domain): number | undefined {
  const marks = new VertexMarks(mesh);
  for (let i = 0; i < cells.length; i++) if (cut.locations[cells[i]] === INSIDE) marks.mark(cells[i]);
  for (const cell of cutCells.filter((candidate) => marks.touches(candidate))) marks.mark(cell);
  return cutCells.find((cell) => !marks.touches(cell));
}

const MOST_PROBED_CELLS = 500_000;

/** A cell away from the boundary whose centre is on the other side of it: a feature has slipped between the nodes. */
export function findMissedFeature(
  mesh: Mesh,
  domain: Domain,
  levelSetAt: LevelSetFunction,
): number | undefined {
  const { locations } = domain.cut;
  const marks = new VertexMarks(mesh);
  for (const cell of domain.samples.cells) marks.mark(cell);
  const far = new IntList();
  for (let cell = 0; cell < mesh.cellCount; cell += Math.ceil(mesh.cellCount / MOST_PROBED_CELLS)) {
    if (locations[cell] !== CUT && !marks.touches(cell)) far.push(cell);
  }
  const cells = far.toArray();
  const values = levelSetAt(domain.time, centroids(mesh, cells));
  return cells.find((cell, i) => (locations[cell] === INSIDE ? values[i] > 0 : values[i] < 0));
}

/** A cell at which the active meshes of two separate parts of the domain share an unknown. */
export function findBandOverlap(mesh: Mesh, { components, cut }: Domain, band: Band): number | undefined {
  if (components.length < 2) return undefined;
  const corners = mesh.dimension + 1;
  const parent = new Int32Array(mesh.points.length / mesh.dimension).map((_, vertex) => vertex);
  const rootOf = (vertex: number): number => {
    while (parent[vertex] !== vertex) vertex = parent[vertex] = parent[parent[vertex]];
    return vertex;
  };
  /** The part of the domain that each root's set holds, plus one. */
  const owner = new Int32Array(parent.length);
  const joinClashes = (cell: number, part: number): boolean => {
    const root = rootOf(mesh.cellToVertices[cell * corners]);
    for (let i = cell * corners; i < (cell + 1) * corners; i++) {
      const other = rootOf(mesh.cellToVertices[i]);
      if (part && owner[other] && owner[other] !== part) return true;
      part ||= owner[other];
      parent[other] = root;
      owner[root] = part;
    }
    return false;
  };
  for (const [part, cells] of components.entries()) {
    const clash = cells.find((cell) => joinClashes(cell, part + 1));
    if (clash !== undefined) return clash;
  }
  return band.cells.find((cell) => cut.locations[cell] > CUT && joinClashes(cell, 0));
}
