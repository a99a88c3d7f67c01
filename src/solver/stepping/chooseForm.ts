import { InputError } from '../../model/errors.ts';
import type { Form, Problem } from '../../model/problem.ts';
import { Calculus } from '../fem/calculus.ts';
import { DomainPlacer } from '../geometry/domain.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { Kinematics } from './kinematics.ts';

export interface FormChoice {
  form: Form;
  /** A time at which the boundary does not move with the velocity, if one was found. */
  slipTime?: number;
}

/** The search places the domain at most this often, and on large meshes less. */
const MOST_TIMES = 64;
const LEAST_TIMES = 6;
const CELL_BUDGET = 4_000_000;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** Resolves `form: auto`: convective where the boundary moves with the velocity, and else conservative. */
export function chooseForm(problem: Problem, mesh: Mesh): FormChoice {
  const { method, time } = problem;
  if (method.form === 'conservative') return { form: method.form };
  if (problem.boundaryMotion === 'unknown' && method.form === 'auto') return { form: 'conservative' };
  if (problem.boundaryMotion === 'carried')
    return { form: method.form === 'auto' ? 'convective' : method.form };
  const kinematics = new Kinematics(new Calculus(problem, mesh.cellSize), mesh.cellSize);
  const placer = new DomainPlacer(mesh, kinematics.levelSetAt, 1, 1);
  const count = Math.max(
    LEAST_TIMES,
    Math.min(MOST_TIMES, time.steps, Math.floor(CELL_BUDGET / mesh.cellCount)),
  );
  for (let i = 0; i < count; i++) {
    // Irregular times miss the instants at which a motion turns, and cannot fall into step with a periodic one.
    const at = time.start + ((time.end - time.start) * (i + (((i + 1) * GOLDEN_RATIO) % 1))) / count;
    try {
      if (kinematics.slips(placer.place(at)))
        return { form: method.form === 'auto' ? 'conservative' : method.form, slipTime: at };
    } catch (error) {
      // A level set that fails here is reported by the step that meets it.
      if (!(error instanceof InputError)) throw error;
    }
  }
  return { form: method.form === 'auto' ? 'convective' : method.form };
}
