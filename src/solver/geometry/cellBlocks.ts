import { IntList } from '../arrays.ts';
import type { Nodes } from '../mesh/nodes.ts';
import type { Spares } from '../spares.ts';

/** As powers of two: so many consecutive cells make a block, and so many consecutive nodes a chunk. */
export const BLOCK_BITS = 5;
const CHUNK_BITS = 3;

/** The chunks of nodes that each block of cells uses. A block whose chunks all have one sign needs no closer look. */
interface CellBlocks {
  start: Int32Array;
  chunks: Int32Array;
  /** Scratch. */
  chunkBounds: Float64Array;
}

const known = new WeakMap<Int32Array, CellBlocks>();

/** For each block, a lower and an upper bound of the values at its nodes. */
export function boundsOfBlocks(nodes: Nodes, values: Float64Array, spares: Spares): Float64Array {
  const { start, chunks, chunkBounds } = blocksOf(nodes);
  return mergeBounds(
    start,
    chunks,
    boundsOfChunks(values, chunkBounds),
    spares.floats(2 * (start.length - 1)),
  );
}

function boundsOfChunks(values: Float64Array, bounds: Float64Array): Float64Array {
  const length = 1 << CHUNK_BITS;
  for (let first = 0, at = 0; first < values.length; first += length) {
    let low = values[first];
    let high = low;
    for (let i = first + 1, end = Math.min(first + length, values.length); i < end; i++) {
      if (values[i] < low) low = values[i];
      else if (values[i] > high) high = values[i];
    }
    bounds[at++] = low;
    bounds[at++] = high;
  }
  return bounds;
}

function mergeBounds(
  start: Int32Array,
  chunks: Int32Array,
  ofChunks: Float64Array,
  bounds: Float64Array,
): Float64Array {
  for (let block = 0, k = 0; block < start.length - 1; block++) {
    let low = Infinity;
    let high = -Infinity;
    for (const end = start[block + 1]; k < end; k++) {
      const at = 2 * chunks[k];
      if (ofChunks[at] < low) low = ofChunks[at];
      if (ofChunks[at + 1] > high) high = ofChunks[at + 1];
    }
    bounds[2 * block] = low;
    bounds[2 * block + 1] = high;
  }
  return bounds;
}

function blocksOf(nodes: Nodes): CellBlocks {
  const blocks = known.get(nodes.cellToNodes) ?? findBlocks(nodes);
  known.set(nodes.cellToNodes, blocks);
  return blocks;
}

function findBlocks({ cellToNodes, perCell, count }: Nodes): CellBlocks {
  const length = perCell << BLOCK_BITS;
  const start = new Int32Array(Math.ceil(cellToNodes.length / length) + 1);
  const lastBlock = new Int32Array((count >> CHUNK_BITS) + 1).fill(-1);
  const chunks = new IntList();
  for (let block = 0; block < start.length - 1; block++) {
    addChunks(cellToNodes, block, length, lastBlock, chunks);
    start[block + 1] = chunks.length;
  }
  return { start, chunks: chunks.toArray(), chunkBounds: new Float64Array(2 * lastBlock.length) };
}

function addChunks(
  cellToNodes: Int32Array,
  block: number,
  length: number,
  lastBlock: Int32Array,
  chunks: IntList,
): void {
  for (let i = block * length, end = Math.min(i + length, cellToNodes.length); i < end; i++) {
    const chunk = cellToNodes[i] >> CHUNK_BITS;
    if (lastBlock[chunk] !== block) chunks.push(chunk);
    lastBlock[chunk] = block;
  }
}
