/** The quantity that is shown as colour, on a frame's active cells. */
import { CUT, type Frame, INSIDE, LOCATION_BITS, type SimplexMesh } from '../../model/frame.ts';
import { subdividedGrid } from '../../solver/grid/activeGrid.ts';
import type { Grid } from '../../solver/grid/index.ts';
import { sampleFrame } from './frameSampler.ts';
import { negated } from './parts.ts';

export interface StoredFrame {
  mesh: SimplexMesh;
  frame: Frame;
}

export interface Shown extends StoredFrame {
  /** As `subdividedGrid` lays it out, with the one field `shown`, which is NaN where it has no value. */
  grid: Grid;
  subdivision: number;
  /** Of the active cells, with respect to the grid's level set. */
  classes: Uint8Array;
  linear: boolean;
}

/** Cells are divided beyond their order only while there are fewer pieces than this. */
const ENOUGH_PIECES = { 2: 150_000, 3: 300_000 };
const MOST_PIECES = 2_000_000;

function onGrid({ mesh, frame }: StoredFrame, field: string, isRemainder: boolean): Shown {
  const { dimension } = mesh;
  const own = Math.max(frame.order, frame.geometryOrder);
  // What an element leaves over is of the next degree, and is largest between the nodes.
  const next = Math.max(own, frame.order + 1);
  const degree = isRemainder && frame.cells.length * next ** dimension <= MOST_PIECES ? next : own;
  const single = { ...frame, fields: { shown: frame.fields[field] } };
  const { grid, subdivision } = subdividedGrid(mesh, single, degree, ENOUGH_PIECES[dimension]);
  return {
    mesh,
    frame,
    grid,
    subdivision,
    classes: frame.cellClasses,
    linear: !isRemainder && frame.order === 1,
  };
}

function subtracted(grid: Grid, values: Float64Array): Grid {
  return { ...grid, fields: { shown: grid.fields.shown.map((value, point) => value - values[point]) } };
}

export function shownField(stored: StoredFrame, field: string): Shown {
  return onGrid(stored, field, false);
}

/** `exact` takes three coordinates for each point. */
export function shownError(
  stored: StoredFrame,
  field: string,
  exact: (points: Float64Array) => Float64Array,
): Shown {
  const shown = onGrid(stored, field, true);
  return { ...shown, grid: subtracted(shown.grid, exact(shown.grid.points)) };
}

/** The first less the second, on the finer of their meshes and the domain that they share. */
export function shownDifference(first: StoredFrame, second: StoredFrame, field: string): Shown {
  const firstIsFiner = first.frame.fields[field].length >= second.frame.fields[field].length;
  const [finer, other] = firstIsFiner ? [first, second] : [second, first];
  const shown = onGrid(finer, field, true);
  const sampled = sampleFrame(other.mesh, other.frame, field, shown.grid);
  const grid = subtracted(shown.grid, sampled.values);
  if (!firstIsFiner) grid.fields.shown = negated(grid.fields.shown);
  grid.levelSet = grid.levelSet.map((own, point) =>
    sampled.levelSet[point] > own ? sampled.levelSet[point] : own,
  );

  const classes = shown.classes.slice();
  grid.cellToPoints.forEach((point, corner) => {
    if (!(sampled.levelSet[point] > 0)) return;
    const parent = grid.cellToParent[Math.floor(corner / grid.cornersPerCell)];
    if ((classes[parent] & LOCATION_BITS) === INSIDE) classes[parent] = CUT;
  });
  return { ...shown, grid, classes };
}
