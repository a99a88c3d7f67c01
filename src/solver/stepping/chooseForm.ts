import { InputError } from '../../model/errors.ts';
import type { Form, Problem } from '../../model/problem.ts';
import { Calculus } from '../fem/calculus.ts';
import { DomainPlacer } from '../geometry/domain.ts';
import { coarsened, createMesh, type Mesh } from '../mesh/mesh.ts';
import { Kinematics } from './kinematics.ts';

export interface FormChoice {
  form: Form;
  /** A time at which the boundary does not move with the velocity, if one was found. */
  slipTime?: number;
}

/** The search places the domain at most this often: on a coarse mesh, which is quick, and a few times on the run's. */
const MOST_TIMES = 64;
const LEAST_TIMES = 6;
const FINE_TIMES = 2;
const COARSE_CELLS = { 2: 4000, 3: 15_000 };
/** Over all times, for a mesh file. */
const CELL_BUDGET = 4_000_000;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** Resolves `form: auto`: convective where the boundary moves with the velocity, and else conservative. */
export function chooseForm(problem: Problem, mesh: Mesh): FormChoice {
  const { method } = problem;
  if (method.form === 'conservative') return { form: method.form };
  if (problem.boundaryMotion === 'unknown' && method.form === 'auto') return { form: 'conservative' };
  if (problem.boundaryMotion === 'carried')
    return { form: method.form === 'auto' ? 'convective' : method.form };
  const slipTime = findSlip(problem, mesh);
  const resolved = slipTime === undefined ? 'convective' : 'conservative';
  return { form: method.form === 'auto' ? resolved : method.form, slipTime };
}

function findSlip(problem: Problem, mesh: Mesh): number | undefined {
  const { dimension, time } = problem;
  const kinematics = new Kinematics(new Calculus(problem, mesh.cellSize), mesh.cellSize);
  const placerOn = (some: Mesh): DomainPlacer => new DomainPlacer(some, kinematics.levelSetAt, 1, 1);
  const excess = mesh.cellCount / COARSE_CELLS[dimension];
  const fine = placerOn(mesh);
  const coarse =
    problem.mesh.kind === 'box' && excess > 2
      ? placerOn(createMesh(coarsened(problem.mesh, dimension, excess)))
      : fine;
  const count = Math.max(
    LEAST_TIMES,
    Math.min(MOST_TIMES, time.steps, Math.floor(CELL_BUDGET / coarse.mesh.cellCount)),
  );
  for (let i = 0; i < count; i++) {
    // Irregular times miss the instants at which a motion turns, and cannot fall into step with a periodic one.
    const at = time.start + ((time.end - time.start) * (i + (((i + 1) * GOLDEN_RATIO) % 1))) / count;
    try {
      if (coarse !== fine && i % Math.ceil(count / FINE_TIMES) !== 1) {
        const rough = coarse.place(at);
        if (rough.samples.count > 0 && !kinematics.slips(rough)) continue;
      }
      if (kinematics.slips(fine.place(at))) return at;
    } catch (error) {
      // A level set that fails here is reported by the step that meets it.
      if (!(error instanceof InputError)) throw error;
    }
  }
  return undefined;
}
