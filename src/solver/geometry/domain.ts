import { CUT, INSIDE, OUTSIDE } from '../../model/frame.ts';
import { IntList, listAt, listOf, select, sum } from '../arrays.ts';
import { SLOTS } from '../element/lagrange.ts';
import { centroids, cornerFacing, type Mesh } from '../mesh/mesh.ts';
import { WALL } from '../mesh/neighbours.ts';
import { type Nodes, numberNodes, splitByAxis } from '../mesh/nodes.ts';
import { sparesOf } from '../spares.ts';
import { classifyCells } from './classify.ts';
import { domainComponents } from './components.ts';
import { CutMesh } from './cutMesh.ts';
import { CutRules } from './cutRules.ts';

/** Any description of the geometry: negative inside. The result is `values`, or else a new array. */
export type LevelSetFunction = (
  time: number,
  coordinates: Float64Array[],
  values?: Float64Array,
) => Float64Array;

/** The discrete domain at one time. */
export interface Domain {
  time: number;
  cut: CutMesh;
  /** The cells that are inside or cut, ascending. */
  cells: Int32Array;
  cutCells: Int32Array;
  components: Int32Array[];
  /** Inner facets of the mesh that lie in the boundary, seen from the domain. */
  alignedFacets: Int32Array;
  /** The facets of the mesh's outer boundary that the domain runs into. */
  wallFacets: Int32Array;
  /** The facets of the mesh's outer boundary on which the level set vanishes. */
  alignedWallFacets: Int32Array;
  /** The cut cells, and those at `alignedFacets`. */
  boundaryCells: Int32Array;
  /** Of the level set, as `boundsOfBlocks` gives them. */
  blockBounds: Float64Array;
}

/** A separate part that fills less of a cell than this cannot be resolved, and would make the system singular. */
const LEAST_FRACTION = 1e-9;

export class DomainPlacer {
  readonly mesh: Mesh;
  /** Of the level set. */
  readonly nodes: Nodes;
  private readonly levelSetAt: LevelSetFunction;

  private readonly coordinates: Float64Array[];
  readonly rules: CutRules;

  constructor(mesh: Mesh, levelSetAt: LevelSetFunction, geometryOrder: number, quadratureDegree: number) {
    this.mesh = mesh;
    this.levelSetAt = levelSetAt;
    this.nodes = numberNodes(mesh, geometryOrder);
    this.coordinates =
      geometryOrder === 1 ? mesh.coordinates : splitByAxis(this.nodes.points, mesh.dimension);
    this.rules = new CutRules(mesh.dimension, geometryOrder, quadratureDegree);
  }

  place(time: number): Domain {
    const { mesh, nodes } = this;
    const levelSet = this.levelSetAt(time, this.coordinates, sparesOf(mesh).floats(nodes.count));
    const cut = new CutMesh(mesh, nodes, this.rules, levelSet, sparesOf(mesh).bytes(mesh.cellCount));
    const { near, blockBounds } = classifyCells(cut, (flat) => {
      const values = this.levelSetAt(time, centroids(mesh, flat));
      return Array.from(flat, (_, i) => values[i] < 0);
    });

    let cells = sparesOf(mesh).positionsOfAllBut(OUTSIDE, cut.locations);
    const parts = domainComponents(mesh, cut, cells, near);
    const components = parts.filter((part) => !isSpeck(cut, part));
    if (components.length < parts.length) {
      for (const part of parts)
        if (!components.includes(part)) part.forEach((cell) => (cut.locations[cell] = OUTSIDE));
      cells = sparesOf(mesh).positionsOfAllBut(OUTSIDE, cut.locations);
    }

    const cutCells = listOf(near.length, (room) => listAt(CUT, near, cut.locations, room));
    const aligned = this.facetsInZeroSet(
      cut,
      listOf(near.length, (room) => listWithZeros(near, nodes, levelSet, room)),
    );
    const alignedFacets = aligned.filter((facet) => mesh.facetToNeighbour[facet] !== WALL);
    const alignedWallFacets = aligned.filter((facet) => mesh.facetToNeighbour[facet] === WALL);
    const wallFacets = select(
      listOf(mesh.wallFacets.length, (room) => listWallsOfDomain(mesh, cut.locations, room)),
      (facet) => this.entersWall(cut, facet),
    );
    const boundaryCells = new Int32Array(cutCells.length + alignedFacets.length);
    boundaryCells.set(cutCells);
    boundaryCells.set(
      alignedFacets.map((facet) => facet / (mesh.dimension + 1)),
      cutCells.length,
    );
    return {
      time,
      cut,
      cells,
      cutCells,
      components,
      alignedFacets,
      wallFacets,
      alignedWallFacets,
      boundaryCells,
      blockBounds,
    };
  }

  /** Takes back the arrays of a domain that is no longer used. */
  recycle({ cut, cells, blockBounds }: Domain): void {
    sparesOf(this.mesh).takeBack(cut.levelSet, cut.locations, cells, blockBounds);
  }

  private facetsInZeroSet(cut: CutMesh, cells: Int32Array): Int32Array {
    const { mesh } = this;
    const corners = mesh.dimension + 1;
    const facets = new IntList();
    for (const cell of cells) {
      if (cut.locations[cell] === OUTSIDE) continue;
      for (let corner = 0; corner < corners; corner++) {
        if (!vanishesOnFacet(cut, cell, corner) || !isInsideAtFacet(cut, cell, corner)) continue;
        const neighbour = mesh.facetToNeighbour[cell * corners + corner];
        // With the domain on both sides, as where two boxes touch, the facet is no boundary.
        if (neighbour === WALL || !isInsideAtFacet(cut, neighbour, cornerFacing(mesh, neighbour, cell))) {
          facets.push(cell * corners + corner);
        }
      }
    }
    return facets.toArray();
  }

  private entersWall(cut: CutMesh, facet: number): boolean {
    const corners = this.mesh.dimension + 1;
    const cell = Math.floor(facet / corners);
    const corner = facet % corners;
    if (vanishesOnFacet(cut, cell, corner)) return false;
    return cut.locations[cell] === INSIDE || cut.rules.facet(corner, cut.levelSetIn(cell)).count > 0;
  }
}

function listWallsOfDomain({ wallFacets, dimension }: Mesh, locations: Uint8Array, list: Int32Array): number {
  let count = 0;
  for (let f = 0; f < wallFacets.length; f++)
    if (locations[(wallFacets[f] / (dimension + 1)) | 0] !== OUTSIDE) list[count++] = wallFacets[f];
  return count;
}

/** A facet in the zero set has at least one of the cell's first two corners. */
function listWithZeros(
  cells: Int32Array,
  { cellToNodes, perCell }: Nodes,
  levelSet: Float64Array,
  list: Int32Array,
): number {
  let count = 0;
  for (let c = 0; c < cells.length; c++) {
    const first = cells[c] * perCell;
    if (levelSet[cellToNodes[first]] === 0 || levelSet[cellToNodes[first + 1]] === 0)
      list[count++] = cells[c];
  }
  return count;
}

function isSpeck(cut: CutMesh, cells: Int32Array): boolean {
  return cells.every((cell) => {
    const { weights, count } = cut.volumeRule(cell);
    return sum(weights.subarray(0, count)) < LEAST_FRACTION;
  });
}

function vanishesOnFacet(cut: CutMesh, cell: number, corner: number): boolean {
  const values = cut.levelSetIn(cell);
  return cut.rules.basis.facetNodes[corner].every((node) => values[node] === 0);
}

function isInsideAtFacet(cut: CutMesh, cell: number, corner: number): boolean {
  if (cut.locations[cell] !== CUT) return cut.locations[cell] === INSIDE;
  const depth = 1e-6;
  const justWithin = new Float64Array(SLOTS).fill((1 - depth) / cut.mesh.dimension).with(corner, depth);
  return cut.rules.basis.interpolate(cut.levelSetIn(cell), justWithin) < 0;
}
