import { Floats, Integers, Lanes } from '../arrays';
import { Batch } from './batch';
import { addBlock, Cell, moveTo, slopesAlong, weigh, weighByStreamlineTime } from './cell';
import { Elements } from './elements';
import { addMoments, addProducts, blockLength, Tables } from './tables';

/** One term of a reaction's tangent: a coefficient at a batch's points, and where its integrals go. */
@unmanaged
export class Reaction {
  /** Whether the coefficient multiplies a field. Otherwise it is a source, and only `vector` is written. */
  isSlope: i32;
  streamline: i32;
  coefficient: Floats;
  diffusivity: Floats;
  velocity: Floats;
  positions: Integers;
  matrix: Floats;
  /** The load of a source, or the losses of a slope. */
  vector: Floats;
}

/** Writes a field's values at the batch's points. */
export function sampleField(
  elements: Elements,
  batch: Batch,
  tables: Tables,
  nodal: Floats,
  samples: Floats,
): void {
  const size = tables.size,
    stride = batch.stride;
  for (let c = 0; c < batch.count; c++) {
    const unknowns = elements.unknowns.from(batch.cells[c] * size);
    const values = tables.values.from(batch.isWhole ? -batch.starts[c] : 0);
    for (let p = batch.starts[c], end = batch.starts[c + 1]; p < end; p += 2) {
      let sum = f64x2.splat(0);
      for (let i = 0; i < size; i++)
        sum = Lanes.plusProduct(sum, nodal.twice(unknowns[i]), values.pair(i * stride + p));
      samples.setPair(p, sum);
    }
  }
}

/** A slope is negated, since it moves to the equation's left side. */
export function integrateReaction(
  elements: Elements,
  batch: Batch,
  tables: Tables,
  reaction: Reaction,
  leading: f64,
  cell: Cell,
): void {
  const size = tables.size,
    stride = batch.stride,
    block = cell.blocks,
    isSlope = reaction.isSlope;
  for (let c = 0; c < batch.count; c++) {
    moveTo(cell, elements, batch, c);
    const length = cell.length,
      weights = batch.weights.from(cell.start),
      values = tables.values.from(cell.offset);
    weigh(cell, weights, reaction.coefficient, isSlope ? -1 : 1);
    addMoments(reaction.vector, cell.unknowns, size, length, stride, cell.factors, values);
    if (isSlope) {
      for (let i = 0; i < blockLength(size); i += 2) block.setPair(i, f64x2.splat(0));
      addProducts(block, size, length, stride, cell.factors, values, values);
    }
    if (reaction.streamline) {
      slopesAlong(reaction.velocity, tables, cell, cell.along);
      weighByStreamlineTime(tables, cell, cell.factors, reaction.diffusivity, reaction.velocity, leading);
      if (isSlope) addProducts(block, size, length, stride, cell.factors, cell.along, values);
      else addMoments(reaction.vector, cell.unknowns, size, length, stride, cell.factors, cell.along);
    }
    if (isSlope)
      addBlock(reaction.matrix, reaction.positions.from(batch.cells[c] * size * size), size, block);
  }
}
