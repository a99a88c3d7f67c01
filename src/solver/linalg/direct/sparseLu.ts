import { mirror, type System } from '../system.ts';
import { LinearSolveFailure } from '../types.ts';
import type { Floats } from '../../wasm/generated.ts';
import { analyse, type Placement } from './fronts.ts';
import { equilibrate, type Scaling } from './scaling.ts';

export interface Inverse {
  scaling: Scaling;
  smallestPivot: number;
  /** Overwrites `vector` with A⁻¹ vector, unchecked. */
  apply(vector: Floats): void;
}

const MOST_BYTES = 2 * 2 ** 30;

/** Orders, scales and factors. */
export function invert(system: System, placement: Placement): Inverse {
  const { arena, matrix, components } = system;
  const { size } = matrix;
  const fronts = analyse(system, placement);
  const { lowerEntries, upperEntries, stackEntries, largestFront } = fronts;
  const frontEntries = largestFront * (largestFront + 4);
  refuseIfTooLarge(size, 8 * (lowerEntries + upperEntries + stackEntries + frontEntries));
  const scaling = equilibrate(system);
  const factors = {
    ...scaling,
    fronts,
    lower: arena.floats(lowerEntries),
    upper: arena.floats(upperEntries),
    upperEntries,
    pivotRows: arena.integers(size),
  };
  const smallestPivot = arena.borrow(() =>
    arena.kernels.factorFronts(matrix, components, factors, {
      mirrored: mirror(arena, matrix).values,
      front: arena.floats(frontEntries),
      stack: arena.floats(stackEntries),
      waiting: arena.integers(fronts.count),
      local: arena.integers(size),
      components: arena.integers(size),
      childRows: arena.integers(largestFront),
    }),
  );
  const [work, local] = [arena.floats(size), arena.floats(largestFront + 4)];
  return {
    scaling,
    smallestPivot,
    apply: (vector) => arena.kernels.substitute(size, factors, vector, work, local),
  };
}

function refuseIfTooLarge(size: number, bytes: number): void {
  if (bytes <= MOST_BYTES) return;
  throw new LinearSolveFailure(
    'tooLarge',
    `A direct solution for ${size} unknowns needs ${(bytes / 2 ** 30).toFixed(2)} GiB; ` +
      `the limit is ${MOST_BYTES / 2 ** 30} GiB.`,
  );
}
