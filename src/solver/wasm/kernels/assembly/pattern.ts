import { Floats, Integers } from '../arrays';

/** Sets of unknowns of one size, such as those of cells, with the sets that each unknown is in. */
@unmanaged
export class Groups {
  count: i32;
  size: i32;
  unknowns: Integers;
  /** An unknown's places are `places[start[unknown]]` up to `places[start[unknown + 1]]`. */
  start: Integers;
  /** A set's number, and in the lowest bits the unknown's position in it. */
  places: Integers;
}

export const POSITION_BITS = 5;
export const POSITION_MASK = 31;

/** Which unknowns are coupled, in compressed rows. */
@unmanaged
export class Pattern {
  size: i32;
  rowStart: Integers;
  columns: Integers;
}

/** Fills in `start` and `places`. */
export function invertGroups(groups: Groups, unknownCount: i32): void {
  const unknowns = groups.unknowns,
    start = groups.start,
    places = groups.places,
    size = groups.size;
  start.clear(unknownCount + 1);
  for (let i = 0, end = groups.count * size; i < end; i++) start[unknowns[i]] += 1;
  for (let row = 0; row < unknownCount; row++) start[row + 1] += start[row];
  for (let group = groups.count - 1; group >= 0; group--) {
    for (let i = 0; i < size; i++) {
      const unknown = unknowns[group * size + i];
      const at = start[unknown] - 1;
      start[unknown] = at;
      places[at] = (group << POSITION_BITS) | i;
    }
  }
}

/** Couples the unknowns within each set of both kinds, in any order within a row. `lastRow` is scratch. */
export function findNeighbourUnknowns(
  first: Groups,
  second: Groups,
  pattern: Pattern,
  lastRow: Integers,
): void {
  const columns = pattern.columns;
  lastRow.unset(pattern.size);
  pattern.rowStart[0] = 0;
  for (let row = 0, length = 0; row < pattern.size; row++) {
    for (let kind = 0; kind < 2; kind++) {
      const groups = kind ? second : first;
      const size = groups.size,
        places = groups.places,
        unknowns = groups.unknowns;
      for (let k = groups.start[row], end = groups.start[row + 1]; k < end; k++) {
        const members = unknowns.from((places[k] >>> POSITION_BITS) * size);
        // Writing before deciding saves a branch that no processor can foresee.
        for (let i = 0; i < size; i++) {
          const column = members[i];
          columns[length] = column;
          length += i32(lastRow[column] !== row);
          lastRow[column] = row;
        }
      }
    }
    pattern.rowStart[row + 1] = length;
  }
}

/** The pattern is symmetric, so transposing it sorts its rows. `next` is scratch. */
export function sortPattern(pattern: Pattern, sorted: Integers, next: Integers): void {
  const columns = pattern.columns,
    rowStart = pattern.rowStart;
  memory.copy(next.address(0), rowStart.address(0), 4 * pattern.size);
  for (let row = 0, k = 0; row < pattern.size; row++) {
    for (const end = rowStart[row + 1]; k < end; k++) {
      const column = columns[k];
      const at = next[column];
      next[column] = at + 1;
      sorted[at] = row;
    }
  }
}

/** Notes in `positionOf` where each column of a row is stored. Going row by row, no entry has to be searched for. */
export function openRow(pattern: Pattern, row: i32, positionOf: Integers): void {
  const columns = pattern.columns;
  for (let k = pattern.rowStart[row], end = pattern.rowStart[row + 1]; k < end; k++)
    positionOf[columns[k]] = k;
}

/** Writes for each set where the entries of its dense block lie, row by row. */
export function locateEntries(
  groups: Groups,
  pattern: Pattern,
  positions: Integers,
  positionOf: Integers,
): void {
  const size = groups.size,
    places = groups.places,
    unknowns = groups.unknowns;
  for (let row = 0; row < pattern.size; row++) {
    openRow(pattern, row, positionOf);
    for (let k = groups.start[row], end = groups.start[row + 1]; k < end; k++) {
      const first = (places[k] >>> POSITION_BITS) * size;
      const members = unknowns.from(first),
        target = positions.from((first + (places[k] & POSITION_MASK)) * size);
      for (let j = 0; j < size; j++) target[j] = positionOf[members[j]];
    }
  }
}

/** Adds for each set the block at its offset, times its scale. */
export function sumBlocks(
  groups: Groups,
  pattern: Pattern,
  blocks: Floats,
  offsets: Integers,
  scales: Floats,
  sum: Floats,
  positionOf: Integers,
): void {
  const size = groups.size,
    places = groups.places;
  for (let row = 0; row < pattern.size; row++) {
    if (groups.start[row] < groups.start[row + 1]) openRow(pattern, row, positionOf);
    for (let k = groups.start[row], end = groups.start[row + 1]; k < end; k++) {
      const group = places[k] >>> POSITION_BITS;
      const members = groups.unknowns.from(group * size),
        scale = scales[group];
      const entries = blocks.from(offsets[group] + (places[k] & POSITION_MASK) * size);
      for (let j = 0; j < size; j++) sum[positionOf[members[j]]] += scale * entries[j];
    }
  }
}
