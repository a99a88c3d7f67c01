import { InputError } from '../../model/errors.ts';
import type { Form, Problem } from '../../model/problem.ts';
import { range } from '../arrays.ts';
import { Calculus } from '../fem/calculus.ts';
import { DomainPlacer } from '../geometry/domain.ts';
import { coarsened, countCells, createMesh, type Mesh } from '../mesh/mesh.ts';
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
  const { time } = problem;
  const coarse = coarseJudgeOf(problem);
  const fine = judge(problem, mesh);
  const count = Math.max(
    LEAST_TIMES,
    Math.min(MOST_TIMES, time.steps, coarse ? Infinity : Math.floor(CELL_BUDGET / mesh.cellCount)),
  );
  // Irregular times miss the instants at which a motion turns, and cannot fall into step with a periodic one.
  const times = range(count).map(
    (i) => time.start + ((time.end - time.start) * (i + (((i + 1) * GOLDEN_RATIO) % 1))) / count,
  );
  return times.find((at, i) => {
    const isSettled = i % Math.ceil(count / FINE_TIMES) !== 1 && coarse?.(at) === 'carried';
    return !isSettled && fine(at) === 'slips';
  });
}

type Verdict = 'slips' | 'carried' | 'unseen';
type Judge = (time: number) => Verdict;

/** The estimate and the run ask the same of these. */
const coarseJudges = new WeakMap<Problem, Judge>();

/** Only boxes can be coarsened at will. */
function coarseJudgeOf(problem: Problem): Judge | undefined {
  const { dimension, mesh } = problem;
  if (mesh.kind === 'box' && !coarseJudges.has(problem)) {
    const onCoarse = judge(
      problem,
      createMesh(coarsened(mesh, dimension, countCells(mesh) / COARSE_CELLS[dimension])),
    );
    const verdicts = new Map<number, Verdict>();
    coarseJudges.set(problem, (time) => verdicts.set(time, verdicts.get(time) ?? onCoarse(time)).get(time)!);
  }
  return coarseJudges.get(problem);
}

function judge(problem: Problem, mesh: Mesh): Judge {
  const kinematics = new Kinematics(new Calculus(problem, mesh.cellSize), mesh.cellSize);
  const placer = new DomainPlacer(mesh, kinematics.levelSetAt, 1, 1);
  return (time) => {
    try {
      const domain = placer.place(time);
      const slips = kinematics.slips(domain);
      placer.recycle(domain);
      return slips ? 'slips' : domain.boundaryCells.length > 0 ? 'carried' : 'unseen';
    } catch (error) {
      // A level set that fails here is reported by the step that meets it.
      if (!(error instanceof InputError)) throw error;
      return 'unseen';
    }
  };
}
