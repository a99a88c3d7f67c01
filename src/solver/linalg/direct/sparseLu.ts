import { equilibrate } from '../scaling.ts';
import type { SparseMatrix } from '../types.ts';
import { floats } from '../workspace.ts';
import type { Placement } from './dissection.ts';
import { Factoriser, type Factors } from './factorisation.ts';
import { analyse } from './fronts.ts';
import { substitute } from './substitution.ts';

export interface Inverse {
  factors: Factors;
  /** Overwrites `vector` with A⁻¹ vector, unchecked. */
  apply(vector: Float64Array): void;
}

/** Orders, scales and factors. An inverse is valid until the next call. */
export class SparseLu {
  private readonly factoriser = new Factoriser();
  private readonly work = floats();

  invert(matrix: SparseMatrix, placement: Placement): Inverse {
    const fronts = analyse(matrix, placement);
    const { components } = placement;
    const factors = this.factoriser.factor(matrix, fronts, equilibrate(matrix, components), components);
    const work = this.work.take(matrix.size);
    return { factors, apply: (vector) => substitute(factors, vector, work) };
  }
}
