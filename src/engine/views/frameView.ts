import { LOCATION_BITS, OUTSIDE } from '../../model/frame.ts';
import type { FrameView, Plane, Range, ViewOptions } from '../../model/view.ts';
import { gather, listAllBut, listOf, select } from '../../solver/arrays.ts';
import { contourGrid, type Grid } from '../../solver/grid/index.ts';
import { roundLevels } from './levels.ts';
import { methodLayers } from './methodLayers.ts';
import {
  colouredPieceOf,
  definedPart,
  heightsAbove,
  insidePart,
  joined,
  pieceOf,
  rangeOf,
  withoutSide,
} from './parts.ts';
import type { Shown } from './shown.ts';
import { skinOf } from './skin.ts';

/** Round levels divide the range into about so many parts. */
const PARTS = { isolines: 10, isosurfaces: 4 };

/** The points of the grid that lie in the domain. */
function innerPoints({ grid, classes }: Shown): Int32Array {
  const { cellToPoints, cellToParent, cornersPerCell, levelSet } = grid;
  const isInner = new Uint8Array(levelSet.length);
  for (let cell = 0; cell < cellToParent.length; cell++) {
    if ((classes[cellToParent[cell]] & LOCATION_BITS) === OUTSIDE) continue;
    for (let i = cell * cornersPerCell; i < (cell + 1) * cornersPerCell; i++) isInner[cellToPoints[i]] = 1;
  }
  const points = listOf(isInner.length, (room) => listAllBut(0, isInner, room));
  return select(points, (point) => levelSet[point] <= 0);
}

/** The median of the domain's points, or a quartile if they are sparse there, as between two drops. */
function middleOfDomain(shown: Shown, axis: number): number {
  const sorted = Float64Array.from(innerPoints(shown), (point) => shown.grid.points[3 * point + axis]).sort();
  if (sorted.length === 0) return shown.mesh.points[axis];
  const quantile = (share: number): number => sorted[Math.floor(share * sorted.length)];
  const spread = (share: number): number => quantile(share + 0.1) - quantile(share - 0.1);
  const quartile = spread(0.25) <= spread(0.75) ? 0.25 : 0.75;
  return quantile(spread(0.5) <= 1.5 * spread(quartile) ? 0.5 : quartile);
}

function contours(grid: Grid, levels: number[]): Grid[] {
  return levels.map((level) => contourGrid(grid, grid.fields.shown, level));
}

function sectionOf(grid: Grid, plane: Plane): Grid {
  return contourGrid(grid, heightsAbove(plane, grid.points), 0);
}

function keptSide(
  { points }: Grid,
  { axis, position }: Plane,
  removed: 'below' | 'above',
): (point: number) => boolean {
  const sign = removed === 'below' ? 1 : -1;
  return (point) => sign * (points[3 * point + axis] - position) >= 0;
}

/** What is drawn of a frame, but for the probes. */
export function frameView(shown: Shown, options: ViewOptions): Omit<FrameView, 'probes'> {
  const { mesh, frame, grid, classes, linear } = shown;
  const solid = mesh.dimension === 3;
  const slice = solid ? options.slice : undefined;
  const plane = slice && { axis: slice.axis, position: slice.position ?? middleOfDomain(shown, slice.axis) };
  const cutAway = (part: Grid): Grid =>
    plane && slice?.remove ? withoutSide(part, plane, slice.remove) : part;

  const skin = definedPart(skinOf(shown, plane && slice?.remove && keptSide(grid, plane, slice.remove)));
  const activeSheet = solid ? plane && sectionOf(grid, plane) : grid;
  const sheet = activeSheet && definedPart(options.extended ? activeSheet : insidePart(activeSheet, classes));
  const outline = solid ? plane && sectionOf(skin, plane) : skin;
  const boundary = solid && options.boundary !== 'hidden' ? cutAway(skin) : undefined;
  const coloured = [sheet, options.boundary === 'plain' ? undefined : boundary].filter((part) => !!part);

  const wholeRange = (): Range | null =>
    rangeOf([
      (slice?.remove ? definedPart(skinOf(shown)) : skin).fields.shown,
      gather(grid.fields.shown, innerPoints(shown)),
    ]);
  const hasIsosurfaces = solid && options.isosurfaces !== undefined;
  const range = (hasIsosurfaces ? null : rangeOf(coloured.map(({ fields }) => fields.shown))) ?? wholeRange();

  function levelsOf(kind: keyof typeof PARTS): number[] {
    const asked = options[kind];
    const within = options.levelRange ?? range;
    return asked?.length === 0 && within ? roundLevels(within, PARTS[kind]) : (asked ?? []);
  }
  const lineLevels = levelsOf('isolines');
  const surfaceLevels = hasIsosurfaces ? levelsOf('isosurfaces') : [];
  const isolines = coloured.flatMap((part) => contours(part, lineLevels));
  const isosurfaces = hasIsosurfaces
    ? contours(definedPart(grid), surfaceLevels).map((part) => cutAway(insidePart(part, classes)))
    : [];

  return {
    step: frame.step,
    time: frame.time,
    sheet: sheet && colouredPieceOf(sheet),
    outline: outline && pieceOf(outline),
    plane,
    boundary: boundary && colouredPieceOf(boundary),
    isolines: options.isolines && colouredPieceOf(joined(isolines, 2)),
    isosurfaces: hasIsosurfaces ? colouredPieceOf(joined(isosurfaces, 3)) : undefined,
    levels: [...new Set([...lineLevels, ...surfaceLevels])],
    layers: activeSheet ? methodLayers(mesh, frame, options.layers ?? [], activeSheet, plane) : {},
    linear,
    range,
  };
}
