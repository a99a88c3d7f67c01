import type { SparseMatrix, UnknownLayout } from '../types.ts';
import { integers } from '../workspace.ts';
import { minimumVertexCover } from './vertexCover.ts';

export type Placement = Pick<UnknownLayout, 'dimension' | 'components' | 'points'>;

/** A binary tree of groups of unknowns, children first. Each group separates its two subtrees. */
export interface Dissection {
  /** The unknown that is eliminated at each position. */
  order: Int32Array;
  /** Group g has the positions from `groupStart[g]` up to `groupStart[g + 1]`; there may be none. */
  groupStart: number[];
  /** 0 or 2 for each group. */
  childCount: number[];
}

const LEAF_SIZE = 12;
const LEFT = 0;
const RIGHT = 1;
const SEPARATOR = 2;

/** Nested dissection by planes across the widest axis. */
export function dissect(matrix: SparseMatrix, placement: Placement): Dissection {
  const dissector = new Dissector(matrix, placement);
  dissector.split(0, matrix.size);
  return { order: dissector.order, groupStart: dissector.groupStart, childCount: dissector.childCount };
}

class Dissector {
  readonly order: Int32Array;
  readonly groupStart = [0];
  readonly childCount: number[] = [];
  private readonly matrix: SparseMatrix;
  /** For each axis, the coordinate of each unknown. */
  private readonly coordinates: Float64Array[] = [];
  /** For each axis, the greatest coordinate among each unknown's neighbours. */
  private readonly reach: Float64Array[] = [];
  private readonly side: Uint8Array;
  private readonly cutIndex: Int32Array;
  private readonly cutLeft: Int32Array;
  private readonly cutRight: Int32Array;
  private readonly edgeStart: Int32Array;
  private readonly edges = integers();
  private readonly scratch = integers();

  constructor(matrix: SparseMatrix, { dimension, components, points }: Placement) {
    const { size } = matrix;
    this.matrix = matrix;
    this.order = new Int32Array(size);
    for (let i = 0; i < size; i++) this.order[i] = i;
    for (let axis = 0; axis < dimension; axis++) {
      const along = new Float64Array(size);
      for (let i = 0; i < size; i++) along[i] = points[Math.floor(i / components) * dimension + axis];
      this.coordinates.push(along);
      this.reach.push(greatestAmongNeighbours(matrix, along));
    }
    this.side = new Uint8Array(size);
    this.cutIndex = new Int32Array(size).fill(-1);
    this.cutLeft = new Int32Array(size);
    this.cutRight = new Int32Array(size);
    this.edgeStart = new Int32Array(size + 1);
  }

  split(from: number, to: number): void {
    const divided = to - from > LEAF_SIZE && this.chooseSides(from, to);
    if (divided) {
      const leftEnd = this.moveToFront(from, to, LEFT);
      const rightEnd = this.moveToFront(leftEnd, to, RIGHT);
      this.split(from, leftEnd);
      this.split(leftEnd, rightEnd);
    }
    this.groupStart.push(to);
    this.childCount.push(divided ? 2 : 0);
  }

  /** False if no plane divides these unknowns. */
  private chooseSides(from: number, to: number): boolean {
    const { order, side } = this;
    let axis = 0;
    let plane = 0;
    let widest = -1;
    for (let candidate = 0; candidate < this.coordinates.length; candidate++) {
      const along = this.coordinates[candidate];
      const origin = along[order[from]];
      let sum = 0;
      let squares = 0;
      for (let p = from; p < to; p++) {
        const offset = along[order[p]] - origin;
        sum += offset;
        squares += offset * offset;
      }
      const spread = squares - (sum * sum) / (to - from);
      // The margins keep rounding from deciding between equal axes, or from tearing a mesh line apart.
      if (spread <= widest * 1.0001) continue;
      widest = spread;
      axis = candidate;
      plane = origin + sum / (to - from) + 1e-6 * Math.sqrt(spread / (to - from));
    }
    const along = this.coordinates[axis];
    let rightCount = 0;
    for (let p = from; p < to; p++) {
      const isRight = along[order[p]] > plane;
      side[order[p]] = isRight ? RIGHT : LEFT;
      if (isRight) rightCount++;
    }
    if (rightCount === 0 || rightCount === to - from) return false;
    this.markSeparator(from, to, this.reach[axis], plane);
    return true;
  }

  /** A smallest cover of the cut edges follows the cells' facets, at any order and on any mesh. */
  private markSeparator(from: number, to: number, reach: Float64Array, plane: number): void {
    const { order, side, cutIndex, cutLeft, cutRight, edgeStart } = this;
    const { rowStart, columns } = this.matrix;
    let leftCount = 0;
    let rightCount = 0;
    let edgeCount = 0;
    let edges = this.edges.grow(0);
    for (let p = from; p < to; p++) {
      const unknown = order[p];
      if (side[unknown] !== LEFT || reach[unknown] <= plane) continue;
      const end = rowStart[unknown + 1];
      edges = this.edges.grow(edgeCount + end - rowStart[unknown]);
      for (let k = rowStart[unknown]; k < end; k++) {
        // A neighbour outside this range lies in an earlier separator.
        const neighbour = columns[k];
        if (side[neighbour] !== RIGHT) continue;
        if (cutIndex[neighbour] < 0) {
          cutIndex[neighbour] = rightCount;
          cutRight[rightCount++] = neighbour;
        }
        edges[edgeCount++] = cutIndex[neighbour];
      }
      cutLeft[leftCount++] = unknown;
      edgeStart[leftCount] = edgeCount;
    }
    const scratch = this.scratch.grow(3 * (leftCount + rightCount));
    const chosen = minimumVertexCover(leftCount, rightCount, edgeStart, edges, scratch);
    for (let i = 0; i < leftCount; i++) if (chosen[i]) side[cutLeft[i]] = SEPARATOR;
    for (let i = 0; i < rightCount; i++) {
      if (chosen[leftCount + i]) side[cutRight[i]] = SEPARATOR;
      cutIndex[cutRight[i]] = -1;
    }
  }

  private moveToFront(from: number, to: number, wanted: number): number {
    const { order, side } = this;
    let end = from;
    for (let p = from; p < to; p++) {
      const unknown = order[p];
      if (side[unknown] !== wanted) continue;
      order[p] = order[end];
      order[end++] = unknown;
    }
    return end;
  }
}

function greatestAmongNeighbours(
  { size, rowStart, columns }: SparseMatrix,
  along: Float64Array,
): Float64Array {
  const greatest = new Float64Array(size);
  for (let row = 0; row < size; row++) {
    let most = along[row];
    for (let k = rowStart[row], end = rowStart[row + 1]; k < end; k++) {
      if (along[columns[k]] > most) most = along[columns[k]];
    }
    greatest[row] = most;
  }
  return greatest;
}
