// Any order, with or without streamline diffusion.
import { Floats, Lanes } from '../arrays';
import { addScaled } from '../linalg/vectors';
import { Batch } from './batch';
import {
  addBlock,
  Cell,
  combineDerivatives,
  moveTo,
  slopesAlong,
  weigh,
  weighByStreamlineTime,
} from './cell';
import { Elements, inner, VOLUME } from './elements';
import { addMoments, addProducts, blockLength, Tables } from './tables';
import {
  DIVERGENCE,
  EXACT,
  MASS,
  STIFFNESS,
  STREAMLINE,
  SYSTEM,
  Task,
  UNIFORM_DIFFUSIVITY,
  UNIFORM_VELOCITY,
} from './task';

export function integrateGeneral(
  elements: Elements,
  batch: Batch,
  tables: Tables,
  task: Task,
  leading: f64,
  share: f64,
  cell: Cell,
): void {
  const size = tables.size,
    stride = batch.stride,
    flags = task.flags,
    area = blockLength(size);
  // With uniform coefficients, uncut cells of one kind have the same blocks.
  const isPlain =
    batch.isWhole &&
    elements.hasKinds &&
    flags & UNIFORM_DIFFUSIVITY &&
    flags & UNIFORM_VELOCITY &&
    !(flags & STREAMLINE);
  const addsBlocks = !batch.isInner;
  for (let c = 0, known = 0; c < batch.count; c++) {
    moveTo(cell, elements, batch, c);
    const length = cell.length,
      unknowns = cell.unknowns,
      weights = batch.weights.from(cell.start);
    const positions = task.positions.from(batch.cells[c] * size * size);
    const values = tables.values.from(cell.offset);
    const kind = isPlain ? elements.kinds[batch.cells[c]] : 0;
    const mass = cell.blocks.from(4 * area * kind),
      stiffness = mass.from(area),
      transport = stiffness.from(area),
      block = transport.from(area);
    if (!(known & (1 << kind))) fillBlocks(batch, tables, task, leading, share, cell, mass);
    if (isPlain) known |= 1 << kind;

    if (flags & MASS && addsBlocks) {
      addMoments(task.masses, unknowns, size, length, stride, weights, values);
      addBlock(task.mass, positions, size, mass);
    }
    if (flags & STIFFNESS && addsBlocks) addBlock(task.stiffness, positions, size, stiffness);
    if (flags & EXACT) addExact(task, tables, cell, weights);
    if (!(flags & SYSTEM)) continue;

    addMoments(task.load, unknowns, size, length, stride, weigh(cell, weights, task.source, 1), values);
    if (flags & STREAMLINE) {
      // `fillBlocks` has left the slopes along the flow in the cell.
      prepareStreamline(task, tables, cell, weights, leading);
      addProducts(block, size, length, stride, cell.factors, cell.along, cell.residuals);
      transport.clear(area);
      addProducts(transport, size, length, stride, cell.factors, cell.along, values);
      addBlock(task.streamlineMass, positions, size, transport);
      addMoments(
        task.load,
        unknowns,
        size,
        length,
        stride,
        weigh(cell, cell.factors, task.source, 1),
        cell.along,
      );
    }
    if (addsBlocks) addBlock(task.matrix, positions, size, block);
  }
}

/** Writes four blocks: mass, stiffness, transport, and the system's, but for streamline diffusion. */
function fillBlocks(
  batch: Batch,
  tables: Tables,
  task: Task,
  leading: f64,
  share: f64,
  cell: Cell,
  mass: Floats,
): void {
  const size = tables.size,
    dimension = tables.dimension,
    stride = batch.stride,
    flags = task.flags,
    area = blockLength(size);
  const stiffness = mass.from(area),
    transport = stiffness.from(area),
    block = transport.from(area);
  const length = cell.length,
    shape = cell.shape,
    weights = batch.weights.from(cell.start),
    values = tables.values.from(cell.offset);

  for (let i = 0; i < 4 * area; i += 2) mass.setPair(i, f64x2.splat(0));
  if (batch.isWhole) {
    addScaled(area, mass, shape[VOLUME], tables.means);
    for (let a = 0; a < dimension; a++) {
      for (let b = 0; b < dimension; b++) {
        const metric = shape[VOLUME] * inner(shape.from(3 + 3 * a), shape.from(3 + 3 * b));
        addScaled(area, stiffness, metric, tables.means.from((1 + dimension * (1 + a) + b) * area));
      }
    }
  } else {
    addProducts(mass, size, length, stride, weights, values, values);
    addStiffness(stiffness, tables, cell, weights);
  }
  if (!(flags & SYSTEM)) return;

  if (batch.isWhole && flags & UNIFORM_VELOCITY && !(flags & STREAMLINE)) {
    const w = task.velocity;
    for (let a = 0; a < dimension; a++) {
      const speed = w[0] * shape[3 + 3 * a] + w[stride] * shape[4 + 3 * a] + w[2 * stride] * shape[5 + 3 * a];
      addScaled(area, transport, shape[VOLUME] * speed, tables.means.from((1 + a) * area));
    }
  } else {
    slopesAlong(task.velocity, tables, cell, cell.along);
    addProducts(transport, size, length, stride, weights, values, cell.along);
  }
  addScaled(area, block, leading, mass);
  addScaled(area, block, share, transport);
  for (let i = 0; share < 1 && i < size; i++)
    for (let j = 0; j < size; j++) block[i * size + j] -= (1 - share) * transport[j * size + i];
  if (flags & DIVERGENCE)
    addProducts(block, size, length, stride, weigh(cell, weights, task.divergence, share), values, values);
  if (flags & UNIFORM_DIFFUSIVITY) addScaled(area, block, task.diffusivity[0], stiffness);
  else addStiffness(block, tables, cell, weigh(cell, weights, task.diffusivity, 1));
}

function addStiffness(block: Floats, tables: Tables, cell: Cell, factors: Floats): void {
  for (let axis = 0; axis < tables.dimension; axis++) {
    for (let a = 0; a < tables.dimension; a++) {
      const slope = cell.shape.twice(3 + 3 * a + axis),
        component = cell.components.from(a * cell.stride);
      for (let p = 0, length = cell.length; p < length; p += 2) component.setPair(p, slope);
    }
    combineDerivatives(tables, cell, cell.residuals);
    addProducts(block, tables.size, cell.length, cell.stride, factors, cell.residuals, cell.residuals);
  }
}

/** Writes the residuals and the factors. */
function prepareStreamline(task: Task, tables: Tables, cell: Cell, weights: Floats, leading: f64): void {
  const stride = cell.stride,
    dimension = tables.dimension,
    table = tables.size * stride,
    shape = cell.shape;
  const diffusivity = task.diffusivity.from(cell.start),
    residuals = cell.residuals;
  weighByStreamlineTime(tables, cell, weights, task.diffusivity, task.velocity, leading);
  slopesAlong(task.diffusivityGradient, tables, cell, residuals);
  for (let row = 0; row < table; row += stride) {
    for (let p = 0, at = cell.offset + row; p < cell.length; p += 2, at += 2) {
      let laplacian = f64x2.splat(0);
      for (let a = 0; tables.hasCurvatures && a < dimension; a++) {
        for (let b = 0; b < dimension; b++) {
          const metric = f64x2.splat(inner(shape.from(3 + 3 * a), shape.from(3 + 3 * b)));
          laplacian = Lanes.plusProduct(
            laplacian,
            metric,
            tables.curvatures.pair((a * dimension + b) * table + at),
          );
        }
      }
      const rate = f64x2.add(f64x2.splat(leading), task.divergence.pair(cell.start + p));
      const diffusion = Lanes.plusProduct(residuals.pair(row + p), diffusivity.pair(p), laplacian);
      residuals.setPair(
        row + p,
        f64x2.sub(Lanes.plusProduct(cell.along.pair(row + p), rate, tables.values.pair(at)), diffusion),
      );
    }
  }
}

function addExact(task: Task, tables: Tables, cell: Cell, weights: Floats): void {
  const size = tables.size,
    stride = cell.stride,
    length = cell.length,
    unknowns = cell.unknowns,
    g = cell.shape.from(3);
  const isSpatial = tables.dimension === 3,
    nodal = task.interpolant,
    table = size * stride;
  const values = tables.values.from(cell.offset),
    derivatives = tables.derivatives.from(cell.offset);
  let square = f64x2.splat(0),
    slopeSquare = square;
  for (let p = 0; p < length; p += 2) {
    let value = f64x2.splat(0),
      r0 = value,
      r1 = value,
      r2 = value;
    for (let i = 0, at = p; i < size; i++, at += stride) {
      const u = nodal.twice(unknowns[i]);
      value = Lanes.plusProduct(value, u, values.pair(at));
      r0 = Lanes.plusProduct(r0, u, derivatives.pair(at));
      r1 = Lanes.plusProduct(r1, u, derivatives.pair(table + at));
      if (isSpatial) r2 = Lanes.plusProduct(r2, u, derivatives.pair(2 * table + at));
    }
    const defect = f64x2.sub(value, task.exact.pair(cell.start + p));
    cell.factors.setPair(p, f64x2.mul(weights.pair(p), defect));
    square = Lanes.plusProduct(square, cell.factors.pair(p), defect);

    let c0 = f64x2.splat(0),
      c1 = c0,
      c2 = c0;
    for (let axis = 0; axis < tables.dimension; axis++) {
      const g0 = g.twice(axis),
        g1 = g.twice(3 + axis),
        g2 = g.twice(6 + axis);
      const slope = Lanes.plusProduct(Lanes.plusProduct(f64x2.mul(r0, g0), r1, g1), r2, g2);
      const slopeDefect = f64x2.sub(slope, task.exactGradient.pair(axis * stride + cell.start + p));
      const weighted = f64x2.mul(weights.pair(p), slopeDefect);
      slopeSquare = Lanes.plusProduct(slopeSquare, weighted, slopeDefect);
      c0 = Lanes.plusProduct(c0, weighted, g0);
      c1 = Lanes.plusProduct(c1, weighted, g1);
      c2 = Lanes.plusProduct(c2, weighted, g2);
    }
    cell.components.setPair(p, c0);
    cell.components.setPair(stride + p, c1);
    cell.components.setPair(2 * stride + p, c2);
  }
  addMoments(task.moments, unknowns, size, length, stride, cell.factors, values);
  for (let a = 0; a < tables.dimension; a++)
    addMoments(
      task.slopeMoments,
      unknowns,
      size,
      length,
      stride,
      cell.components.from(a * stride),
      derivatives.from(a * table),
    );
  task.squares.setPair(0, f64x2.add(task.squares.pair(0), Lanes.totals(square, slopeSquare)));
}
