import { InputError, RunError, StillmeshError } from '../../model/errors.ts';
import type { Problem } from '../../model/problem.ts';
import type { Domain } from '../geometry/domain.ts';
import { LinearSolveFailure } from '../linalg/types.ts';
import { timeLevels } from './timeLevels.ts';

export function emptyDomain({ levelSet, time: { start } }: Problem, { time, cut }: Domain): InputError {
  const least = cut.levelSet.reduce((low, value) => Math.min(low, value));
  const cause =
    least < 0
      ? 'The domain is empty: what there is of it fills less than a billionth of a cell.'
      : `The domain is empty: the level set is negative at no node of the mesh (its least value is ${Number(least.toPrecision(3))}).`;
  const fix =
    time === start
      ? 'Make it negative inside the domain, and see that the domain lies within the mesh and is larger than a cell.'
      : 'It has left the mesh or shrunk below a cell: enlarge or refine the mesh, or lower time.end.';
  return new InputError({ place: { ...levelSet.place, time }, cause, fix });
}

/** Puts any error of the work on `level` into the user's terms, with its time step. */
export function explaining<T>(problem: Problem, level: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw explain(error, problem, level);
  }
}

function explain(error: unknown, problem: Problem, level: number): unknown {
  const known = error instanceof LinearSolveFailure ? solverFailure(error, problem) : error;
  if (!(known instanceof StillmeshError)) return error;
  const levels = timeLevels(problem.time);
  const diagnostics = known.diagnostics.map((diagnostic) => {
    // The geometry is placed ahead of the solution, so its errors come with a later time.
    const time = diagnostic.place.time ?? levels[level].time;
    const step = levels.find((later) => later.time >= time && later.step !== undefined)?.step;
    return { ...diagnostic, place: { ...diagnostic.place, step, time } };
  });
  return known instanceof InputError ? new InputError(...diagnostics) : new RunError(...diagnostics);
}

function solverFailure(
  { reason, message }: LinearSolveFailure,
  { method, placeOf }: Problem,
): StillmeshError {
  if (method.ghostFactor === 0 && reason !== 'tooLarge') {
    return new InputError({
      place: placeOf('method.ghostFactor'),
      cause:
        'Without the ghost penalty nothing determines the solution in the band and on small cuts, so the system is singular.',
      fix: 'Give ghostFactor a positive value; 1 is the default.',
    });
  }
  const fixes = {
    singular:
      'Raise time.steps, set method.ghostFactor to 1, and check that no coefficient is extreme or of the wrong sign.',
    stalled:
      method.solver === 'multigrid'
        ? 'Set method.solver to auto or direct.'
        : 'Raise time.steps or coarsen the mesh.',
    tooLarge:
      method.solver === 'direct' ? 'Set method.solver to auto, or coarsen the mesh.' : 'Coarsen the mesh.',
  };
  return new RunError({
    place: reason === 'singular' ? {} : placeOf('method.solver'),
    cause: message,
    fix: fixes[reason],
  });
}

export function overflow(problem: Problem, field: string): RunError {
  return new RunError({
    place: problem.placeOf(`fields.${field}`),
    cause: `The field ${field} has grown beyond what a number can hold.`,
    fix: 'Check the sign and size of its source, and raise time.steps.',
  });
}
