/** Marks a facet that belongs to one cell only. */
export const WALL = -1;

/**
 * For each cell, the neighbour across the facet opposite each corner, or `WALL`. `onThirdCell` hears of a facet that
 * more than two cells share.
 */
export function findNeighbours(
  cellToVertices: Int32Array,
  corners: number,
  vertexCount: number,
  onThirdCell?: (cell: number) => void,
): Int32Array {
  const facetCount = cellToVertices.length;
  const sorted = new Int32Array(3);
  const sortFacet = (facet: number): void => {
    const start = facet - (facet % corners);
    let length = 0;
    for (let i = start; i < start + corners; i++) {
      if (i === facet) continue;
      let slot = length++;
      for (; slot > 0 && sorted[slot - 1] > cellToVertices[i]; slot--) sorted[slot] = sorted[slot - 1];
      sorted[slot] = cellToVertices[i];
    }
  };

  // Facets that match have the same least vertex, so it suffices to compare within its short list.
  const firstAtVertex = new Int32Array(vertexCount).fill(-1);
  const nextAtVertex = new Int32Array(facetCount);
  for (let facet = 0; facet < facetCount; facet++) {
    sortFacet(facet);
    nextAtVertex[facet] = firstAtVertex[sorted[0]];
    firstAtVertex[sorted[0]] = facet;
  }

  const neighbours = new Int32Array(facetCount).fill(WALL);
  const keys: number[] = [];
  const facets: number[] = [];
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    for (let facet = firstAtVertex[vertex], seen = 0; facet >= 0; facet = nextAtVertex[facet]) {
      sortFacet(facet);
      const key = sorted[1] * vertexCount + sorted[2];
      let match = 0;
      while (match < seen && keys[match] !== key) match++;
      if (match === seen) {
        keys[seen] = key;
        facets[seen++] = facet;
        continue;
      }
      const cell = Math.floor(facet / corners);
      if (neighbours[facets[match]] !== WALL) onThirdCell?.(cell);
      neighbours[facets[match]] = cell;
      neighbours[facet] = Math.floor(facets[match] / corners);
    }
  }
  return neighbours;
}
