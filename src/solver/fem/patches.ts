import { cornerFacing } from '../mesh/mesh.ts';
import type { ActiveSpace } from './activeSpace.ts';

/** Sets of unknowns of one size, such as those of cells, with the sets that each unknown is in. */
export interface Groups {
  size: number;
  unknowns: Int32Array;
  /** An unknown's places in `unknowns` are `places[start[unknown]]` up to `places[start[unknown + 1]]`. */
  start: Int32Array;
  places: Int32Array;
}

/** The pairs of cells at the penalised facets. A patch lists the first cell's unknowns, then the second's others. */
export interface Patches extends Groups {
  facets: Int32Array;
}

export function groupsOf(unknowns: Int32Array, size: number, unknownCount: number): Groups {
  const start = new Int32Array(unknownCount + 1);
  for (let i = 0; i < unknowns.length; i++) start[unknowns[i]]++;
  for (let row = 1; row <= unknownCount; row++) start[row] += start[row - 1];
  const places = new Int32Array(unknowns.length);
  for (let i = unknowns.length - 1; i >= 0; i--) places[--start[unknowns[i]]] = i;
  return { size, unknowns, start, places };
}

/** `offFacet` lists, for each corner, the nodes that are not on the opposite facet. */
export function patchesOf(space: ActiveSpace, facets: Int32Array, offFacet: number[][]): Patches {
  const { mesh, cellToActive, cellToUnknowns } = space;
  const { perCell } = space.nodes;
  const size = perCell + offFacet[0].length;
  const unknowns = new Int32Array(size * facets.length);
  for (let f = 0, next = 0; f < facets.length; f++) {
    const cell = Math.floor(facets[f] / (mesh.dimension + 1));
    const neighbour = mesh.facetToNeighbour[facets[f]];
    const others = offFacet[cornerFacing(mesh, neighbour, cell)];
    const first = cellToActive[cell] * perCell;
    const second = cellToActive[neighbour] * perCell;
    for (let i = 0; i < perCell; i++) unknowns[next++] = cellToUnknowns[first + i];
    for (let i = 0; i < others.length; i++) unknowns[next++] = cellToUnknowns[second + others[i]];
  }
  return { ...groupsOf(unknowns, size, space.size), facets };
}
