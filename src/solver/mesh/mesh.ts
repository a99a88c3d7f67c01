import { InputError } from '../../model/errors.ts';
import type { SimplexMesh } from '../../model/frame.ts';
import { checkLimit } from '../../model/limits.ts';
import type { MeshRequest } from '../../model/problem.ts';
import { IntList, type MemoryKind, range } from '../arrays.ts';
import { Simplex } from '../element/simplex.ts';
import { boxDivisions, boxMesh } from './box.ts';
import { findNeighbours, WALL } from './neighbours.ts';
import { splitByAxis } from './nodes.ts';
import { refineUniformly } from './subdivide.ts';

/** How many cubes lie along each axis, and their edges. */
export interface Box {
  divisions: number[];
  edges: number[];
}

/** The background mesh. Facet `cell * (dimension + 1) + corner` is the one opposite that corner. */
export interface Mesh extends SimplexMesh {
  cellCount: number;
  /** The h of the method. */
  cellSize: number;
  facetToNeighbour: Int32Array;
  wallFacets: Int32Array;
  box?: Box;
  /** The vertices again, one array for each axis, as formulas take them. */
  coordinates: Float64Array[];
}

export function countCells(request: MeshRequest, fileMesh?: SimplexMesh): number {
  if (request.kind === 'file') {
    const { cellToVertices, dimension } = required(fileMesh);
    return (cellToVertices.length / (dimension + 1)) * 2 ** (dimension * request.refine);
  }
  const divisions = boxDivisions(request.min, request.max, request.size);
  return divisions.reduce(
    (cells, count) => cells * count * 2 ** request.refine,
    divisions.length === 2 ? 2 : 6,
  );
}

export function checkCellCount(request: MeshRequest, fileMesh?: SimplexMesh): void {
  checkLimit('cells', countCells(request, fileMesh), request.place);
}

export function createMesh(
  request: MeshRequest,
  fileMesh?: SimplexMesh,
  Memory: MemoryKind = ArrayBuffer,
): Mesh {
  checkCellCount(request, fileMesh);
  const parts = 2 ** request.refine;
  if (request.kind === 'file') {
    const coarse = required(fileMesh);
    const connected = connect(refineUniformly(coarse, request.refine), request, Memory);
    return completed(connected, (request.size ?? meanCellSize(coarse)) / parts, Memory);
  }
  const { min, max, size } = request;
  const divisions = boxDivisions(min, max, size).map((count) => count * parts);
  const edges = divisions.map((count, axis) => (max[axis] - min[axis]) / count);
  // A size beyond the box would otherwise pass for the edge of the cells.
  const cellSize = Math.min(size / parts, 2 * Math.max(...edges));
  return completed(boxMesh(min, max, divisions, Memory), cellSize, Memory, { divisions, edges });
}

/** A mesh with about `excess` times fewer cells, as far as a file allows. */
export function coarsened(mesh: MeshRequest, dimension: number, excess: number): MeshRequest {
  if (excess <= 1) return mesh;
  const factor = excess ** (1 / dimension);
  if (mesh.kind === 'box') return { ...mesh, refine: 0, size: (mesh.size * factor) / 2 ** mesh.refine };
  return { ...mesh, refine: Math.max(0, mesh.refine - Math.ceil(Math.log2(factor))) };
}

function required(fileMesh?: SimplexMesh): SimplexMesh {
  if (!fileMesh)
    throw new TypeError('The case names a mesh file, so the mesh read from it must be passed too.');
  return fileMesh;
}

function meanCellSize(mesh: SimplexMesh): number {
  const simplex = new Simplex(mesh);
  const cellCount = mesh.cellToVertices.length / (mesh.dimension + 1);
  let total = 0;
  for (let cell = 0; cell < cellCount; cell++) total += simplex.load(cell).size;
  return total / cellCount;
}

export function totalVolume(mesh: Mesh, cells: Int32Array): number {
  const simplex = new Simplex(mesh);
  if (mesh.box) return cells.length * simplex.load(0).volume;
  return cells.reduce((total, cell) => total + simplex.load(cell).volume, 0);
}

type ConnectedMesh = SimplexMesh & Pick<Mesh, 'facetToNeighbour'>;

function connect(mesh: SimplexMesh, { place }: MeshRequest, Memory: MemoryKind): ConnectedMesh {
  const { dimension, points, cellToVertices } = mesh;
  const facetToNeighbour = findNeighbours(
    cellToVertices,
    dimension + 1,
    points.length / dimension,
    (cell) => {
      const corner = new Simplex(mesh).load(cell).corners.slice(0, dimension);
      throw new InputError({
        place,
        cause: `More than two cells of the mesh share a facet near (${corner.join(', ')}).`,
        fix: 'Mesh the region once, without overlapping cells.',
      });
    },
  );
  const moved = <T extends Float64Array | Int32Array>(
    array: T,
    Kind: new (buffer: ArrayBufferLike) => T,
  ): T => {
    const copy = new Kind(new Memory(array.byteLength));
    copy.set(array);
    return copy;
  };
  return {
    dimension,
    points: moved<Float64Array>(points, Float64Array),
    cellToVertices: moved<Int32Array>(cellToVertices, Int32Array),
    facetToNeighbour: moved<Int32Array>(facetToNeighbour, Int32Array),
  };
}

function completed(mesh: ConnectedMesh, cellSize: number, Memory: MemoryKind, box?: Mesh['box']): Mesh {
  const { dimension, points, cellToVertices, facetToNeighbour } = mesh;
  return {
    dimension,
    points,
    cellToVertices,
    facetToNeighbour,
    box,
    cellCount: facetToNeighbour.length / (mesh.dimension + 1),
    cellSize,
    coordinates: splitByAxis(
      mesh.points,
      mesh.dimension,
      (length) => new Float64Array(new Memory(8 * length)),
    ),
    wallFacets: wallsOf(facetToNeighbour).toArray(),
  };
}

function wallsOf(facetToNeighbour: Int32Array): IntList {
  const walls = new IntList();
  for (
    let facet = facetToNeighbour.indexOf(WALL);
    facet >= 0;
    facet = facetToNeighbour.indexOf(WALL, facet + 1)
  )
    walls.push(facet);
  return walls;
}

export function centroidCoordinate(mesh: SimplexMesh, cell: number, axis: number): number {
  const { dimension, points, cellToVertices } = mesh;
  const first = cell * (dimension + 1);
  const total =
    points[cellToVertices[first] * dimension + axis] +
    points[cellToVertices[first + 1] * dimension + axis] +
    points[cellToVertices[first + 2] * dimension + axis];
  return dimension === 2 ? total / 3 : (total + points[cellToVertices[first + 3] * 3 + axis]) / 4;
}

/** One array for each axis. */
export function centroids(mesh: SimplexMesh, cells: Int32Array): Float64Array[] {
  return range(mesh.dimension).map((axis) =>
    centroidsAlong(mesh, cells, axis, new Float64Array(cells.length)),
  );
}

function centroidsAlong(
  { dimension, points, cellToVertices }: SimplexMesh,
  cells: Int32Array,
  axis: number,
  values: Float64Array,
): Float64Array {
  const corners = dimension + 1;
  for (let i = 0; i < cells.length; i++) {
    let total = 0;
    for (let at = cells[i] * corners, end = at + corners; at < end; at++)
      total += points[cellToVertices[at] * dimension + axis];
    values[i] = total / corners;
  }
  return values;
}

/** The corner of `neighbour` that lies opposite its facet with `cell`. */
export function cornerFacing(mesh: Mesh, neighbour: number, cell: number): number {
  let corner = 0;
  while (mesh.facetToNeighbour[neighbour * (mesh.dimension + 1) + corner] !== cell) corner++;
  return corner;
}
