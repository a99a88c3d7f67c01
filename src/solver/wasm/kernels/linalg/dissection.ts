import { Floats, Integers, Lanes } from '../arrays';
import { Rows } from './sparse';
import { minimumVertexCover } from './vertexCover';

const LEAF_SIZE = 16;
const LEFT = 0;
const RIGHT = 1;
const SEPARATOR = 2;

/** A binary tree of groups of unknowns, children first. Each group separates its two subtrees. */
@unmanaged
export class Dissection {
  /** The unknown that is eliminated at each position. */
  order: Integers;
  /** Group g has the positions from `groupStart[g]` up to `groupStart[g + 1]`; there may be none. */
  groupStart: Integers;
  /** 0 or 2 for each group. */
  childCount: Integers;
}

@unmanaged
export class DissectionSpace {
  /** Four places for each unknown: its coordinates, and the greatest ones among its neighbours. */
  coordinates: Floats;
  reach: Floats;
  /** Eight sums. */
  moments: Floats;
  side: Integers;
  /** The graph of the edges that a plane cuts. */
  cutIndex: Integers;
  cutLeft: Integers;
  cutRight: Integers;
  edgeStart: Integers;
  edges: Integers;
  /** Three places for each unknown. */
  scratch: Integers;
}

/** Nested dissection by planes across the widest axis. Returns the number of groups. */
export function dissect(
  matrix: Rows,
  dimension: i32,
  components: i32,
  points: Floats,
  tree: Dissection,
  space: DissectionSpace,
): i32 {
  const coordinates = space.coordinates;
  const columns = matrix.columns;
  coordinates.clear(4 * matrix.size);
  for (let i = 0; i < matrix.size; i++) {
    const point = points.from((i / components) * dimension);
    for (let axis = 0; axis < dimension; axis++) coordinates[4 * i + axis] = point[axis];
    tree.order[i] = i;
  }
  for (let row = 0; row < matrix.size; row++) {
    let xy = coordinates.pair(4 * row);
    let z = coordinates.pair(4 * row + 2);
    for (let k = matrix.rowStart[row], end = matrix.rowStart[row + 1]; k < end; k++) {
      const neighbour = coordinates.from(4 * columns[k]);
      xy = f64x2.pmax(xy, neighbour.pair(0));
      z = f64x2.pmax(z, neighbour.pair(2));
    }
    space.reach.setPair(4 * row, xy);
    space.reach.setPair(4 * row + 2, z);
  }
  space.cutIndex.unset(matrix.size);
  tree.groupStart[0] = 0;
  return split(matrix, tree, space, 0, matrix.size, 0);
}

function split(matrix: Rows, tree: Dissection, space: DissectionSpace, from: i32, to: i32, groups: i32): i32 {
  const unknowns = tree.order.from(from);
  const divided = to - from > LEAF_SIZE && chooseSides(matrix, space, unknowns, to - from);
  if (divided) {
    const leftEnd = from + moveToFront(space, unknowns, to - from, LEFT);
    const rightEnd = leftEnd + moveToFront(space, tree.order.from(leftEnd), to - leftEnd, RIGHT);
    groups = split(matrix, tree, space, from, leftEnd, groups);
    groups = split(matrix, tree, space, leftEnd, rightEnd, groups);
  }
  tree.childCount[groups] = divided ? 2 : 0;
  tree.groupStart[groups + 1] = to;
  return groups + 1;
}

/** False if no plane divides these unknowns. */
function chooseSides(matrix: Rows, space: DissectionSpace, unknowns: Integers, count: i32): bool {
  const origin = space.coordinates.from(4 * unknowns[0]);
  sumMoments(space, unknowns, count, origin);
  let axis = 0;
  let plane: f64 = 0;
  let widest: f64 = -1;
  for (let candidate = 0; candidate < 3; candidate++) {
    const mean = space.moments[candidate] / count;
    const variance = space.moments[4 + candidate] / count - mean * mean;
    // The margins keep rounding from deciding between equal axes, or from tearing a mesh line apart.
    if (variance <= widest * 1.0001) continue;
    widest = variance;
    axis = candidate;
    plane = origin[axis] + mean + 1e-6 * sqrt(variance);
  }
  const along = space.coordinates.from(axis);
  const reach = space.reach.from(axis);
  let rightCount = 0;
  let leftCount = 0;
  for (let p = 0; p < count; p++) {
    const unknown = unknowns[p];
    const isRight = <i32>(along[4 * unknown] > plane);
    space.side[unknown] = isRight;
    rightCount += isRight;
    space.cutLeft[leftCount] = unknown;
    leftCount += <i32>(reach[4 * unknown] > plane) - isRight;
  }
  if (rightCount === 0 || rightCount === count) return false;
  markSeparator(matrix, space, leftCount);
  return true;
}

function sumMoments(space: DissectionSpace, unknowns: Integers, count: i32, origin: Floats): void {
  let sumXy = f64x2.splat(0);
  let sumZ = sumXy;
  let squaresXy = sumXy;
  let squaresZ = sumXy;
  for (let p = 0; p < count; p++) {
    const point = space.coordinates.from(4 * unknowns[p]);
    const xy = f64x2.sub(point.pair(0), origin.pair(0));
    const z = f64x2.sub(point.pair(2), origin.pair(2));
    sumXy = f64x2.add(sumXy, xy);
    sumZ = f64x2.add(sumZ, z);
    squaresXy = Lanes.plusProduct(squaresXy, xy, xy);
    squaresZ = Lanes.plusProduct(squaresZ, z, z);
  }
  space.moments.setPair(0, sumXy);
  space.moments.setPair(2, sumZ);
  space.moments.setPair(4, squaresXy);
  space.moments.setPair(6, squaresZ);
}

/** A smallest cover of the cut edges follows the cells' facets, at any order and on any mesh. */
function markSeparator(matrix: Rows, space: DissectionSpace, leftCount: i32): void {
  const side = space.side;
  const cutIndex = space.cutIndex;
  const edges = space.edges;
  let edgeCount = 0;
  space.edgeStart[0] = 0;
  for (let i = 0; i < leftCount; i++) {
    for (
      let k = matrix.rowStart[space.cutLeft[i]], end = matrix.rowStart[space.cutLeft[i] + 1];
      k < end;
      k++
    ) {
      // A neighbour outside this range lies in an earlier separator.
      const neighbour = matrix.columns[k];
      edges[edgeCount] = neighbour;
      edgeCount += <i32>(side[neighbour] === RIGHT);
    }
    space.edgeStart[i + 1] = edgeCount;
  }
  let rightCount = 0;
  for (let e = 0; e < edgeCount; e++) {
    const neighbour = edges[e];
    const known = cutIndex[neighbour];
    const index = select(rightCount, known, known < 0);
    space.cutRight[index] = neighbour;
    cutIndex[neighbour] = index;
    edges[e] = index;
    rightCount += <i32>(known < 0);
  }
  const chosen = space.scratch;
  minimumVertexCover(leftCount, rightCount, space.edgeStart, edges, chosen);
  for (let i = 0; i < leftCount; i++) side[space.cutLeft[i]] = select(SEPARATOR, LEFT, chosen[i]);
  for (let i = 0; i < rightCount; i++) {
    side[space.cutRight[i]] = select(SEPARATOR, RIGHT, chosen[leftCount + i]);
    cutIndex[space.cutRight[i]] = -1;
  }
}

/** Keeps the order on both sides, so that neighbours stay close in memory. Returns how many were moved. */
function moveToFront(space: DissectionSpace, unknowns: Integers, count: i32, wanted: i32): i32 {
  const side = space.side;
  const others = space.scratch;
  let moved = 0;
  for (let p = 0; p < count; p++) {
    const unknown = unknowns[p];
    unknowns[moved] = unknown;
    others[p - moved] = unknown;
    moved += <i32>(side[unknown] === wanted);
  }
  for (let p = moved; p < count; p++) unknowns[p] = others[p - moved];
  return moved;
}
