import { STRIP } from '../../model/frame.ts';
import { range } from '../arrays.ts';
import { LagrangeBasis } from '../element/lagrange.ts';
import { WALL } from '../mesh/neighbours.ts';
import type { Groups, Integers } from '../wasm/generated.ts';
import type { ActiveSpace } from './activeSpace.ts';

/** The pairs of cells at the penalised facets, as the kernel `listPatches` describes them. */
export interface Patches {
  size: number;
  pairs: Integers;
  unknowns: Integers;
  linkSize: number;
  links: Integers;
}

/** Sets of `size` unknowns each, with the sets that each unknown is in. */
export function groupsOf(
  { arena, size: unknownCount }: ActiveSpace,
  unknowns: Integers,
  size: number,
): Groups {
  const [start, places] = [arena.integers(unknownCount + 1), arena.integers(unknowns.length)];
  const groups = { count: unknowns.length / size, size, unknowns, start, places };
  arena.kernels.invertGroups(groups, unknownCount);
  return groups;
}

/** For each corner, the nodes that are not on the opposite facet. */
export function nodesOffFacets(dimension: number, order: number): number[][] {
  const { facetNodes, size } = new LagrangeBasis(dimension, order);
  return facetNodes.map((nodes) => range(size).filter((node) => !nodes.includes(node)));
}

/** `isPenalised` is false for the initial state, which has none. */
export function patchesOf(space: ActiveSpace, offFacet: number[][], isPenalised: boolean): Patches {
  const { arena, band, dimension } = space;
  const pairs = arena.keepIntegers(
    arena.borrow(() => {
      const room = arena.integers(band.cells.length * (dimension + 1));
      const cellToActive = invert(band.cells, arena.filled(space.mesh.cellCount, -1));
      return room.subarray(0, isPenalised ? listPairs(space, cellToActive, room) : 0);
    }),
  );
  const count = pairs.length / 2;
  const apart = offFacet[0].length;
  const [size, linkSize] = [space.perCell + apart, 2 * apart];
  const [unknowns, links] = [arena.integers(size * count), arena.integers(linkSize * count)];
  arena.kernels.listPatches(space, count, pairs, apart, arena.integersOf(offFacet.flat()), unknowns, links);
  return { size, pairs, unknowns, linkSize, links };
}

function invert(cells: Int32Array, positions: Integers): Integers {
  for (let i = 0; i < cells.length; i++) positions[cells[i]] = i;
  return positions;
}

/** The facets between two active cells of which one is in the strip, each once. Returns the length written. */
function listPairs(
  { band: { cells, classes }, mesh }: ActiveSpace,
  cellToActive: Integers,
  pairs: Integers,
): number {
  const { facetToNeighbour } = mesh;
  const [corners, strip, wall] = [mesh.dimension + 1, STRIP, WALL];
  let next = 0;
  for (let active = 0; active < cells.length; active++) {
    if (!(classes[active] & strip)) continue;
    for (let corner = 0; corner < corners; corner++) {
      const neighbour = facetToNeighbour[cells[active] * corners + corner];
      const other = neighbour === wall ? -1 : cellToActive[neighbour];
      if (other < 0 || (other < active && classes[other] & strip)) continue;
      pairs[next++] = 4 * active + corner;
      pairs[next++] = other;
    }
  }
  return next;
}
