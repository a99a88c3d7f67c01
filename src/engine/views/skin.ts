import { CUT, LOCATION_BITS, OUTSIDE } from '../../model/frame.ts';
import { IntList, range } from '../../solver/arrays.ts';
import { latticeCells, latticePoints } from '../../solver/element/lattice.ts';
import { GridBuilder } from '../../solver/grid/gridBuilder.ts';
import type { Grid } from '../../solver/grid/index.ts';
import { neighboursOf } from './facets.ts';
import { insidePart, joined } from './parts.ts';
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

function zeroLevel(grid: Grid, classes: Uint8Array): Grid {
  const { cellToParent, levelSet } = grid;
  const builder = new GridBuilder(grid, grid.cornersPerCell - 1);
  for (let cell = 0; cell < cellToParent.length; cell++)
    if ((classes[cellToParent[cell]] & LOCATION_BITS) === CUT) builder.addPieces(cell, 'surface', levelSet);
  return builder.finish();
}

/** The domain's boundary, walls included, in no particular orientation. It cuts only the cells that it passes. */
export function skinOf(shown: Shown): Grid {
  const { mesh, grid, classes } = shown;
  return joined([zeroLevel(grid, classes), insidePart(exposedFacets(shown), classes)], mesh.dimension);
}
