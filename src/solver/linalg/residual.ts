import type { SparseMatrix } from './types.ts';
import { floats } from './workspace.ts';

/** Each figure is that of the worst component, so that a small field is not lost beside a large one. */
export interface ResidualSize {
  /** Against what drives the component: its right-hand side and the terms from other components. */
  relative: number;
  /** Against all terms of its equations, |A| |x| + |b|. Rounding keeps this near 1e-16 at best. */
  backward: number;
  /** For each component, the norms that the two figures are relative to. */
  drive: Float64Array;
  terms: Float64Array;
}

/** Computes true residuals, and their size in a norm with weighted rows. */
export class ResidualMeter {
  private readonly space = floats();
  /** b - A x of the latest measurement. */
  vector: Float64Array = new Float64Array(0);

  measure(
    matrix: SparseMatrix,
    components: number,
    weights: Float64Array,
    rightHandSide: Float64Array,
    x: Float64Array,
  ): ResidualSize {
    const { size, rowStart, columns, values } = matrix;
    const residual = (this.vector = this.space.take(size));
    const drive = new Float64Array(components);
    const terms = new Float64Array(components);
    let relative = 0;
    let backward = 0;
    for (let c = 0; c < components; c++) {
      let residualSquares = 0;
      let driveSquares = 0;
      let termSquares = 0;
      for (let row = c; row < size; row += components) {
        let sum = rightHandSide[row];
        let driving = Math.abs(sum);
        let all = driving;
        for (let k = rowStart[row], end = rowStart[row + 1]; k < end; k++) {
          const term = values[k] * x[columns[k]];
          sum -= term;
          all += Math.abs(term);
          if (components > 1 && columns[k] % components !== c) driving += Math.abs(term);
        }
        residual[row] = sum;
        const weight = weights[row];
        residualSquares += sum * weight * (sum * weight);
        driveSquares += driving * weight * (driving * weight);
        termSquares += all * weight * (all * weight);
      }
      drive[c] = Math.sqrt(driveSquares);
      terms[c] = Math.sqrt(termSquares);
      if (residualSquares === 0) continue;
      relative = Math.max(relative, Math.sqrt(residualSquares) / drive[c]);
      backward = Math.max(backward, Math.sqrt(residualSquares) / terms[c]);
    }
    return { relative, backward, drive, terms };
  }
}
