import { Floats, Integers, Lanes } from '../arrays';
import { Rows } from './sparse';

/**
 * Copies the rows `unknowns` to `rows`, where they lie side by side for the cache, and their entries in those columns
 * to `part`. Both come with their size. `numbers` is scratch.
 */
export function extractPart(
  matrix: Rows,
  unknowns: Integers,
  rows: Rows,
  part: Rows,
  numbers: Integers,
): void {
  numbers.unset(matrix.size);
  for (let i = 0; i < part.size; i++) numbers[unknowns[i]] = i;
  part.rowStart[0] = rows.rowStart[0] = 0;
  for (let i = 0, end = 0, copied = 0; i < part.size; i++) {
    for (
      let k = matrix.rowStart[unknowns[i]], last = matrix.rowStart[unknowns[i] + 1];
      k < last;
      k++, copied++
    ) {
      const column = matrix.columns[k],
        value = matrix.values[k];
      rows.columns[copied] = column;
      rows.values[copied] = value;
      part.columns[end] = numbers[column];
      part.values[end] = value;
      end += <i32>(numbers[column] >= 0);
    }
    part.rowStart[i + 1] = end;
    rows.rowStart[i + 1] = copied;
  }
}

export function residualAt(unknowns: Integers, rows: Rows, load: Floats, x: Floats, residual: Floats): void {
  const columns = rows.columns;
  const values = rows.values;
  for (let i = 0; i < rows.size; i++) {
    const end = rows.rowStart[i + 1];
    let k = rows.rowStart[i];
    let sums = f64x2.splat(0);
    for (; k + 1 < end; k += 2) sums = Lanes.plusProduct(sums, values.pair(k), x.gather(columns.from(k)));
    residual[i] = load[unknowns[i]] - Lanes.total(sums) - (k < end ? values[k] * x[columns[k]] : 0);
  }
}

export function addAt(count: i32, unknowns: Integers, change: Floats, x: Floats): void {
  for (let i = 0; i < count; i++) x[unknowns[i]] += change[i];
}

/** Lists the unknowns and the points of the marked nodes. Returns the number of entries in their rows. */
export function listMarked(
  matrix: Rows,
  components: i32,
  dimension: i32,
  marks: Integers,
  points: Floats,
  unknowns: Integers,
  markedPoints: Floats,
): i32 {
  let entries = 0;
  for (let node = 0, count = 0, first = 0; first < matrix.size; node++, first += components) {
    if (!marks[node]) continue;
    for (let c = 0; c < components; c++) unknowns[count * components + c] = first + c;
    for (let axis = 0; axis < dimension; axis++)
      markedPoints[count * dimension + axis] = points[node * dimension + axis];
    entries += matrix.rowStart[first + components] - matrix.rowStart[first];
    count++;
  }
  return entries;
}
