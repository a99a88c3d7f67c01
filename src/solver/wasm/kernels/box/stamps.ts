// At order 1 on a box, a vertex can be coupled to at most 27 others, at fixed offsets. A mask has a bit for each of
// these, so an entry's place in its row is a count of bits, and no pattern has to be searched or sorted.
import { Floats, Integers } from '../arrays';
import { Elements } from '../assembly/elements';
import { Pattern } from '../assembly/pattern';
import { ACTIVE_BITS, Box, Cubes, STRIP_SHIFT } from './cubes';

const PENALISED = 1 << 31;

/** Small matrices, each of which fits any cube. The last is the sum of the others. */
@unmanaged
export class Stamps {
  count: i32;
  /** Stamp s has the rows from `rowStart[s]` up to `rowStart[s + 1]`. */
  rowStart: Integers;
  /** For each row: its vertex less the origin, its mask, and where its values begin. */
  rows: Integers;
  values: Floats;
}

/** The stamps in use: for each, an origin and its number. */
@unmanaged
export class Imprints {
  count: i32;
  items: Integers;
}

@unmanaged
export class Stencils {
  pattern: Pattern;
  /** For each unknown. */
  masks: Integers;
  vertexToUnknown: Integers;
}

function imprint(items: Integers, count: i32, origin: i32, present: i32, stamps: i32): i32 {
  if (present === (1 << (stamps - 1)) - 1) present = 1 << (stamps - 1);
  for (; present; present &= present - 1, count++) {
    items[2 * count] = origin;
    items[2 * count + 1] = ctz(present);
  }
  return count;
}

/** Returns the count. */
export function imprintCells(box: Box, cubes: Cubes, items: Integers): i32 {
  let count = 0;
  for (let c = 0; c < cubes.count; c++) {
    const origin = cubes.origins[c];
    count = imprint(items, count, origin, cubes.states[origin] & ACTIVE_BITS, box.kinds + 1);
  }
  return count;
}

/**
 * For the facets between two active cells of which one is in the strip. `facets` has for each facet of a cube the
 * kinds of its two cells, and the second one's origin less the first's. Returns the count.
 */
export function imprintPatches(
  box: Box,
  cubes: Cubes,
  facetCount: i32,
  facets: Integers,
  items: Integers,
): i32 {
  const across = box.cubeCorners[2],
    above = box.kinds === 2 ? 0 : box.cubeCorners[4];
  let count = 0;
  for (let c = 0; c < cubes.count; c++) {
    const states = cubes.states.from(cubes.origins[c]);
    if ((((states[0] | states[1] | states[across] | states[above]) >> STRIP_SHIFT) & ACTIVE_BITS) === 0)
      continue;
    let present = 0;
    for (let f = 0, facet = facets; f < facetCount; f++, facet = facet.from(3)) {
      const first = states[0] >> facet[0],
        second = states[facet[2]] >> facet[1];
      present |= (first & second & ((first | second) >> STRIP_SHIFT) & 1) << f;
    }
    count = imprint(items, count, cubes.origins[c], present, facetCount + 1);
  }
  return count;
}

/** Adds to the masks, which are by vertex. */
export function markImprints(stamps: Stamps, imprints: Imprints, isPenalty: i32, masks: Integers): void {
  const flag = isPenalty ? PENALISED : 0;
  for (let i = 0, item = imprints.items; i < imprints.count; i++, item = item.from(2)) {
    const near = masks.from(item[0]),
      end = stamps.rows.from(3 * stamps.rowStart[item[1] + 1]);
    for (let row = stamps.rows.from(3 * stamps.rowStart[item[1]]); row !== end; row = row.from(3))
      near[row[0]] |= row[1] | flag;
  }
}

export function countMarked(count: i32, masks: Integers): i32 {
  let marked = 0;
  for (let vertex = 0; vertex < count; vertex++) marked += i32(masks[vertex] !== 0);
  return marked;
}

/** `vertexToUnknown` starts with the masks. Fills in all but the columns, and marks the penalised unknowns. */
export function numberMarked(stencils: Stencils, unknownToVertex: Integers, penalised: Integers): void {
  const numbers = stencils.vertexToUnknown,
    rowStart = stencils.pattern.rowStart;
  rowStart[0] = 0;
  for (let vertex = 0, unknown = 0, size = stencils.pattern.size; unknown < size; vertex++) {
    const mask = numbers[vertex] & ~PENALISED;
    if (mask === 0) continue;
    penalised[unknown] = numbers[vertex] >>> 31;
    stencils.masks[unknown] = mask;
    unknownToVertex[unknown] = vertex;
    rowStart[unknown + 1] = rowStart[unknown] + popcnt(mask);
    numbers[vertex] = unknown++;
  }
}

export function listStencilColumns(stencils: Stencils, unknownToVertex: Integers, offsets: Integers): void {
  let column = stencils.pattern.columns;
  for (let row = 0, size = stencils.pattern.size; row < size; row++) {
    const near = stencils.vertexToUnknown.from(unknownToVertex[row]);
    for (let mask = stencils.masks[row]; mask; mask &= mask - 1, column = column.from(1))
      column[0] = near[offsets[ctz(mask)]];
  }
}

/** The bits below the lowest one that is set. */
function belowLowest(mask: i32): i32 {
  return (mask - 1) & ~mask;
}

export function addImprints(
  stamps: Stamps,
  imprints: Imprints,
  stencils: Stencils,
  weight: f64,
  matrix: Floats,
): void {
  const rowStart = stencils.pattern.rowStart,
    masks = stencils.masks;
  for (let i = 0, item = imprints.items; i < imprints.count; i++, item = item.from(2)) {
    const near = stencils.vertexToUnknown.from(item[0]),
      end = stamps.rows.from(3 * stamps.rowStart[item[1] + 1]);
    for (let row = stamps.rows.from(3 * stamps.rowStart[item[1]]); row !== end; row = row.from(3)) {
      const unknown = near[row[0]];
      const mask = masks[unknown],
        entries = matrix.from(rowStart[unknown]);
      for (
        let rest = row[1], value = stamps.values.from(row[2]);
        rest;
        rest &= rest - 1, value = value.from(1)
      )
        entries.add(popcnt(mask & belowLowest(rest)), weight * value[0]);
    }
  }
}

/** Like `locateEntries`, for some cells. `below` has for each entry of each kind of cell the bits below its own. */
export function locateInStencils(
  elements: Elements,
  count: i32,
  cells: Integers,
  stencils: Stencils,
  below: Integers,
  positions: Integers,
): void {
  const size = elements.perCell,
    rowStart = stencils.pattern.rowStart;
  for (let c = 0; c < count; c++) {
    const unknowns = elements.unknowns.from(cells[c] * size);
    let target = positions.from(cells[c] * size * size),
      bits = below.from(elements.kinds[cells[c]] * size * size);
    for (let i = 0; i < size; i++, target = target.from(size), bits = bits.from(size)) {
      const start = rowStart[unknowns[i]],
        mask = stencils.masks[unknowns[i]];
      target[0] = start + popcnt(mask & bits[0]);
      target[1] = start + popcnt(mask & bits[1]);
      target[2] = start + popcnt(mask & bits[2]);
      if (size === 4) target[3] = start + popcnt(mask & bits[3]);
    }
  }
}

/** Gives these vertices the entries of the first, in the columns of `reach`. `row` is scratch. */
export function copyFirstRow(
  stencils: Stencils,
  count: i32,
  vertices: Integers,
  reach: i32,
  row: Floats,
  matrix: Floats,
): void {
  const length = popcnt(reach);
  for (let v = 0; v < count; v++) {
    const unknown = stencils.vertexToUnknown[vertices[v]];
    const mask = stencils.masks[unknown],
      entries = matrix.from(stencils.pattern.rowStart[unknown]);
    if (v > 0 && mask === reach) {
      for (let k = 1; k < length; k += 2) entries.setPair(k - 1, row.pair(k - 1));
      entries[length - 1] = row[length - 1];
      continue;
    }
    for (let k = 0, rest = reach; rest; rest &= rest - 1, k++) {
      const at = popcnt(mask & belowLowest(rest));
      if (v === 0) row[k] = entries[at];
      else entries[at] = row[k];
    }
  }
}

export function copyFirstEntry(stencils: Stencils, count: i32, vertices: Integers, vector: Floats): void {
  const numbers = stencils.vertexToUnknown;
  for (let v = 1; v < count; v++) vector[numbers[vertices[v]]] = vector[numbers[vertices[0]]];
}
