import { IntList } from '../arrays.ts';
import type { Nodes } from '../mesh/nodes.ts';

/** As powers of two: so many consecutive cells make a block, and so many consecutive nodes a chunk. */
export const BLOCK_BITS = 5;
export const CHUNK_BITS = 3;

/** The chunks of nodes that each block of cells uses. A block whose chunks all have one sign needs no closer look. */
export interface CellBlocks {
  start: Int32Array;
  chunks: Int32Array;
}

const known = new WeakMap<Int32Array, CellBlocks>();

export function blocksOf(nodes: Nodes): CellBlocks {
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
  return { start, chunks: chunks.toArray() };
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
