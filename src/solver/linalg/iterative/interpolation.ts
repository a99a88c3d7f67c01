import { scale } from '../vectors.ts';
import { floats, integers } from '../workspace.ts';
import type { LatticeNodes } from './lattice.ts';

/** Compressed rows like a SparseMatrix's, but rectangular and with columns in any order. */
export interface Transfer {
  size: number;
  rowStart: Int32Array;
  columns: Int32Array;
  values: Float64Array;
}

export interface Coarsening {
  prolongation: Transfer;
  restriction: Transfer;
  coarseNodes: LatticeNodes;
}

const MOST_LATTICE_POINTS = 2 ** 24;
/** A lattice that keeps a greater share of the nodes is passed over for the next one. */
const MOST_KEPT = 0.75;
const NEGLIGIBLE_WEIGHT = 1e-9;

/** Linear interpolation from a lattice whose cubes are split along their main diagonal, as box meshes are. */
export class Interpolator {
  private readonly numbers = integers();
  private readonly nodal = new TransferSpace();
  private readonly expanded = new TransferSpace();
  private readonly transposed = new TransferSpace();

  /** May rescale the nodes' coordinates. */
  coarsen(nodes: LatticeNodes, components: number): Coarsening {
    for (; ; scale(nodes.coordinates, 0.5)) {
      const box = boundingBox(nodes);
      if (box.count > MOST_LATTICE_POINTS) continue;
      const nodal = interpolate(nodes, box, this.nodal);
      const coarseNodes = numberUsedPoints(nodal, box, this.numbers.take(box.count));
      const coarseCount = coarseNodes.coordinates.length / nodes.dimension;
      if (coarseCount > Math.max(MOST_KEPT * nodal.size, 3 ** nodes.dimension)) continue;
      const prolongation = components === 1 ? nodal : expand(nodal, components, this.expanded);
      const restriction = transpose(prolongation, coarseCount * components, this.transposed);
      return { prolongation, restriction, coarseNodes };
    }
  }
}

class TransferSpace {
  private readonly rowStart = integers();
  private readonly columns = integers();
  private readonly values = floats();

  take(size: number, entries: number): Transfer {
    const rowStart = this.rowStart.take(size + 1).fill(0);
    return { size, rowStart, columns: this.columns.take(entries), values: this.values.take(entries) };
  }
}

interface Box {
  low: number[];
  extent: number[];
  strides: number[];
  count: number;
}

function boundingBox({ dimension, coordinates }: LatticeNodes): Box {
  const box: Box = { low: [], extent: [], strides: [], count: 1 };
  for (let axis = 0; axis < dimension; axis++) {
    let least = Infinity;
    let greatest = -Infinity;
    for (let i = axis; i < coordinates.length; i += dimension) {
      if (coordinates[i] < least) least = coordinates[i];
      if (coordinates[i] > greatest) greatest = coordinates[i];
    }
    box.low.push(Math.floor(least));
    box.extent.push(Math.ceil(greatest) - Math.floor(least) + 1);
    box.strides.push(box.count);
    box.count *= box.extent[axis];
  }
  return box;
}

/** The columns are indices into the box. */
function interpolate({ dimension, coordinates }: LatticeNodes, box: Box, space: TransferSpace): Transfer {
  const count = coordinates.length / dimension;
  const transfer = space.take(count, count * (dimension + 1));
  const { rowStart, columns, values } = transfer;
  const low = Int32Array.from(box.low);
  const strides = Int32Array.from(box.strides);
  // The simplex around a point is the path that steps along the axes by descending fraction.
  const fractions = new Float64Array(dimension + 1);
  const steps = new Int32Array(dimension + 1);
  let entries = 0;
  for (let node = 0; node < count; node++) {
    let corner = 0;
    for (let axis = 0; axis < dimension; axis++) {
      const whole = Math.floor(coordinates[node * dimension + axis]);
      const fraction = coordinates[node * dimension + axis] - whole;
      corner += ((whole | 0) - low[axis]) * strides[axis];
      let rank = axis;
      for (; rank > 0 && fractions[rank - 1] < fraction; rank--) {
        fractions[rank] = fractions[rank - 1];
        steps[rank] = steps[rank - 1];
      }
      fractions[rank] = fraction;
      steps[rank] = strides[axis];
    }
    for (let rank = 0, above = 1; rank <= dimension; rank++) {
      if (above - fractions[rank] > NEGLIGIBLE_WEIGHT) {
        columns[entries] = corner;
        values[entries++] = above - fractions[rank];
      }
      above = fractions[rank];
      corner += steps[rank];
    }
    rowStart[node + 1] = entries;
  }
  return transfer;
}

/** Turns the columns from indices into the box to numbers of coarse nodes. */
function numberUsedPoints(
  { size, rowStart, columns }: Transfer,
  box: Box,
  numbers: Int32Array,
): LatticeNodes {
  const dimension = box.low.length;
  const entries = rowStart[size];
  let count = 0;
  numbers.fill(0);
  for (let k = 0; k < entries; k++) {
    count += 1 - numbers[columns[k]];
    numbers[columns[k]] = 1;
  }
  const coordinates = new Float64Array(count * dimension);
  for (let index = 0, node = 0; index < numbers.length; index++) {
    if (numbers[index] === 0) continue;
    for (let axis = 0, rest = index; axis < dimension; axis++) {
      const extent = box.extent[axis] | 0;
      coordinates[node * dimension + axis] = (box.low[axis] + (rest % extent)) / 2;
      rest = (rest / extent) | 0;
    }
    numbers[index] = node++;
  }
  for (let k = 0; k < entries; k++) columns[k] = numbers[columns[k]];
  return { dimension, coordinates };
}

function expand(nodal: Transfer, components: number, space: TransferSpace): Transfer {
  const transfer = space.take(nodal.size * components, nodal.rowStart[nodal.size] * components);
  for (let node = 0, entries = 0; node < nodal.size; node++) {
    for (let c = 0; c < components; c++) {
      for (let k = nodal.rowStart[node]; k < nodal.rowStart[node + 1]; k++) {
        transfer.columns[entries] = nodal.columns[k] * components + c;
        transfer.values[entries++] = nodal.values[k];
      }
      transfer.rowStart[node * components + c + 1] = entries;
    }
  }
  return transfer;
}

function transpose(
  { size, rowStart, columns, values }: Transfer,
  width: number,
  space: TransferSpace,
): Transfer {
  const entries = rowStart[size];
  const transfer = space.take(width, entries);
  const start = transfer.rowStart;
  for (let k = 0; k < entries; k++) start[columns[k]]++;
  for (let column = 0; column < width; column++) start[column + 1] += start[column];
  for (let row = size - 1; row >= 0; row--) {
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      const at = --start[columns[k]];
      transfer.columns[at] = row;
      transfer.values[at] = values[k];
    }
  }
  return transfer;
}
