import type { Scaling } from '../scaling.ts';
import { transposeValues } from '../sparse.ts';
import { LinearSolveFailure, type SparseMatrix } from '../types.ts';
import { floats, integers } from '../workspace.ts';
import { divideByTriangle, factorBlock, subtractProduct } from './denseKernels.ts';
import type { Fronts } from './fronts.ts';

/**
 * The LU factors of a scaled matrix. A front with p pivots and a border of b has three blocks in `entries`,
 * each with p columns: the p rows of its pivot block's L and U, b rows of L, and b rows of Uᵀ.
 */
export interface Factors {
  fronts: Fronts;
  scaling: Scaling;
  entries: Float64Array;
  /** For each position, the row of its pivot block that it was exchanged with. */
  swaps: Int32Array;
  smallestPivot: number;
}

/** With a workspace's spare room, this keeps each buffer under 2 GiB. */
const MOST_BYTES = 1.75 * 2 ** 30;

/** Multifrontal LU. Its factors are valid until the next factorisation. */
export class Factoriser {
  private readonly entries = floats();
  private readonly stack = floats();
  private readonly upper = floats();
  private readonly mirrored = floats();
  private readonly swaps = integers();
  private readonly local = integers();
  private readonly components = integers();

  factor(matrix: SparseMatrix, fronts: Fronts, scaling: Scaling, componentCount: number): Factors {
    const { groupStart, childCount, borderStart, border } = fronts;
    refuseIfTooLarge(matrix.size, fronts);
    const entries = this.entries.take(fronts.factorEntries).fill(0);
    const stack = this.stack.take(fronts.stackEntries);
    const upper = this.upper.take(fronts.mostPivots ** 2);
    const mirrored = transposeValues(matrix, this.mirrored.take(matrix.rowStart[matrix.size]));
    const swaps = this.swaps.take(matrix.size);
    const local = this.local.take(matrix.size);
    const components = this.components.take(matrix.size);
    for (let p = 0; p < matrix.size; p++) components[p] = fronts.order[p] % componentCount;
    const childRows = new Int32Array(fronts.widestBorder);
    const front: Front = { first: 0, pivots: 0, width: 0, at: 0, updateAt: 0, entries, stack, local };
    const waiting: number[] = [];
    let smallestPivot = Infinity;
    let top = 0;

    for (let g = 0; g < childCount.length; g++) {
      const first = (front.first = groupStart[g]);
      const pivots = (front.pivots = groupStart[g + 1] - first);
      const width = (front.width = borderStart[g + 1] - borderStart[g]);
      const { at } = front;
      for (let i = 0; i < pivots; i++) local[first + i] = i;
      for (let i = 0; i < width; i++) local[border[borderStart[g] + i]] = pivots + i;
      const updateAt = (front.updateAt = top);
      stack.fill(0, updateAt, updateAt + width * width);

      enterMatrix(front, matrix, mirrored, fronts, scaling);
      for (let c = 0; c < childCount[g]; c++) {
        const child = waiting.pop()!;
        const count = borderStart[child + 1] - borderStart[child];
        for (let i = 0; i < count; i++) childRows[i] = local[border[borderStart[child] + i]];
        top -= count * count;
        addUpdate(front, top, childRows, count);
      }

      const lowerAt = at + pivots * pivots;
      const upperAt = lowerAt + width * pivots;
      smallestPivot = Math.min(
        smallestPivot,
        factorBlock(entries, at, pivots, upper, swaps, components, first),
      );
      exchangeColumns(front, upperAt, swaps);
      divideByTriangle(entries, lowerAt, width, upper, 0, pivots, false);
      divideByTriangle(entries, upperAt, width, entries, at, pivots, true);
      subtractProduct(
        stack,
        updateAt,
        width,
        entries,
        lowerAt,
        entries,
        upperAt,
        pivots,
        width,
        width,
        pivots,
      );

      if (top < updateAt) stack.copyWithin(top, updateAt, updateAt + width * width);
      top += width * width;
      front.at = upperAt + width * pivots;
      waiting.push(g);
    }
    return { fronts, scaling, entries, swaps, smallestPivot };
  }
}

/** The front being assembled: its blocks start at `at` in `entries`, and its update at `updateAt` in `stack`. */
interface Front {
  first: number;
  pivots: number;
  width: number;
  at: number;
  updateAt: number;
  entries: Float64Array;
  stack: Float64Array;
  /** The front's row for each position that it touches. */
  local: Int32Array;
}

function refuseIfTooLarge(size: number, { factorEntries, stackEntries, mostPivots }: Fronts): void {
  const bytes = 8 * (factorEntries + stackEntries + mostPivots ** 2);
  if (bytes <= MOST_BYTES) return;
  throw new LinearSolveFailure(
    'tooLarge',
    `A direct solution for ${size} unknowns needs ${(bytes / 2 ** 30).toFixed(2)} GiB; ` +
      `the limit is ${MOST_BYTES / 2 ** 30} GiB.`,
  );
}

function enterMatrix(
  { first, pivots, width, at, entries, local }: Front,
  { rowStart, columns, values }: SparseMatrix,
  mirrored: Float64Array,
  { order, position }: Fronts,
  { rows: rowScales, columns: columnScales }: Scaling,
): void {
  for (let i = 0; i < pivots; i++) {
    const row = order[first + i];
    for (let k = rowStart[row], end = rowStart[row + 1]; k < end; k++) {
      const column = columns[k];
      if (position[column] < first) continue;
      const j = local[position[column]];
      const value = values[k] * rowScales[row] * columnScales[column];
      if (j < pivots) {
        entries[at + i * pivots + j] = value;
      } else {
        entries[at + (j + width) * pivots + i] = value;
        entries[at + j * pivots + i] = mirrored[k] * rowScales[column] * columnScales[row];
      }
    }
  }
}

/** Adds a child's update, whose rows and columns are the ascending `rows` of this front. */
function addUpdate(front: Front, from: number, rows: Int32Array, count: number): void {
  const { pivots, width, at, updateAt, entries, stack } = front;
  let split = 0;
  while (split < count && rows[split] < pivots) split++;
  for (let i = 0; i < count; i++) {
    const source = from + i * count;
    const target = at + rows[i] * pivots;
    for (let j = 0; j < split; j++) entries[target + rows[j]] += stack[source + j];
    if (i < split) {
      const column = at + width * pivots + rows[i];
      for (let j = split; j < count; j++) entries[column + rows[j] * pivots] += stack[source + j];
    } else {
      const row = updateAt + (rows[i] - pivots) * width - pivots;
      for (let j = split; j < count; j++) stack[row + rows[j]] += stack[source + j];
    }
  }
}

/** The pivot block's row exchanges, applied to the transposed rows beside it. */
function exchangeColumns({ first, pivots, width, entries }: Front, at: number, swaps: Int32Array): void {
  for (let k = 0; k < pivots; k++) {
    const other = swaps[first + k];
    if (other === k) continue;
    for (let i = 0, row = at; i < width; i++, row += pivots) {
      const kept = entries[row + k];
      entries[row + k] = entries[row + other];
      entries[row + other] = kept;
    }
  }
}
