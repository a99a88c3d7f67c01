// An unknown's model is an earlier one with the same row, or -1.
import { Floats, Integers } from '../arrays';
import { Elements } from '../assembly/elements';
import { Pattern } from '../assembly/pattern';

export function countCellsAround(elements: Elements, count: i32, cells: Integers, counts: Integers): void {
  const perCell = elements.perCell;
  for (let c = 0; c < count; c++) {
    const unknowns = elements.unknowns.from(cells[c] * perCell);
    for (let i = 0; i < perCell; i++) counts[unknowns[i]] += 1;
  }
}

/** Moves the cells whose unknowns all have a model to the end, and returns where they start. `room` is scratch. */
export function putCopiedLast(
  elements: Elements,
  models: Integers,
  count: i32,
  cells: Integers,
  room: Integers,
): i32 {
  const perCell = elements.perCell;
  let others = 0;
  for (let c = 0; c < count; c++) {
    const cell = cells[c],
      unknowns = elements.unknowns.from(cell * perCell);
    let signs = 0;
    for (let i = 0; i < perCell; i++) signs |= models[unknowns[i]];
    if (signs < 0) cells[others++] = cell;
    else room[c - others] = cell;
  }
  memory.copy(cells.address(others), room.address(0), 4 * (count - others));
  return others;
}

export function copyModelRows(pattern: Pattern, models: Integers, matrix: Floats): void {
  const rowStart = pattern.rowStart;
  for (let row = 0, size = pattern.size; row < size; row++) {
    if (models[row] < 0) continue;
    const source = matrix.from(rowStart[models[row]]),
      target = matrix.from(rowStart[row]),
      length = rowStart[row + 1] - rowStart[row];
    for (let k = 1; k < length; k += 2) target.setPair(k - 1, source.pair(k - 1));
    target[length - 1] = source[length - 1];
  }
}

export function copyModelEntries(size: i32, models: Integers, vector: Floats): void {
  for (let i = 0; i < size; i++) if (models[i] >= 0) vector[i] = vector[models[i]];
}
