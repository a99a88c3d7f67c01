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

/** The facets at which the domain's cells end: on the mesh's walls, or where the boundary runs along them. */
function exposedFacets({ mesh, frame: { cells }, grid, classes, subdivision }: Shown): Grid {
  const { dimension } = mesh;
  const corners = dimension + 1;
  const neighbours = neighboursOf(mesh);
  const inDomain = new Uint8Array(neighbours.length / corners);
  for (let i = 0; i < cells.length; i++)
    inDomain[cells[i]] = Number((classes[i] & LOCATION_BITS) !== OUTSIDE);

  const offsets = facetPieces(dimension, subdivision);
  const perParent = corners * subdivision ** dimension;
  const cellToPoints = new IntList();
  const cellToParent = new IntList();
  for (let parent = 0; parent < cells.length; parent++) {
    if (!inDomain[cells[parent]]) continue;
    for (let facet = 0; facet < corners; facet++) {
      const neighbour = neighbours[cells[parent] * corners + facet];
      if (neighbour >= 0 && inDomain[neighbour]) continue;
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

/** The domain's boundary, walls included, in no particular orientation. It cuts only the cells that it passes. */
export function skinOf(shown: Shown): Grid {
  const { mesh, grid, classes } = shown;
  const builder = new GridBuilder(grid, mesh.dimension);
  for (let cell = 0; cell < grid.cellToParent.length; cell++) {
    if ((classes[grid.cellToParent[cell]] & LOCATION_BITS) === CUT)
      builder.addPieces(cell, 'surface', grid.levelSet);
  }
  return joined([builder.finish(), insidePart(exposedFacets(shown), classes)], mesh.dimension);
}
