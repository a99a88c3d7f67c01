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
  return withoutOutliers(values, OUTLIER * typicalSize(values, space.unknownToLocation) || Number.MAX_VALUE);
}

function typicalSize(values: Floats, locations: Int32Array): number {
  let typical = 0;
  for (let i = 0; i < values.length; i++) {
    const magnitude = Math.abs(values[i]);
    if (magnitude > typical && magnitude < Infinity && locations[i] === IN_WHOLE_CELL) typical = magnitude;
  }
  return typical;
}

function withoutOutliers(values: Floats, bound: number): Floats {
  for (let i = 0; i < values.length; i++) if (!(Math.abs(values[i]) <= bound)) values[i] = 0;
  return values;
}
