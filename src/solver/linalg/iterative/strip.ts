import { countOnes } from '../../arrays.ts';
import { DirectSolver } from '../direct/directSolver.ts';
import { checkedSystem, type System } from '../system.ts';
import type { UnknownLayout } from '../types.ts';
import type { Floats } from '../../wasm/generated.ts';

/**
 * Factors the equations that the ghost penalty touches, where pointwise smoothing is poor.
 * The result changes `x` on the strip so that they hold.
 */
export function stripCorrection(
  { arena, matrix, components }: System,
  { dimension, points, inStrip }: UnknownLayout,
): (load: Floats, x: Floats) => void {
  const { kernels } = arena;
  const nodes = countOnes(inStrip);
  const size = nodes * components;
  const [unknowns, stripPoints] = [arena.integers(size), arena.floats(nodes * dimension)];
  const entries = arena.borrow(() =>
    kernels.listMarked(
      matrix,
      components,
      dimension,
      arena.integersOf(inStrip),
      arena.resident(points),
      unknowns,
      stripPoints,
    ),
  );
  const [rows, part] = [arena.rows(size, entries), arena.rows(size, entries)];
  arena.borrow(() => kernels.extractPart(matrix, unknowns, rows, part, arena.integers(matrix.size)));
  const { inverse } = new DirectSolver(checkedSystem(arena, part, components), {
    dimension,
    points: stripPoints,
  });
  const residual = arena.floats(size);
  return (load, x) => {
    kernels.residualAt(unknowns, rows, load, x, residual);
    inverse.apply(residual);
    kernels.addAt(size, unknowns, residual, x);
  };
}
