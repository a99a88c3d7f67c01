import { CUT, INSIDE, OUTSIDE } from '../../model/frame.ts';
import { IntList } from '../arrays.ts';
import { loadCellValues, type Nodes } from '../mesh/nodes.ts';
import { BLOCK_BITS, blocksOf, CHUNK_BITS } from './cellBlocks.ts';
import type { CutMesh } from './cutMesh.ts';

/** A value this far below the level set's variation in a cell is a zero that round-off has moved. */
const ROUND_OFF = 2e-13;

/**
 * Fills in `cut.locations`, and returns the cells that the zero set may touch. `insideWhereFlat` decides for the
 * cells on which the discrete level set vanishes altogether, as in the corner of a box along grid lines.
 */
export function classifyCells(cut: CutMesh, insideWhereFlat: (cells: Int32Array) => boolean[]): Int32Array {
  let near = sortOutFarCells(cut);
  if (snapZeros(cut, near)) near = sortOutFarCells(cut);

  const { locations } = cut;
  const flat = new IntList();
  classifyNear(cut, near, flat);
  const flatCells = flat.toArray();
  insideWhereFlat(flatCells).forEach((inside, i) => (locations[flatCells[i]] = inside ? INSIDE : OUTSIDE));
  return near;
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

function sortOutFarCells({ nodes, levelSet, locations, rules }: CutMesh): Int32Array {
  const margin = rules.bernstein.overshoot + ROUND_OFF;
  const { start, chunks } = blocksOf(nodes);
  const bounds = boundsOfChunks(levelSet);
  const near = new IntList();
  for (let block = 0; block < start.length - 1; block++) {
    let low = Infinity;
    let high = -Infinity;
    for (let k = start[block]; k < start[block + 1]; k++) {
      if (bounds[2 * chunks[k]] < low) low = bounds[2 * chunks[k]];
      if (bounds[2 * chunks[k] + 1] > high) high = bounds[2 * chunks[k] + 1];
    }
    const first = block << BLOCK_BITS;
    const end = Math.min(first + (1 << BLOCK_BITS), locations.length);
    const location = sideOf(low, high, margin);
    if (location === CUT) sortOutCells(first, end, nodes, levelSet, margin, locations, near);
    else for (let cell = first; cell < end; cell++) locations[cell] = location;
  }
  return near.toArray();
}

/** Where a polynomial with nodal values in this range lies; CUT if it may vanish. */
function sideOf(low: number, high: number, margin: number): number {
  const slack = margin * (high - low);
  return low > slack ? OUTSIDE : high < -slack ? INSIDE : CUT;
}

/** The least and the greatest value of each chunk. */
function boundsOfChunks(levelSet: Float64Array): Float64Array {
  const length = 1 << CHUNK_BITS;
  const bounds = new Float64Array(2 * Math.ceil(levelSet.length / length));
  for (let first = 0, at = 0; first < levelSet.length; first += length) {
    let low = levelSet[first];
    let high = low;
    for (let i = first + 1, end = Math.min(first + length, levelSet.length); i < end; i++) {
      if (levelSet[i] < low) low = levelSet[i];
      else if (levelSet[i] > high) high = levelSet[i];
    }
    bounds[at++] = low;
    bounds[at++] = high;
  }
  return bounds;
}

function sortOutCells(
  first: number,
  end: number,
  { cellToNodes, perCell }: Nodes,
  levelSet: Float64Array,
  margin: number,
  locations: Uint8Array,
  near: IntList,
): void {
  for (let cell = first, i = first * perCell; cell < end; cell++) {
    let low = levelSet[cellToNodes[i++]];
    let high = low;
    for (let local = 1; local < perCell; local++) {
      const value = levelSet[cellToNodes[i++]];
      if (value < low) low = value;
      else if (value > high) high = value;
    }
    locations[cell] = sideOf(low, high, margin);
    if (locations[cell] === CUT) near.push(cell);
  }
}

function snapZeros({ nodes, levelSet }: CutMesh, cells: Int32Array): boolean {
  const values = new Float64Array(nodes.perCell);
  let changed = false;
  for (let c = 0; c < cells.length; c++) {
    const cell = cells[c];
    loadCellValues(levelSet, nodes, cell, values);
    let largest = 0;
    for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
    for (let i = 0; i < values.length; i++) {
      if (values[i] === 0 || Math.abs(values[i]) > ROUND_OFF * largest) continue;
      levelSet[nodes.cellToNodes[cell * nodes.perCell + i]] = 0;
      changed = true;
    }
  }
  return changed;
}
