import { InputError } from '../../model/errors.ts';
import type { Field } from '../../model/problem.ts';
import type { Calculus } from '../fem/calculus.ts';
import type { Domain, LevelSetFunction } from '../geometry/domain.ts';
import { splitByAxis } from '../mesh/nodes.ts';

/** The initial value, interpolated at the nodes of the active mesh. */
export function initialValues(
  calculus: Calculus,
  { initial }: Field,
  { time }: Domain,
  points: Float64Array,
  levelSetAt: LevelSetFunction,
): Float64Array {
  const coordinates = splitByAxis(points, calculus.problem.dimension);
  const evaluator = calculus.evaluator([initial]);
  try {
    return evaluator.valuesAt(time, coordinates);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // If it fails inside the domain as well, that is the error to report.
    const levelSet = levelSetAt(time, coordinates);
    const inside = coordinates.map((axis) => axis.filter((_, i) => levelSet[i] < 0));
    evaluator.valuesAt(time, inside);
    const fix =
      'The method needs it a little beyond the domain too: continue the formula there, as in sqrt(max(0, ...)).';
    throw new InputError({ ...error.diagnostics[0], fix });
  }
}
