import { CUT, INSIDE, OUTSIDE } from '../../model/frame.ts';
import { IntList } from '../arrays.ts';
import { loadCellValues } from '../mesh/nodes.ts';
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

  const { locations, rules } = cut;
  const flat = new IntList();
  for (const cell of near) {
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
  const flatCells = flat.toArray();
  insideWhereFlat(flatCells).forEach((inside, i) => (locations[flatCells[i]] = inside ? INSIDE : OUTSIDE));
  return near;
}

function sortOutFarCells({ nodes, levelSet, locations, rules }: CutMesh): Int32Array {
  const { cellToNodes, perCell } = nodes;
  const margin = rules.bernstein.overshoot + ROUND_OFF;
  const near = new IntList();
  for (let cell = 0, i = 0; cell < locations.length; cell++) {
    let low = levelSet[cellToNodes[i++]];
    let high = low;
    for (let local = 1; local < perCell; local++) {
      const value = levelSet[cellToNodes[i++]];
      if (value < low) low = value;
      else if (value > high) high = value;
    }
    const slack = margin * (high - low);
    if (low > slack) locations[cell] = OUTSIDE;
    else if (high < -slack) locations[cell] = INSIDE;
    else near.push(cell);
  }
  return near.toArray();
}

function snapZeros({ nodes, levelSet }: CutMesh, cells: Int32Array): boolean {
  const values = new Float64Array(nodes.perCell);
  let changed = false;
  for (const cell of cells) {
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
