import { CUT, INSIDE, OUTSIDE } from '../../model/frame.ts';
import { IntList, listOf } from '../arrays.ts';
import type { Nodes } from '../mesh/nodes.ts';
import { sparesOf } from '../spares.ts';
import { BLOCK_BITS, boundsOfBlocks } from './cellBlocks.ts';
import type { CutMesh } from './cutMesh.ts';

/** A value this far below the level set's variation in a cell is a zero that round-off has moved. */
const ROUND_OFF = 2e-13;

/**
 * Fills in `cut.locations`, and returns the cells that the zero set may touch, and the level set's bounds. `insideWhereFlat` decides for the
 * cells on which the discrete level set vanishes altogether, as in the corner of a box along grid lines.
 */
export function classifyCells(
  cut: CutMesh,
  insideWhereFlat: (cells: Int32Array) => boolean[],
): { near: Int32Array; blockBounds: Float64Array } {
  let sorted = sortOutFarCells(cut);
  if (snapZeros(cut.nodes, cut.levelSet, sorted.near)) sorted = sortOutFarCells(cut);

  const { locations } = cut;
  const flat = new IntList();
  classifyNear(cut, sorted.near, flat);
  const flatCells = flat.toArray();
  insideWhereFlat(flatCells).forEach((inside, i) => (locations[flatCells[i]] = inside ? INSIDE : OUTSIDE));
  return sorted;
}

function classifyNear(cut: CutMesh, near: Int32Array, flat: IntList): void {
  const { locations, rules } = cut;
  for (let c = 0; c < near.length; c++) {
    const cell = near[c];
    const values = cut.levelSetIn(cell);
    const bounds = rules.curved ? rules.bernstein.coefficients(values) : values;
    let negative = false;
    let positive = false;
    for (let i = 0; i < bounds.length; i++) {
      negative ||= bounds[i] < 0;
      positive ||= bounds[i] > 0;
    }
    if (!negative && !positive) flat.push(cell);
    locations[cell] = !negative ? OUTSIDE : positive ? CUT : INSIDE;
    // Bernstein coefficients can change sign where the polynomial does not.
    if (rules.curved && locations[cell] === CUT && cut.surfaceRule(cell).count === 0) {
      locations[cell] = cut.volumeRule(cell).count > 0 ? INSIDE : OUTSIDE;
    }
  }
}

function sortOutFarCells({
  mesh,
  nodes,
  levelSet,
  locations,
  rules,
}: CutMesh): ReturnType<typeof classifyCells> {
  const margin = rules.bernstein.overshoot + ROUND_OFF;
  const blockBounds = boundsOfBlocks(nodes, levelSet, sparesOf(mesh));
  locations.fill(OUTSIDE);
  const blocks = listOf(blockBounds.length, (room) => sortOutBlocks(blockBounds, margin, locations, room));
  const near = listOf(locations.length, (room) =>
    sortOutCells(blocks, nodes, levelSet, margin, locations, room),
  );
  return { near, blockBounds };
}

/** Marks the blocks that are inside, and lists those that may be cut. */
function sortOutBlocks(
  bounds: Float64Array,
  margin: number,
  locations: Uint8Array,
  near: Int32Array,
): number {
  let count = 0;
  for (let block = 0; 2 * block < bounds.length; block++) {
    const side = sideOf(bounds[2 * block], bounds[2 * block + 1], margin);
    if (side === CUT) near[count++] = block;
    else if (side === INSIDE) locations.fill(side, block << BLOCK_BITS, (block + 1) << BLOCK_BITS);
  }
  return count;
}

/** Where a polynomial with nodal values in this range lies; CUT if it may vanish. */
function sideOf(low: number, high: number, margin: number): number {
  const slack = margin * (high - low);
  return low > slack ? OUTSIDE : high < -slack ? INSIDE : CUT;
}

function sortOutCells(
  blocks: Int32Array,
  { cellToNodes, perCell }: Nodes,
  levelSet: Float64Array,
  margin: number,
  locations: Uint8Array,
  near: Int32Array,
): number {
  let count = 0;
  for (let b = 0; b < blocks.length; b++) {
    const end = Math.min((blocks[b] + 1) << BLOCK_BITS, locations.length);
    for (let cell = blocks[b] << BLOCK_BITS, i = cell * perCell; cell < end; cell++) {
      let low = levelSet[cellToNodes[i++]];
      let high = low;
      for (let local = 1; local < perCell; local++) {
        const value = levelSet[cellToNodes[i++]];
        if (value < low) low = value;
        else if (value > high) high = value;
      }
      const side = (locations[cell] = sideOf(low, high, margin));
      if (side === CUT) near[count++] = cell;
    }
  }
  return count;
}

function snapZeros({ cellToNodes, perCell }: Nodes, levelSet: Float64Array, cells: Int32Array): boolean {
  let changed = false;
  for (let c = 0; c < cells.length; c++) {
    const first = cells[c] * perCell;
    let largest = 0;
    for (let i = first; i < first + perCell; i++)
      largest = Math.max(largest, Math.abs(levelSet[cellToNodes[i]]));
    for (let i = first; i < first + perCell; i++) {
      const value = levelSet[cellToNodes[i]];
      if (value === 0 || Math.abs(value) > ROUND_OFF * largest) continue;
      levelSet[cellToNodes[i]] = 0;
      changed = true;
    }
  }
  return changed;
}
