import { Floats, Integers, Lanes } from '../arrays';
import { Batch } from './batch';
import { Elements, SHAPE_LENGTH, VOLUME } from './elements';
import { Tables } from './tables';

/** Room for the cell at hand. `moveTo` sets the first six fields. */
@unmanaged
export class Cell {
  start: i32;
  length: i32;
  /** Where its rows begin in the tables. */
  offset: i32;
  stride: i32;
  unknowns: Integers;
  shape: Floats;
  /** Four blocks for each kind of cell. */
  blocks: Floats;
  /** One row. */
  factors: Floats;
  /** Three rows: a vector's components along the cell's axes. */
  components: Floats;
  /** The tables of w . grad v, and of the equation's left side applied to each function. */
  along: Floats;
  residuals: Floats;
}

export function moveTo(cell: Cell, elements: Elements, batch: Batch, c: i32): void {
  cell.start = batch.starts[c];
  cell.length = batch.starts[c + 1] - cell.start;
  cell.offset = batch.isWhole ? 0 : cell.start;
  cell.stride = batch.stride;
  cell.unknowns = elements.unknowns.from(batch.cells[c] * elements.perCell);
  cell.shape = batch.shapes.from(SHAPE_LENGTH * c);
}

export function addBlock(target: Floats, positions: Integers, size: i32, block: Floats): void {
  for (let i = 0, end = size * size; i < end; i++) target[positions[i]] += block[i];
}

/** The weights times a coefficient, valid until the next call. */
export function weigh(cell: Cell, weights: Floats, coefficient: Floats, scale: f64): Floats {
  const factors = cell.factors,
    values = coefficient.from(cell.start);
  for (let p = 0, length = cell.length; p < length; p += 2)
    factors.setPair(p, f64x2.mul(f64x2.mul(weights.pair(p), values.pair(p)), f64x2.splat(scale)));
  return factors;
}

/** Writes the table of the derivatives along the vector field in `cell.components`. */
export function combineDerivatives(tables: Tables, cell: Cell, target: Floats): void {
  const stride = cell.stride,
    length = cell.length,
    table = tables.size * stride;
  const c0 = cell.components,
    c1 = c0.from(stride),
    c2 = c1.from(stride);
  for (let row = 0; row < table; row += stride) {
    const d0 = tables.derivatives.from(cell.offset + row),
      d1 = d0.from(table),
      d2 = d1.from(table);
    for (let p = 0, isSpatial = tables.dimension === 3; p < length; p += 2) {
      const planar = Lanes.plusProduct(f64x2.mul(c0.pair(p), d0.pair(p)), c1.pair(p), d1.pair(p));
      target.setPair(row + p, isSpatial ? Lanes.plusProduct(planar, c2.pair(p), d2.pair(p)) : planar);
    }
  }
}

export function slopesAlong(vector: Floats, tables: Tables, cell: Cell, target: Floats): void {
  const x = vector.from(cell.start),
    y = x.from(cell.stride),
    z = y.from(cell.stride);
  for (let a = 0; a < tables.dimension; a++) {
    const g = cell.shape.from(3 + 3 * a),
      component = cell.components.from(a * cell.stride);
    for (let p = 0, length = cell.length; p < length; p += 2) {
      const planar = Lanes.plusProduct(f64x2.mul(x.pair(p), g.twice(0)), y.pair(p), g.twice(1));
      component.setPair(p, Lanes.plusProduct(planar, z.pair(p), g.twice(2)));
    }
  }
  combineDerivatives(tables, cell, target);
}

/**
 * Writes as the factors the weights times the time for which streamline diffusion follows the flow: the shortest of
 * the step's three time scales.
 */
export function weighByStreamlineTime(
  tables: Tables,
  cell: Cell,
  weights: Floats,
  diffusivity: Floats,
  velocity: Floats,
  leading: f64,
): void {
  const stride = cell.stride,
    volume = cell.shape[VOLUME],
    w = velocity.from(cell.start);
  const spacing = (tables.dimension === 2 ? sqrt(2 * volume) : Math.cbrt(6 * volume)) / f64(tables.order);
  for (let p = 0; p < cell.length; p++) {
    const squaredSpeed = w[p] * w[p] + w[stride + p] * w[stride + p] + w[2 * stride + p] * w[2 * stride + p];
    const diffusion = (12 * diffusivity[cell.start + p]) / (spacing * spacing);
    cell.factors[p] =
      weights[p] / sqrt(leading * leading + (4 * squaredSpeed) / (spacing * spacing) + diffusion * diffusion);
  }
}
