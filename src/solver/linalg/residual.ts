import type { System } from './system.ts';
import type { Floats } from '../wasm/generated.ts';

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

/** Writes the true residual, load - A x, and gives its size in a norm with the rows weighted by their scales. */
export function measureResidual(
  { arena, matrix, components, repeats, rowScales }: System,
  load: Floats,
  x: Floats,
  residual: Floats,
): ResidualSize {
  const [norms, loads, drive, terms] = [0, 1, 2, 3].map(() => new Float64Array(components));
  let relative = 0;
  let backward = 0;
  arena.borrow(() => {
    const measured = arena.floats(4);
    for (let c = 0; c < components; c++) {
      arena.kernels.measureResidual(
        matrix,
        c,
        components,
        repeats,
        rowScales,
        load,
        x,
        UNDERFLOW,
        residual,
        measured,
      );
      norms[c] = measured[0];
      loads[c] = measured[1] + UNDERFLOW;
      drive[c] = measured[2] + UNDERFLOW;
      terms[c] = measured[3] + UNDERFLOW;
      relative = Math.max(relative, norms[c] / drive[c]);
      backward = Math.max(backward, norms[c] / terms[c]);
    }
  });
  return { relative, backward, norms, loads, drive, terms };
}
