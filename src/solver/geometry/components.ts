import { INSIDE, OUTSIDE } from '../../model/frame.ts';
import { IntList } from '../arrays.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { WALL } from '../mesh/neighbours.ts';
import type { CutMesh } from './cutMesh.ts';

/**
 * Splits cells into groups that hang together through facets. `joins` says whether a facet leads on to the
 * neighbour behind it.
 */
export function connectedGroups(
  mesh: Mesh,
  seeds: Int32Array,
  joins: (cell: number, corner: number, neighbour: number) => boolean,
): Int32Array[] {
  const corners = mesh.dimension + 1;
  const seen = new Uint8Array(mesh.cellCount);
  const groups: Int32Array[] = [];
  const group = new IntList();
  for (let s = 0; s < seeds.length; s++) {
    if (seen[seeds[s]]) continue;
    seen[seeds[s]] = 1;
    group.length = 0;
    group.push(seeds[s]);
    for (let i = 0; i < group.length; i++) {
      const cell = group.items[i];
      for (let corner = 0; corner < corners; corner++) {
        const neighbour = mesh.facetToNeighbour[cell * corners + corner];
        if (neighbour === WALL || seen[neighbour] || !joins(cell, corner, neighbour)) continue;
        seen[neighbour] = 1;
        group.push(neighbour);
      }
    }
    groups.push(group.toArray());
  }
  return groups;
}

/** The cells of each connected part of the domain. */
export function domainComponents(mesh: Mesh, cut: CutMesh, cells: Int32Array): Int32Array[] {
  const { locations, rules } = cut;
  return connectedGroups(mesh, cells, (cell, corner, neighbour) => {
    if (locations[neighbour] === OUTSIDE) return false;
    if (locations[cell] === INSIDE || locations[neighbour] === INSIDE) return true;
    const values = cut.levelSetIn(cell);
    if (rules.basis.facetNodes[corner].some((node) => values[node] < 0)) return true;
    return rules.curved !== undefined && rules.facet(corner, values).count > 0;
  });
}
