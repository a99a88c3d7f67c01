import { CUT, INSIDE, OUTSIDE } from '../../model/frame.ts';
import { listOf, mark } from '../arrays.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { WALL } from '../mesh/neighbours.ts';
import { sparesOf } from '../spares.ts';
import type { CutMesh } from './cutMesh.ts';

/**
 * Splits cells into groups that hang together through facets. `access`, which it overwrites, says for each cell
 * whether it is in the set: INSIDE, OUTSIDE, or CUT if it can be reached only through the domain of `cut`.
 */
export function connectedGroups(
  mesh: Mesh,
  seeds: Int32Array,
  access: Uint8Array,
  cut?: CutMesh,
): Int32Array[] {
  const groups: Int32Array[] = [];
  for (let s = nextOpen(seeds, 0, access); s < seeds.length; s = nextOpen(seeds, s + 1, access))
    groups.push(listOf(mesh.cellCount, (room) => search(mesh, seeds.subarray(s, s + 1), access, room, cut)));
  return groups;
}

/** The seeds, and the cells that are INSIDE in `access` and hang together with them. */
export function cellsReached(mesh: Mesh, seeds: Int32Array, access: Uint8Array): Int32Array {
  return listOf(mesh.cellCount + seeds.length, (room) => search(mesh, seeds, access, room));
}

function nextOpen(seeds: Int32Array, from: number, access: Uint8Array): number {
  const avoid = OUTSIDE;
  let s = from;
  while (s < seeds.length && access[seeds[s]] === avoid) s++;
  return s;
}

function search(
  { dimension, facetToNeighbour }: Mesh,
  seeds: Int32Array,
  access: Uint8Array,
  found: Int32Array,
  cut?: CutMesh,
): number {
  const [corners, wall, avoid, ask] = [dimension + 1, WALL, OUTSIDE, CUT];
  let count = seeds.length;
  found.set(seeds);
  mark(seeds, access, avoid);
  for (let i = 0; i < count; i++) {
    const cell = found[i];
    for (let corner = 0; corner < corners; corner++) {
      const neighbour = facetToNeighbour[cell * corners + corner];
      const kind = neighbour === wall ? avoid : access[neighbour];
      if (kind === avoid || (kind === ask && !isOpen(cut!, cell, corner))) continue;
      access[neighbour] = avoid;
      found[count++] = neighbour;
    }
  }
  return count;
}

/** Whether the domain reaches the facet opposite this corner. */
function isOpen(cut: CutMesh, cell: number, corner: number): boolean {
  const { locations, levelSet, nodes, rules } = cut;
  if (locations[cell] === INSIDE) return true;
  const onFacet = rules.basis.facetNodes[corner];
  for (let i = 0; i < onFacet.length; i++)
    if (levelSet[nodes.cellToNodes[cell * nodes.perCell + onFacet[i]]] < 0) return true;
  return rules.curved !== undefined && rules.facet(corner, cut.levelSetIn(cell)).count > 0;
}

/** The cells of each connected part of the domain. `near` are the cells that the zero set may touch. */
export function domainComponents(
  mesh: Mesh,
  cut: CutMesh,
  cells: Int32Array,
  near: Int32Array,
): Int32Array[] {
  const { locations } = cut;
  const access = sparesOf(mesh).bytes(locations.length);
  try {
    // In a mesh of one piece, a part that is not all of it has cells near the zero set. Mostly these hang together.
    if (
      mesh.box &&
      connectedGroups(mesh, near, copyAt(near, locations, access.fill(OUTSIDE)), cut).length === 1
    )
      return [cells];
    access.set(locations);
    return connectedGroups(mesh, cells, access, cut);
  } finally {
    sparesOf(mesh).takeBack(access);
  }
}

function copyAt(cells: Int32Array, source: Uint8Array, target: Uint8Array): Uint8Array {
  for (let i = 0; i < cells.length; i++) target[cells[i]] = source[cells[i]];
  return target;
}
