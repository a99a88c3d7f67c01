import { CUT, INSIDE } from '../../model/frame.ts';
import { listOf, select } from '../arrays.ts';
import type { Band } from '../geometry/band.ts';
import type { Domain, LevelSetFunction } from '../geometry/domain.ts';
import { centroids, type Mesh } from '../mesh/mesh.ts';
import { WALL } from '../mesh/neighbours.ts';
import { sparesOf } from '../spares.ts';

/** Flags the vertices of the cells; given `locations`, only of those inside. */
function markVertices(
  { dimension, cellToVertices }: Mesh,
  cells: Int32Array,
  marks: Uint8Array,
  locations?: Uint8Array,
): Uint8Array {
  const [corners, inside] = [dimension + 1, INSIDE];
  for (let c = 0; c < cells.length; c++) {
    if (locations && locations[cells[c]] !== inside) continue;
    for (let i = cells[c] * corners, end = i + corners; i < end; i++) marks[cellToVertices[i]] = 1;
  }
  return marks;
}

/** Lends a mark for each vertex, all unset. */
function withMarks<T>(mesh: Mesh, work: (marks: Uint8Array) => T): T {
  const marks = sparesOf(mesh).bytes(mesh.points.length / mesh.dimension);
  const result = work(marks.fill(0));
  sparesOf(mesh).takeBack(marks);
  return result;
}

function touches({ dimension, cellToVertices }: Mesh, cell: number, marks: Uint8Array): boolean {
  for (let i = cell * (dimension + 1), end = i + dimension; i <= end; i++)
    if (marks[cellToVertices[i]]) return true;
  return false;
}

function listApart(mesh: Mesh, cells: Int32Array, marks: Uint8Array, list: Int32Array): number {
  let count = 0;
  for (let c = 0; c < cells.length; c++) {
    list[count] = cells[c];
    count += Number(!touches(mesh, cells[c], marks));
  }
  return count;
}

/** A cut cell that is more than two layers from any whole cell, as no mere corner is. */
export function findThinPart(mesh: Mesh, { cut, cells, cutCells }: Domain): number | undefined {
  const findApartFrom = (candidates: Int32Array): number | undefined =>
    withMarks(mesh, (marks) => {
      markVertices(mesh, candidates, marks, cut.locations);
      const apart = listOf(cutCells.length, (room) => listApart(mesh, cutCells, marks, room));
      if (apart.length > 0)
        markVertices(
          mesh,
          select(cutCells, (cell) => touches(mesh, cell, marks)),
          marks,
        );
      return apart.find((cell) => !touches(mesh, cell, marks));
    });
  // The cut cells' own neighbours mostly settle it.
  return findApartFrom(neighboursOf(mesh, cutCells)) === undefined ? undefined : findApartFrom(cells);
}

function neighboursOf({ dimension, facetToNeighbour }: Mesh, cells: Int32Array): Int32Array {
  const corners = dimension + 1;
  const neighbours = new Int32Array(cells.length * corners);
  for (let c = 0; c < cells.length; c++) {
    for (let i = 0; i < corners; i++) {
      const neighbour = facetToNeighbour[cells[c] * corners + i];
      neighbours[c * corners + i] = neighbour === WALL ? cells[c] : neighbour;
    }
  }
  return neighbours;
}

const MOST_PROBED_CELLS = 500_000;
const BATCH_CELLS = 4096;

/** A cell away from the boundary whose centre is on the other side of it: a feature has slipped between the nodes. */
export function findMissedFeature(
  mesh: Mesh,
  domain: Domain,
  levelSetAt: LevelSetFunction,
): number | undefined {
  const { locations } = domain.cut;
  const marks = markVertices(mesh, domain.boundaryCells, new Uint8Array(mesh.points.length / mesh.dimension));
  const stride = Math.ceil(mesh.cellCount / MOST_PROBED_CELLS);
  const batch = new Int32Array(BATCH_CELLS);
  for (let first = 0; first < mesh.cellCount; first += stride * BATCH_CELLS) {
    const count = Math.min(BATCH_CELLS, Math.ceil((mesh.cellCount - first) / stride));
    const cells = countUp(batch.subarray(0, count), first, stride);
    const values = levelSetAt(domain.time, centroids(mesh, cells));
    const suspects = listOf(count, (room) => listDisagreeing(cells, values, locations, room));
    const missed = suspects.find((cell) => !touches(mesh, cell, marks));
    if (missed !== undefined) return missed;
  }
  return undefined;
}

function countUp(numbers: Int32Array, first: number, stride: number): Int32Array {
  for (let i = 0; i < numbers.length; i++) numbers[i] = first + i * stride;
  return numbers;
}

function listDisagreeing(
  cells: Int32Array,
  values: Float64Array,
  locations: Uint8Array,
  list: Int32Array,
): number {
  let count = 0;
  for (let i = 0; i < cells.length; i++) {
    const location = locations[cells[i]];
    // Written before deciding, so that compiled code has seen all of the loop.
    list[count] = cells[i];
    count += Number(location !== CUT && (location === INSIDE ? -1 : 1) * values[i] < 0);
  }
  return count;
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
