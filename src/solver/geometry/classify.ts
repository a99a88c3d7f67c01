import { CUT, INSIDE, OUTSIDE } from '../../model/frame.ts';
import { IntList } from '../arrays.ts';
import { loadCellValues, type Nodes } from '../mesh/nodes.ts';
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
  const doubtful = new IntList();
  sortBySigns(signsOf(levelSet, margin * spanOf(levelSet)), nodes, locations, doubtful);
  return keepNear(doubtful, levelSet, nodes, margin, locations).toArray();
}

function spanOf(values: Float64Array): number {
  let [low, high] = [values[0], values[0]];
  for (let i = 1; i < values.length; i++) {
    if (values[i] < low) low = values[i];
    else if (values[i] > high) high = values[i];
  }
  return high - low;
}

/** Bit 1 where a value may count as negative, and bit 2 where it may count as positive. */
function signsOf(levelSet: Float64Array, slack: number): Uint8Array {
  const signs = new Uint8Array(levelSet.length);
  for (let i = 0; i < signs.length; i++) signs[i] = levelSet[i] < -slack ? 1 : levelSet[i] > slack ? 2 : 3;
  return signs;
}

// The one loop of a step that reads every cell of the mesh.
function sortBySigns(
  signs: Uint8Array,
  { cellToNodes, perCell }: Nodes,
  locations: Uint8Array,
  doubtful: IntList,
): void {
  const [inside, outside] = [INSIDE, OUTSIDE];
  for (let cell = 0, i = 0; cell < locations.length; cell++, i += perCell) {
    let found = signs[cellToNodes[i]] | signs[cellToNodes[i + 1]] | signs[cellToNodes[i + 2]];
    for (let local = 3; local < perCell; local++) found |= signs[cellToNodes[i + local]];
    if (found === 3) doubtful.push(cell);
    else locations[cell] = found === 1 ? inside : outside;
  }
}

function keepNear(
  cells: IntList,
  levelSet: Float64Array,
  { cellToNodes, perCell }: Nodes,
  margin: number,
  locations: Uint8Array,
): IntList {
  const { items, length } = cells;
  cells.length = 0;
  for (let c = 0; c < length; c++) {
    const cell = items[c];
    let low = levelSet[cellToNodes[cell * perCell]];
    let high = low;
    for (let local = 1; local < perCell; local++) {
      const value = levelSet[cellToNodes[cell * perCell + local]];
      if (value < low) low = value;
      else if (value > high) high = value;
    }
    const slack = margin * (high - low);
    if (low > slack) locations[cell] = OUTSIDE;
    else if (high < -slack) locations[cell] = INSIDE;
    else items[cells.length++] = cell;
  }
  return cells;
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
