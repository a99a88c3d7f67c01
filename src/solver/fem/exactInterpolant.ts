import { InputError } from '../../model/errors.ts';
import type { Evaluator } from '../../model/formula/evaluator.ts';
import { splitByAxis } from '../mesh/nodes.ts';
import type { Floats } from '../wasm/generated.ts';
import { type ActiveSpace, IN_WHOLE_CELL } from './activeSpace.ts';

/** A value outside the domain that exceeds those inside by this factor lies near a pole. */
const OUTLIER = 1e3;

/**
 * The exact solution at the unknowns. Any function would give the same errors, but one near the exact solution keeps
 * their digits; so where that has no value or a wild one, as it may outside the domain, zero stands in.
 */
export function exactInterpolant(exact: Evaluator, time: number, space: ActiveSpace): Floats {
  const { arena, size } = space;
  const values = arena.floats(size);
  arena.borrow(() => {
    const coordinates = splitByAxis(space.points, space.dimension, (length) => arena.floats(length));
    try {
      exact.evaluate(time, coordinates, size, [values]);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  });
  arena.kernels.zeroOutliers(size, values, space.unknownToLocation, IN_WHOLE_CELL, OUTLIER);
  return values;
}
