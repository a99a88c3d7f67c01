// On a box mesh a cell is known by its cube's first vertex, its origin, and by its kind: which of the cube's cells it is.
import { Integers } from '../arrays';

// Those of model/frame.ts.
const INSIDE = 0;
const LOCATION_BITS = 3;
const STRIP = 4;

// A cube's state has three bytes with a bit for each kind, and two flags.
export const ACTIVE_BITS = 255;
export const STRIP_SHIFT = 8;
const WHOLE_SHIFT = 16;
/** All cubes at this vertex are uncut. */
const SURROUNDED = 1 << 24;
/** All corners of this cube are surrounded. */
const INNER = 1 << 25;

@unmanaged
export class Box {
  /** Cells in a cube. */
  kinds: i32;
  /** Cubes along the first two axes. */
  width: i32;
  depth: i32;
  /** The vertices of a cube, and those of each kind of cell, less the origin. */
  cubeCorners: Integers;
  cellCorners: Integers;
}

/** The cubes that have active cells. */
@unmanaged
export class Cubes {
  count: i32;
  /** Ascending. */
  origins: Integers;
  /** By origin, with room for a cube's corners before and after. */
  states: Integers;
  /** For each active cell. */
  cellOrigins: Integers;
  cellKinds: Integers;
}

/** Fills in the cubes from the ascending active cells, and returns their count. The states start as zero. */
export function findCubes(box: Box, count: i32, cells: Integers, classes: Integers, cubes: Cubes): i32 {
  const kinds = box.kinds,
    states = cubes.states;
  let found = 0;
  for (let c = 0, rowEnd = 0, shift = 0; c < count;) {
    const cube = kinds === 2 ? cells[c] >> 1 : cells[c] / 6;
    if (cube >= rowEnd) {
      const row = cube / box.width;
      rowEnd = (row + 1) * box.width;
      shift = row + (row / box.depth) * (box.width + 1);
    }
    const origin = cube + shift,
      first = cube * kinds;
    let state = 0;
    do {
      const kind = cells[c] - first;
      const inStrip = i32((classes[c] & STRIP) !== 0),
        isWhole = i32((classes[c] & LOCATION_BITS) === INSIDE);
      state |= (1 | (inStrip << STRIP_SHIFT) | (isWhole << WHOLE_SHIFT)) << kind;
      cubes.cellOrigins[c] = origin;
      cubes.cellKinds[c] = kind;
    } while (++c < count && cells[c] < first + kinds);
    states[origin] = state;
    cubes.origins[found++] = origin;
  }
  return found;
}

export function findCellUnknowns(
  box: Box,
  count: i32,
  cubes: Cubes,
  vertexToUnknown: Integers,
  unknowns: Integers,
): void {
  const corners = box.kinds === 2 ? 3 : 4;
  for (let c = 0; c < count; c++, unknowns = unknowns.from(corners)) {
    const offsets = box.cellCorners.from(corners * cubes.cellKinds[c]),
      numbers = vertexToUnknown.from(cubes.cellOrigins[c]);
    unknowns[0] = numbers[0];
    unknowns[1] = numbers[offsets[1]];
    unknowns[2] = numbers[offsets[2]];
    if (corners === 4) unknowns[3] = numbers[offsets[3]];
  }
}

/**
 * Lists the vertices with nothing but uncut cubes around them, and returns their number. The cubes that touch only
 * such vertices, and not the first of them, become inner ones.
 */
export function findSurrounded(box: Box, cubes: Cubes, surrounded: Integers): i32 {
  const states = cubes.states,
    origins = cubes.origins,
    count = cubes.count;
  const allWhole = ((1 << box.kinds) - 1) << WHOLE_SHIFT;
  const across = box.cubeCorners[2],
    above = box.kinds === 2 ? 0 : box.cubeCorners[4];
  let found = 0;
  for (let c = 0; c < count; c++) {
    const vertex = origins[c];
    if ((inAllCorners(states.from(vertex - 1 - across - above), across, above) & allWhole) !== allWhole)
      continue;
    if (found > 0) states[vertex] |= SURROUNDED;
    surrounded[found++] = vertex;
  }
  for (let s = 1; s < found; s++) {
    if (inAllCorners(states.from(surrounded[s]), across, above) & SURROUNDED) states[surrounded[s]] |= INNER;
  }
  return found;
}

function inAllCorners(states: Integers, across: i32, above: i32): i32 {
  const top = states.from(above);
  return (
    states[0] &
    states[1] &
    states[across] &
    states[across + 1] &
    top[0] &
    top[1] &
    top[across] &
    top[across + 1]
  );
}

/** Moves the cells of inner cubes to the end of the list, and returns the number of the others. */
export function putInnerLast(cubes: Cubes, count: i32, cells: Integers, scratch: Integers): i32 {
  const states = cubes.states,
    cellOrigins = cubes.cellOrigins;
  let outer = 0;
  for (let c = 0; c < count; c++) {
    const cell = cells[c];
    cells[outer] = cell;
    scratch[c - outer] = cell;
    outer += i32((states[cellOrigins[cell]] & INNER) === 0);
  }
  for (let c = outer; c < count; c++) cells[c] = scratch[c - outer];
  return outer;
}
