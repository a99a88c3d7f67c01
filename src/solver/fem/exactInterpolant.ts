import { InputError } from '../../model/errors.ts';
import type { Evaluator } from '../../model/formula/evaluator.ts';
import { INSIDE, LOCATION_BITS } from '../../model/frame.ts';
import { splitByAxis } from '../mesh/nodes.ts';
import type { ActiveSpace } from './activeSpace.ts';

/** A value outside the domain that exceeds those inside by this factor lies near a pole. */
const OUTLIER = 1e3;

/**
 * The exact solution at the unknowns. Any function would give the same errors, but one near the exact solution keeps
 * their digits; so where that has no value or a wild one, as it may outside the domain, zero stands in.
 */
export function exactInterpolant(exact: Evaluator, time: number, space: ActiveSpace): Float64Array {
  const { size, band, cellToUnknowns } = space;
  const { perCell } = space.nodes;
  const coordinates = splitByAxis(space.points, space.mesh.dimension);
  let values: Float64Array;
  try {
    values = exact.evaluate(time, coordinates, size)[0].slice(0, size);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    values = exact.evaluateRaw(time, coordinates, size)[0].slice(0, size);
  }

  let typical = 0;
  for (let cell = 0; cell < band.cells.length; cell++) {
    const magnitude = Math.abs(values[cellToUnknowns[cell * perCell]]);
    if ((band.classes[cell] & LOCATION_BITS) === INSIDE && magnitude > typical && magnitude < Infinity)
      typical = magnitude;
  }
  const bound = OUTLIER * typical || Number.MAX_VALUE;
  for (let i = 0; i < size; i++) if (!(Math.abs(values[i]) <= bound)) values[i] = 0;
  return values;
}
