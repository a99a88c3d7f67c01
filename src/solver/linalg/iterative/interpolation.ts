import { withRepeats } from '../system.ts';
import { scale } from '../vectors.ts';
import type { Arena } from '../../wasm/arena.ts';
import type { LatticeBox, RepeatingRows } from '../../wasm/generated.ts';
import type { LatticeNodes } from './lattice.ts';

/** The two transfers are rectangular, and their columns come in any order. */
export interface Coarsening {
  prolongation: RepeatingRows;
  restriction: RepeatingRows;
  coarseNodes: LatticeNodes;
}

const MOST_LATTICE_POINTS = 2 ** 24;
/** A lattice that keeps a greater share of the nodes is passed over for the next one. */
const MOST_KEPT = 0.75;

/**
 * Linear interpolation from a lattice whose cubes are split along their main diagonal, as box meshes are.
 * May rescale the nodes' coordinates.
 */
export function coarsen(arena: Arena, nodes: LatticeNodes, components: number): Coarsening {
  const { kernels, top } = arena;
  const { dimension, coordinates, stride } = nodes;
  const count = coordinates.length / dimension;
  for (; ; scale(coordinates, 0.5), arena.top = top) {
    const box = boundingBox(arena, nodes);
    if (box.count > MOST_LATTICE_POINTS) continue;
    const spacious = arena.rows(count, count * (dimension + 1));
    const marks = arena.integers(box.count);
    kernels.interpolate(coordinates, box, spacious);
    const coarseCount = kernels.markUsedPoints(spacious, box, marks);
    if (coarseCount > Math.max(MOST_KEPT * count, 3 ** dimension)) continue;
    const coarseCoordinates = arena.floats(coarseCount * dimension);
    kernels.numberUsedPoints(spacious, box, marks, coarseCoordinates);

    arena.top = top;
    const nodal = arena.keepRows(spacious);
    const coarseNodes: LatticeNodes = {
      dimension,
      coordinates: arena.keepFloats(coarseCoordinates),
      stride: 2,
    };
    const entries = nodal.values.length * components;
    const prolongation = components === 1 ? nodal : arena.rows(count * components, entries);
    if (components > 1) kernels.expandTransfer(nodal, components, prolongation);
    const restriction = arena.rows(coarseCount * components, entries);
    kernels.transpose(prolongation, restriction);
    return {
      prolongation: withRepeats(arena, prolongation, stride, 1),
      restriction: withRepeats(arena, restriction, 1, stride),
      coarseNodes,
    };
  }
}

function boundingBox(arena: Arena, { dimension, coordinates }: LatticeNodes): LatticeBox {
  const [low, high, strides] = [arena.floats(3), arena.floats(3), arena.integers(3).fill(0)];
  arena.kernels.findBounds(coordinates.length / dimension, dimension, coordinates, low, high);
  let count = 1;
  for (let axis = 0; axis < dimension; axis++) {
    low[axis] = Math.floor(low[axis]);
    strides[axis] = count;
    count *= Math.ceil(high[axis]) - low[axis] + 1;
  }
  return { dimension, count, low, strides };
}
