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
  const nodes = markedNodes(inStrip);
  const size = nodes.length * components;
  const unknowns = arena.integers(size);
  const stripPoints = new Float64Array(nodes.length * dimension);
  let entries = 0;
  for (let i = 0; i < nodes.length; i++) {
    const first = nodes[i] * components;
    for (let c = 0; c < components; c++) unknowns[i * components + c] = first + c;
    for (let axis = 0; axis < dimension; axis++)
      stripPoints[i * dimension + axis] = points[nodes[i] * dimension + axis];
    entries += matrix.rowStart[first + components] - matrix.rowStart[first];
  }
  const part = arena.rows(size, entries);
  arena.borrow(() => kernels.extractPart(matrix, unknowns, part, arena.integers(matrix.size)));
  const { inverse } = new DirectSolver(checkedSystem(arena, part, components), {
    dimension,
    points: stripPoints,
  });
  const residual = arena.floats(size);
  return (load, x) => {
    kernels.residualAt(size, unknowns, matrix, load, x, residual);
    inverse.apply(residual);
    kernels.addAt(size, unknowns, residual, x);
  };
}

function markedNodes(marks: Uint8Array): number[] {
  const nodes: number[] = [];
  for (let node = 0; node < marks.length; node++) if (marks[node]) nodes.push(node);
  return nodes;
}
