import type { SparseMatrix } from './types.ts';
import { floats } from './workspace.ts';

/** Each figure is that of the worst component, so that a small field is not lost beside a large one. */
export interface ResidualSize {
  /** Against what drives the component: its right-hand side and the terms from other components. */
  relative: number;
  /** Against all terms of its equations, |A| |x| + |b|. Rounding keeps this near 1e-16 at best. */
  backward: number;
  /** For each component, the norms of the residual, its right-hand side, its drive and all terms. */
  norms: Float64Array;
  loads: Float64Array;
  drive: Float64Array;
  terms: Float64Array;
}

/** Values below this count as zero: a field that decays further loses its digits to underflow. */
const UNDERFLOW = 1e-200;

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
    const norms = new Float64Array(components);
    const loads = new Float64Array(components);
    const drive = new Float64Array(components);
    const terms = new Float64Array(components);
    let relative = 0;
    let backward = 0;
    for (let c = 0; c < components; c++) {
      // Squares are taken in the component's own unit, so that they neither overflow nor underflow.
      let unit = UNDERFLOW;
      for (let row = c; row < size; row += components) {
        const magnitude = Math.abs(x[row]) + Math.abs(rightHandSide[row]) * weights[row];
        if (magnitude > unit) unit = magnitude;
      }
      const perUnit = 1 / unit;
      let residualSquares = 0;
      let loadSquares = 0;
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
        residualSquares += square(sum * weight * perUnit);
        loadSquares += square(rightHandSide[row] * weight * perUnit);
        driveSquares += square(driving * weight * perUnit);
        termSquares += square(all * weight * perUnit);
      }
      norms[c] = unit * Math.sqrt(residualSquares);
      loads[c] = unit * Math.sqrt(loadSquares) + UNDERFLOW;
      drive[c] = unit * Math.sqrt(driveSquares) + UNDERFLOW;
      terms[c] = unit * Math.sqrt(termSquares) + UNDERFLOW;
      relative = Math.max(relative, norms[c] / drive[c]);
      backward = Math.max(backward, norms[c] / terms[c]);
    }
    return { relative, backward, norms, loads, drive, terms };
  }
}

function square(value: number): number {
  return value * value;
}
