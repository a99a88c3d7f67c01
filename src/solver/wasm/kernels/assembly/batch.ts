import { Floats, Integers, Lanes } from '../arrays';
import { copyShape, Elements, loadShape, SHAPE_LENGTH, VOLUME } from './elements';

/** Quadrature points of cells, an even number in each. A table has a row of `stride` entries for each quantity. */
@unmanaged
export class Batch {
  count: i32;
  /** Uncut cells share one rule, which is stored once. */
  isWhole: i32;
  /** The matrices' rows at these cells will be copied from another row, so only vectors are integrated. */
  isInner: i32;
  stride: i32;
  cells: Integers;
  /** The points of the c-th cell run from `starts[c]` to `starts[c + 1]`. */
  starts: Integers;
  /** The rule: four rows of barycentric coordinates, and one of fractions of the cell's volume. */
  rule: Floats;
  weights: Floats;
  coordinates: Floats;
  shapes: Floats;
  /** Scratch for three rows of an uncut cell's points, for each kind of cell. */
  offsets: Floats;
}

export const FRACTIONS = 4;

/** Fills in the shapes, the weights and the coordinates. */
export function placePoints(elements: Elements, batch: Batch): void {
  if (batch.isWhole && elements.hasKinds) return shiftPoints(elements, batch);
  const dimension = elements.dimension,
    points = elements.points;
  const stride = batch.stride,
    starts = batch.starts,
    isWhole = batch.isWhole;
  for (let c = 0, count = batch.count; c < count; c++) {
    const start = starts[c],
      length = starts[c + 1] - start;
    const shape = batch.shapes.from(SHAPE_LENGTH * c);
    const corners = elements.unknowns.from(batch.cells[c] * elements.perCell);
    loadShape(elements, batch.cells[c], shape);
    const b0 = batch.rule.from(isWhole ? 0 : start),
      b1 = b0.from(stride),
      b2 = b1.from(stride),
      b3 = b2.from(stride);
    const fractions = b3.from(stride),
      weights = batch.weights.from(start),
      volume = shape.twice(VOLUME);
    for (let p = 0; p < length; p += 2) weights.setPair(p, f64x2.mul(fractions.pair(p), volume));
    for (let axis = 0; axis < dimension; axis++) {
      const c0 = points.twice(dimension * corners[0] + axis),
        c1 = points.twice(dimension * corners[1] + axis);
      // In 2D the last row of the rule is zero.
      const c2 = points.twice(dimension * corners[2] + axis),
        c3 = points.twice(dimension * corners[dimension] + axis);
      const target = batch.coordinates.from(axis * stride + start);
      for (let p = 0; p < length; p += 2) {
        const front = Lanes.plusProduct(f64x2.mul(b0.pair(p), c0), b1.pair(p), c1);
        target.setPair(p, Lanes.plusProduct(Lanes.plusProduct(front, b2.pair(p), c2), b3.pair(p), c3));
      }
    }
  }
}

/** Uncut cells of one kind differ only by where their first corner is. */
function shiftPoints(elements: Elements, batch: Batch): void {
  const dimension = elements.dimension,
    points = elements.points,
    stride = batch.stride,
    length = batch.starts[1];
  const fractions = batch.rule.from(FRACTIONS * stride);
  for (let c = 0, known = 0, start = 0, count = batch.count; c < count; c++, start += length) {
    const cell = batch.cells[c];
    const kind = elements.kinds[cell],
      corners = elements.unknowns.from(cell * elements.perCell);
    let offsets = batch.offsets.from(3 * length * kind);
    if (!(known & (1 << kind))) findOffsets(elements, batch, corners, offsets);
    known |= 1 << kind;
    const shape = batch.shapes.from(SHAPE_LENGTH * c);
    copyShape(elements.shapes.from(SHAPE_LENGTH * kind), shape);
    const origin = points.from(dimension * corners[0]),
      volume = shape.twice(VOLUME),
      weights = batch.weights.from(start),
      x = batch.coordinates.from(start);
    const y = x.from(stride),
      z = y.from(stride);
    for (let p = 0; p < length; p += 2, offsets = offsets.from(6)) {
      weights.setPair(p, f64x2.mul(fractions.pair(p), volume));
      x.setPair(p, f64x2.add(origin.twice(0), offsets.pair(0)));
      y.setPair(p, f64x2.add(origin.twice(1), offsets.pair(2)));
      if (dimension === 3) z.setPair(p, f64x2.add(origin.twice(2), offsets.pair(4)));
    }
  }
}

/** From the first corner to each pair of points, axis by axis. */
function findOffsets(elements: Elements, batch: Batch, corners: Integers, offsets: Floats): void {
  const dimension = elements.dimension;
  for (let axis = 0; axis < dimension; axis++) {
    const along = elements.points.from(axis);
    for (let p = 0; p < batch.starts[1]; p += 2) {
      let offset = f64x2.splat(0);
      for (let i = 1; i <= dimension; i++) {
        const edge = f64x2.splat(along[dimension * corners[i]] - along[dimension * corners[0]]);
        offset = Lanes.plusProduct(offset, batch.rule.pair(i * batch.stride + p), edge);
      }
      offsets.setPair(3 * p + 2 * axis, offset);
    }
  }
}

/** What is needed to cut cells by a linear level set. */
@unmanaged
export class Cutter {
  corners: i32;
  /** For each pattern of signs: the number of pieces, and for each of their four corners the ends of its edge. */
  patterns: Integers;
  patternLength: i32;
  /** The rule on each piece, like a batch's but with rows of `points` entries. */
  rule: Floats;
  points: i32;
  /** Scratch for a piece's corners in barycentric coordinates, 4 x 4. */
  piece: Floats;
}

/** Writes the rules of the batch's cells, given the level set at their corners. */
export function cutLinearly(cutter: Cutter, levelSets: Floats, batch: Batch): void {
  const corners = cutter.corners,
    points = cutter.points,
    m = cutter.piece,
    stride = batch.stride;
  const b0 = cutter.rule,
    b1 = b0.from(points),
    b2 = b1.from(points),
    b3 = b2.from(points),
    shares = b3.from(points);
  for (let c = 0, next = 0; c < batch.count; c++) {
    const values = levelSets.from(corners * c);
    let code = 0;
    for (let i = 0; i < corners; i++) code = 3 * code + i32(values[i] >= 0) + i32(values[i] > 0);
    const pattern = cutter.patterns.from(code * cutter.patternLength);
    for (let piece = 0; piece < pattern[0]; piece++, next += points) {
      loadPiece(pattern.from(1 + 8 * piece), values, m);
      for (let i = 0; i < 4; i++) {
        const m0 = m.twice(i),
          m1 = m.twice(4 + i),
          m2 = m.twice(8 + i),
          m3 = m.twice(12 + i);
        const target = batch.rule.from(i * stride + next);
        for (let p = 0; p < points; p += 2) {
          const front = Lanes.plusProduct(f64x2.mul(b0.pair(p), m0), b1.pair(p), m1);
          target.setPair(p, Lanes.plusProduct(Lanes.plusProduct(front, b2.pair(p), m2), b3.pair(p), m3));
        }
      }
      const fraction = f64x2.splat(abs(determinant(m))),
        fractions = batch.rule.from(FRACTIONS * stride + next);
      for (let p = 0; p < points; p += 2) fractions.setPair(p, f64x2.mul(fraction, shares.pair(p)));
    }
    batch.starts[c + 1] = next;
  }
}

function loadPiece(edges: Integers, values: Floats, piece: Floats): void {
  for (let i = 0; i < 16; i += 2) piece.setPair(i, f64x2.splat(0));
  for (let i = 0; i < 4; i++) {
    const from = edges[2 * i],
      to = edges[2 * i + 1];
    piece[4 * i + from] = from === to ? 1 : values[to] / (values[to] - values[from]);
    if (from !== to) piece[4 * i + to] = values[from] / (values[from] - values[to]);
  }
}

function determinant(m: Floats): f64 {
  return (
    (m[0] * m[5] - m[1] * m[4]) * (m[10] * m[15] - m[11] * m[14]) -
    (m[0] * m[6] - m[2] * m[4]) * (m[9] * m[15] - m[11] * m[13]) +
    (m[0] * m[7] - m[3] * m[4]) * (m[9] * m[14] - m[10] * m[13]) +
    (m[1] * m[6] - m[2] * m[5]) * (m[8] * m[15] - m[11] * m[12]) -
    (m[1] * m[7] - m[3] * m[5]) * (m[8] * m[14] - m[10] * m[12]) +
    (m[2] * m[7] - m[3] * m[6]) * (m[8] * m[13] - m[9] * m[12])
  );
}
