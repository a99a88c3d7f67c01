import type { Arena } from '../../wasm/arena.ts';
import type { Integers, Rows, RowSums } from '../../wasm/generated.ts';
import type { Coarsening } from './interpolation.ts';

/** R A P */
export function galerkinProduct(
  arena: Arena,
  fine: Rows,
  fineRepeats: Integers,
  { restriction, prolongation }: Coarsening,
): Rows {
  const { size } = restriction.matrix;
  const { top } = arena;
  const sums = (length: number): RowSums => ({
    sums: arena.floats(length),
    seenBy: arena.integers(length),
    touched: arena.integers(length),
  });
  // A first guess: the coarse rows are three times as long as the fine ones.
  for (let capacity = 3 * size * Math.ceil(fine.rowStart[fine.size] / fine.size); ; capacity *= 2) {
    const product = arena.rows(size, capacity);
    const fits = arena.kernels.formGalerkin(
      restriction,
      fine,
      prolongation,
      product,
      capacity,
      fineRepeats,
      sums(fine.size),
      sums(size),
      arena.floats(fine.size),
    );
    arena.top = top;
    if (fits) return arena.keepRows(product);
  }
}
