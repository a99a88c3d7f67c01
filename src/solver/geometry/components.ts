import { CUT, INSIDE, OUTSIDE } from '../../model/frame.ts';
import { listOf } from '../arrays.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { WALL } from '../mesh/neighbours.ts';
import type { CutMesh } from './cutMesh.ts';

/** Whether a facet leads on to the neighbour behind it. */
type Joins = (cell: number, corner: number, neighbour: number) => boolean;

/**
 * Splits cells into groups that hang together through facets. `access`, which it overwrites, says for each cell
 * whether it is in the set: INSIDE, OUTSIDE, or CUT where `joins` decides.
 */
export function connectedGroups(
  mesh: Mesh,
  seeds: Int32Array,
  access: Uint8Array,
  joins: Joins = () => true,
): Int32Array[] {
  const groups: Int32Array[] = [];
  for (let s = nextOpen(seeds, 0, access); s < seeds.length; s = nextOpen(seeds, s + 1, access))
    groups.push(listOf(mesh.cellCount, (room) => search(mesh, seeds[s], access, joins, room)));
  return groups;
}

function nextOpen(seeds: Int32Array, from: number, access: Uint8Array): number {
  const avoid = OUTSIDE;
  let s = from;
  while (s < seeds.length && access[seeds[s]] === avoid) s++;
  return s;
}

function search(
  { dimension, facetToNeighbour }: Mesh,
  seed: number,
  access: Uint8Array,
  joins: Joins,
  found: Int32Array,
): number {
  const [corners, wall, avoid, ask] = [dimension + 1, WALL, OUTSIDE, CUT];
  let count = 1;
  found[0] = seed;
  access[seed] = avoid;
  for (let i = 0; i < count; i++) {
    const cell = found[i];
    for (let corner = 0; corner < corners; corner++) {
      const neighbour = facetToNeighbour[cell * corners + corner];
      const kind = neighbour === wall ? avoid : access[neighbour];
      if (kind === avoid || (kind === ask && !joins(cell, corner, neighbour))) continue;
      access[neighbour] = avoid;
      found[count++] = neighbour;
    }
  }
  return count;
}

/** The cells of each connected part of the domain. `near` are the cells that the zero set may touch. */
export function domainComponents(
  mesh: Mesh,
  cut: CutMesh,
  cells: Int32Array,
  near: Int32Array,
): Int32Array[] {
  const { locations, rules } = cut;
  const joins: Joins = (cell, corner) => {
    if (locations[cell] === INSIDE) return true;
    const values = cut.levelSetIn(cell);
    for (const node of rules.basis.facetNodes[corner]) if (values[node] < 0) return true;
    return rules.curved !== undefined && rules.facet(corner, values).count > 0;
  };
  // In a mesh of one piece, a part that is not all of it has cells near the zero set. Mostly these hang together.
  if (mesh.box) {
    const access = copyAt(near, locations, new Uint8Array(locations.length).fill(OUTSIDE));
    if (connectedGroups(mesh, near, access, joins).length === 1) return [cells];
  }
  return connectedGroups(mesh, cells, locations.slice(), joins);
}

function copyAt(cells: Int32Array, source: Uint8Array, target: Uint8Array): Uint8Array {
  for (let i = 0; i < cells.length; i++) target[cells[i]] = source[cells[i]];
  return target;
}
