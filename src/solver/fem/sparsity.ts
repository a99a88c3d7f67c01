import { grown } from '../arrays.ts';
import type { SparseMatrix } from '../linalg/types.ts';
import type { ActiveSpace } from './activeSpace.ts';

/** Which unknowns are coupled: those of one cell, and those of the two cells at a penalised facet. */
export class Sparsity {
  readonly size: number;
  readonly rowStart: Int32Array;
  readonly columns: Int32Array;

  constructor(space: ActiveSpace, penalisedFacets: Int32Array) {
    const { size, cellToUnknowns } = space;
    const { perCell } = space.nodes;
    const { start, cells } = cellsCoupledToUnknowns(space, penalisedFacets);
    const lastRow = new Int32Array(size).fill(-1);
    let columns: Int32Array = new Int32Array(4 * perCell * size);
    let length = 0;
    this.size = size;
    this.rowStart = new Int32Array(size + 1);
    for (let row = 0; row < size; row++) {
      columns = grown(columns, length + (start[row + 1] - start[row]) * perCell);
      for (let k = start[row]; k < start[row + 1]; k++) {
        for (let i = cells[k] * perCell; i < (cells[k] + 1) * perCell; i++) {
          const column = cellToUnknowns[i];
          if (lastRow[column] === row) continue;
          lastRow[column] = row;
          columns[length++] = column;
        }
      }
      sortRow(columns, this.rowStart[row], length);
      this.rowStart[row + 1] = length;
    }
    this.columns = columns.slice(0, length);
  }

  zeros(): Float64Array {
    return new Float64Array(this.columns.length);
  }

  /** Adds `factor` times a dense block, given row by row, on the given unknowns. */
  addBlock(values: Float64Array, unknowns: Int32Array, block: Float64Array, factor = 1): void {
    const { rowStart, columns } = this;
    const count = unknowns.length;
    for (let i = 0; i < count; i++) {
      const first = rowStart[unknowns[i]];
      const last = rowStart[unknowns[i] + 1] - 1;
      for (let j = 0; j < count; j++) {
        const column = unknowns[j];
        let low = first;
        let high = last;
        while (high - low > 8) {
          const middle = (low + high) >> 1;
          if (columns[middle] < column) low = middle + 1;
          else high = middle;
        }
        while (columns[low] < column) low++;
        values[low] += factor * block[i * count + j];
      }
    }
  }

  /** The matrix of several fields, whose unknowns alternate, from its blocks; an absent block is zero. */
  matrixOf(blocks: (Float64Array | undefined)[][]): SparseMatrix {
    const { size, rowStart, columns } = this;
    const fields = blocks.length;
    if (fields === 1) return { size, rowStart, columns, values: blocks[0][0] ?? this.zeros() };
    const entries = columns.length * fields * fields;
    const matrix = {
      size: size * fields,
      rowStart: new Int32Array(size * fields + 1),
      columns: new Int32Array(entries),
      values: new Float64Array(entries),
    };
    for (let row = 0, next = 0; row < size; row++) {
      for (let f = 0; f < fields; f++) {
        for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
          for (let g = 0; g < fields; g++) {
            matrix.columns[next] = columns[k] * fields + g;
            matrix.values[next++] = blocks[f][g]?.[k] ?? 0;
          }
        }
        matrix.rowStart[row * fields + f + 1] = next;
      }
    }
    return matrix;
  }
}

function cellsCoupledToUnknowns(
  space: ActiveSpace,
  facets: Int32Array,
): { start: Int32Array; cells: Int32Array } {
  const { size, cellToUnknowns, cellToActive, mesh, band } = space;
  const { perCell } = space.nodes;
  const pairs = new Int32Array(2 * facets.length);
  facets.forEach((facet, i) => {
    pairs[2 * i] = cellToActive[Math.floor(facet / (mesh.dimension + 1))];
    pairs[2 * i + 1] = cellToActive[mesh.facetToNeighbour[facet]];
  });

  const start = new Int32Array(size + 1);
  for (let i = 0; i < cellToUnknowns.length; i++) start[cellToUnknowns[i]]++;
  for (const cell of pairs) for (let i = 0; i < perCell; i++) start[cellToUnknowns[cell * perCell + i]]++;
  for (let row = 1; row <= size; row++) start[row] += start[row - 1];

  const cells = new Int32Array(start[size]);
  const couple = (owner: number, cell: number): void => {
    for (let i = 0; i < perCell; i++) cells[--start[cellToUnknowns[owner * perCell + i]]] = cell;
  };
  for (let i = 0; i < pairs.length; i++) couple(pairs[i], pairs[i ^ 1]);
  for (let cell = band.cells.length - 1; cell >= 0; cell--) couple(cell, cell);
  return { start, cells };
}

function sortRow(columns: Int32Array, start: number, end: number): void {
  if (end - start > 48) return void columns.subarray(start, end).sort();
  for (let i = start + 1; i < end; i++) {
    const column = columns[i];
    let slot = i;
    for (; slot > start && columns[slot - 1] > column; slot--) columns[slot] = columns[slot - 1];
    columns[slot] = column;
  }
}
