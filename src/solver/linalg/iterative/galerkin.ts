import type { SparseMatrix } from '../types.ts';
import { floats, integers } from '../workspace.ts';
import type { Coarsening } from './interpolation.ts';

/** Forms R A P. The result is valid until the next call. */
export class GalerkinProduct {
  private readonly rowStart = integers();
  private readonly columns = integers();
  private readonly values = floats();
  private readonly fineSums = floats();
  private readonly fineSeen = integers();
  private readonly fineTouched = integers();
  private readonly coarseSums = floats();
  private readonly coarseSeen = integers();

  form(fine: SparseMatrix, { restriction, prolongation }: Coarsening): SparseMatrix {
    const { size } = restriction;
    const { rowStart: aStart, columns: aColumns, values: aValues } = fine;
    const { rowStart: rStart, columns: rColumns, values: rValues } = restriction;
    const { rowStart: pStart, columns: pColumns, values: pValues } = prolongation;
    const fineSums = this.fineSums.take(fine.size).fill(0);
    const fineSeen = this.fineSeen.take(fine.size).fill(-1);
    const touched = this.fineTouched.take(fine.size);
    const coarseSums = this.coarseSums.take(size).fill(0);
    const coarseSeen = this.coarseSeen.take(size).fill(-1);
    const rowStart = this.rowStart.take(size + 1);
    let columns = this.columns.grow(0);
    let values = this.values.grow(0);
    let end = (rowStart[0] = 0);

    for (let row = 0; row < size; row++) {
      let count = 0;
      for (let r = rStart[row]; r < rStart[row + 1]; r++) {
        const weight = rValues[r];
        for (let k = aStart[rColumns[r]], last = aStart[rColumns[r] + 1]; k < last; k++) {
          const column = aColumns[k];
          fineSums[column] += weight * aValues[k];
          if (fineSeen[column] === row) continue;
          fineSeen[column] = row;
          touched[count++] = column;
        }
      }

      const start = end;
      if (start + size > columns.length) {
        columns = this.columns.grow(start + size);
        values = this.values.grow(start + size);
      }
      for (let t = 0; t < count; t++) {
        const middle = touched[t];
        const sum = fineSums[middle];
        fineSums[middle] = 0;
        for (let k = pStart[middle], last = pStart[middle + 1]; k < last; k++) {
          const column = pColumns[k];
          coarseSums[column] += sum * pValues[k];
          if (coarseSeen[column] === row) continue;
          coarseSeen[column] = row;
          let at = end++;
          for (; at > start && columns[at - 1] > column; at--) columns[at] = columns[at - 1];
          columns[at] = column;
        }
      }
      for (let k = start; k < end; k++) {
        values[k] = coarseSums[columns[k]];
        coarseSums[columns[k]] = 0;
      }
      rowStart[row + 1] = end;
    }
    return { size, rowStart, columns: columns.subarray(0, end), values: values.subarray(0, end) };
  }
}
