import { Floats, Integers } from '../arrays';

/** The active cells of a step, which kernels name by their position among these. */
@unmanaged
export class Elements {
  dimension: i32;
  perCell: i32;
  /** For each cell in turn; its corners come first. */
  unknowns: Integers;
  /** `dimension` coordinates for each unknown. */
  points: Floats;
  /** If cells come in a few kinds of one shape each: the kind of each cell, and the shape of each kind. */
  hasKinds: i32;
  kinds: Integers;
  shapes: Floats;
}

// A cell's shape is x, y, z of the gradient of each of four barycentric coordinates, and then its volume.
export const VOLUME = 12;
export const SHAPE_LENGTH = 14;

export function copyShape(source: Floats, target: Floats): void {
  target.setPair(0, source.pair(0));
  target.setPair(2, source.pair(2));
  target.setPair(4, source.pair(4));
  target.setPair(6, source.pair(6));
  target.setPair(8, source.pair(8));
  target.setPair(10, source.pair(10));
  target.setPair(12, source.pair(12));
}

export function loadShape(elements: Elements, cell: i32, shape: Floats): void {
  if (elements.hasKinds) return copyShape(elements.shapes.from(SHAPE_LENGTH * elements.kinds[cell]), shape);
  const corners = elements.unknowns.from(cell * elements.perCell);
  const points = elements.points;
  if (elements.dimension === 2) {
    const origin = points.pair(2 * corners[0]);
    const a = f64x2.sub(points.pair(2 * corners[1]), origin);
    const b = f64x2.sub(points.pair(2 * corners[2]), origin);
    const ax = f64x2.extract_lane(a, 0),
      ay = f64x2.extract_lane(a, 1);
    const bx = f64x2.extract_lane(b, 0),
      by = f64x2.extract_lane(b, 1);
    const determinant = ax * by - ay * bx;
    const inverse = 1 / determinant;
    setGradient(shape, 1, by * inverse, -bx * inverse, 0);
    setGradient(shape, 2, -ay * inverse, ax * inverse, 0);
    setGradient(shape, 3, 0, 0, 0);
    shape[VOLUME] = abs(determinant) / 2;
  } else {
    const o = points.from(3 * corners[0]),
      a = points.from(3 * corners[1]);
    const b = points.from(3 * corners[2]),
      c = points.from(3 * corners[3]);
    const ax = a[0] - o[0],
      ay = a[1] - o[1],
      az = a[2] - o[2];
    const bx = b[0] - o[0],
      by = b[1] - o[1],
      bz = b[2] - o[2];
    const cx = c[0] - o[0],
      cy = c[1] - o[1],
      cz = c[2] - o[2];
    const nx = by * cz - bz * cy,
      ny = bz * cx - bx * cz,
      nz = bx * cy - by * cx;
    const determinant = ax * nx + ay * ny + az * nz;
    const f = 1 / determinant;
    // Each gradient is the cross product of the other two edges at corner 0.
    setGradient(shape, 1, nx * f, ny * f, nz * f);
    setGradient(shape, 2, (cy * az - cz * ay) * f, (cz * ax - cx * az) * f, (cx * ay - cy * ax) * f);
    setGradient(shape, 3, (ay * bz - az * by) * f, (az * bx - ax * bz) * f, (ax * by - ay * bx) * f);
    shape[VOLUME] = abs(determinant) / 6;
  }
  setGradient(
    shape,
    0,
    -shape[3] - shape[6] - shape[9],
    -shape[4] - shape[7] - shape[10],
    -shape[5] - shape[8] - shape[11],
  );
}

function setGradient(shape: Floats, corner: i32, x: f64, y: f64, z: f64): void {
  shape[3 * corner] = x;
  shape[3 * corner + 1] = y;
  shape[3 * corner + 2] = z;
}

/** The scalar product of two vectors of three entries. */
export function inner(a: Floats, b: Floats): f64 {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function markUnknowns(
  elements: Elements,
  count: i32,
  cells: Integers,
  mark: i32,
  marks: Integers,
): void {
  const perCell = elements.perCell;
  for (let c = 0; c < count; c++) {
    const unknowns = elements.unknowns.from(cells[c] * perCell);
    for (let i = 0; i < perCell; i++) marks[unknowns[i]] = mark;
  }
}

/** Lists the cells whose class has this location in these bits, and returns their number. */
export function listLocated(count: i32, classes: Integers, bits: i32, location: i32, list: Integers): i32 {
  let found = 0;
  for (let c = 0; c < count; c++) {
    list[found] = c;
    found += i32((classes[c] & bits) === location);
  }
  return found;
}

/** With 0 or -1. */
export function fillIntegers(count: i32, target: Integers, value: i32): void {
  memory.fill(target.address(0), <u8>value, (<usize>count) << 2);
}
