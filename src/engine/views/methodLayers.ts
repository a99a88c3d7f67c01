import { CUT, type Frame, LOCATION_BITS, type SimplexMesh, STRIP } from '../../model/frame.ts';
import type { FrameView, MethodLayer, Plane } from '../../model/view.ts';
import type { Grid } from '../../solver/grid/index.ts';
import { facetLines, facetsOf } from './facets.ts';
import { cellsWhere, pieceOf } from './parts.ts';

const isInStrip = (cellClass: number): boolean => (cellClass & STRIP) !== 0;

const HOLDS: Record<MethodLayer, (cellClass: number) => boolean> = {
  active: () => true,
  cut: (cellClass) => (cellClass & LOCATION_BITS) === CUT,
  band: isInStrip,
  facets: isInStrip,
};

/** Each lies within those before it. */
const FILLED: MethodLayer[] = ['active', 'band', 'cut'];

/** `sheet` covers the active cells: all of them in 2D, and their section with the plane in 3D. */
export function methodLayers(
  mesh: SimplexMesh,
  { cells, cellClasses }: Frame,
  names: MethodLayer[],
  sheet: Grid,
  plane?: Plane,
): FrameView['layers'] {
  const layers: FrameView['layers'] = {};
  for (const name of names) {
    const holds = HOLDS[name];
    const members = cells.filter((_, position) => holds(cellClasses[position]));
    if (name === 'facets') {
      // The ghost penalty acts between two active cells of which one is in the strip.
      const isActive = new Uint8Array(mesh.cellToVertices.length / (mesh.dimension + 1));
      for (const cell of cells) isActive[cell] = 1;
      const facets = facetsOf(mesh, members, (neighbour) => neighbour >= 0 && isActive[neighbour] === 1);
      layers[name] = { edges: facetLines(mesh, facets, plane) };
    } else {
      // Tints on top of each other would match none in the legend.
      const above = FILLED.slice(FILLED.indexOf(name) + 1).filter((other) => names.includes(other));
      const fills = (cellClass: number): boolean =>
        holds(cellClass) && !above.some((other) => HOLDS[other](cellClass));
      layers[name] = {
        fill: pieceOf(cellsWhere(sheet, (cell) => fills(cellClasses[sheet.cellToParent[cell]]))),
        edges: facetLines(mesh, facetsOf(mesh, members), plane),
      };
    }
  }
  return layers;
}
