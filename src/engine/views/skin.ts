import { CUT, LOCATION_BITS, OUTSIDE, type SimplexMesh } from '../../model/frame.ts';
import { IntList, range, select } from '../../solver/arrays.ts';
import { latticeCells, latticePoints } from '../../solver/element/lattice.ts';
import { GridBuilder } from '../../solver/grid/gridBuilder.ts';
import type { Grid } from '../../solver/grid/index.ts';
import { WALL } from '../../solver/mesh/neighbours.ts';
import { neighboursOf } from './facets.ts';
import { cellsAt, insidePart, joined } from './parts.ts';
import type { Shown } from './shown.ts';

/** For each facet of a cell, the corners of its pieces, as offsets into the corners of the cell's pieces. */
function facetPieces(dimension: number, subdivision: number): number[][] {
  const lattice = latticePoints(dimension, subdivision);
  const pieces = latticeCells(dimension, subdivision);
  const corners = range(dimension + 1);
  return corners.map((facet) =>
    range(pieces.length / corners.length).flatMap((piece) => {
      const onFacet = corners
        .map((corner) => piece * corners.length + corner)
        .filter((offset) => lattice[pieces[offset]][facet] === 0);
      return onFacet.length === dimension ? onFacet : [];
    }),
  );
}

function domainFlags(cells: Int32Array, classes: Uint8Array, cellCount: number): Uint8Array {
  // Shifted by one, so that a wall reads as outside.
  const inDomain = new Uint8Array(cellCount + 1);
  for (let i = 0; i < cells.length; i++)
    inDomain[cells[i] + 1] = (classes[i] & LOCATION_BITS) === OUTSIDE ? 0 : 1;
  return inDomain;
}

/** The positions of the domain's cells that have a neighbour outside it. */
function rimOf(cells: Int32Array, inDomain: Uint8Array, neighbours: Int32Array, corners: number): Int32Array {
  const rim = new IntList();
  for (let parent = 0; parent < cells.length; parent++) {
    const start = cells[parent] * corners;
    const enclosed =
      inDomain[neighbours[start] + 1] &
      inDomain[neighbours[start + 1] + 1] &
      inDomain[neighbours[start + 2] + 1] &
      inDomain[neighbours[start + corners - 1] + 1];
    if (!enclosed && inDomain[cells[parent] + 1]) rim.push(parent);
  }
  return rim.toArray();
}

/** The facets at which the domain's cells end: on the mesh's walls, or where the boundary runs along them. */
function exposedFacets({ mesh, frame: { cells }, grid, classes, subdivision }: Shown): Grid {
  const { dimension } = mesh;
  const corners = dimension + 1;
  const neighbours = neighboursOf(mesh);
  const inDomain = domainFlags(cells, classes, neighbours.length / corners);
  const offsets = facetPieces(dimension, subdivision);
  const perParent = corners * subdivision ** dimension;
  const cellToPoints = new IntList();
  const cellToParent = new IntList();
  for (const parent of rimOf(cells, inDomain, neighbours, corners)) {
    for (let facet = 0; facet < corners; facet++) {
      if (inDomain[neighbours[cells[parent] * corners + facet] + 1]) continue;
      for (const offset of offsets[facet]) cellToPoints.push(grid.cellToPoints[parent * perParent + offset]);
      while (cellToParent.length * dimension < cellToPoints.length) cellToParent.push(parent);
    }
  }
  return {
    ...grid,
    cornersPerCell: dimension,
    cellToPoints: cellToPoints.toArray(),
    cellToParent: cellToParent.toArray(),
  };
}

const wallCells = new WeakMap<SimplexMesh, Uint8Array>();

function reachesWall(mesh: SimplexMesh, cells: Int32Array): boolean {
  let isAtWall = wallCells.get(mesh);
  if (!isAtWall) {
    const [neighbours, corners] = [neighboursOf(mesh), mesh.dimension + 1];
    wallCells.set(mesh, (isAtWall = new Uint8Array(neighbours.length / corners)));
    for (let facet = neighbours.indexOf(WALL); facet >= 0; facet = neighbours.indexOf(WALL, facet + 1))
      isAtWall[Math.floor(facet / corners)] = 1;
  }
  for (let i = 0; i < cells.length; i++) if (isAtWall[cells[i]]) return true;
  return false;
}

function zeroLevel(grid: Grid, classes: Uint8Array, isSeen?: (point: number) => boolean): Grid {
  const { cellToParent, levelSet, cellToPoints, cornersPerCell } = grid;
  const cut = select(cellsAt(CUT, cellToParent, classes), (cell) => {
    for (let i = cell * cornersPerCell; i < (cell + 1) * cornersPerCell; i++)
      if (!isSeen || isSeen(cellToPoints[i])) return true;
    return false;
  });
  const builder = new GridBuilder(grid, grid.cornersPerCell - 1, 2 * cut.length);
  for (let i = 0; i < cut.length; i++) builder.addPieces(cut[i], 'surface', levelSet);
  return builder.finish();
}

/**
 * The domain's boundary, walls included, in no particular orientation. It cuts only the cells that it passes, and may
 * leave out those of which no point `isSeen`.
 */
export function skinOf(shown: Shown, isSeen?: (point: number) => boolean): Grid {
  const { mesh, frame, grid, classes } = shown;
  const level = zeroLevel(grid, classes, isSeen);
  // Without a zero at a node, the domain ends along a facet only at a wall.
  if (!frame.levelSet.includes(0) && !reachesWall(mesh, frame.cells)) return level;
  return joined([level, insidePart(exposedFacets(shown), classes)], mesh.dimension);
}
