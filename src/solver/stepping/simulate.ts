import type { Problem } from '../../model/problem.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { chooseForm, type FormChoice } from './chooseForm.ts';
import { explaining } from './failures.ts';
import { type Step, Stepper } from './stepper.ts';

/** `shared` is what the first stepper of a run hands to those of other threads. */
export function createStepper(
  problem: Problem,
  mesh: Mesh,
  shared?: { choice: FormChoice; memory: Float64Array },
): Stepper {
  return explaining(
    problem,
    0,
    () => new Stepper(problem, mesh, shared?.choice ?? chooseForm(problem, mesh), shared?.memory),
  );
}

/** Solves a problem step by step, from the initial state on. It keeps only what the next steps need. */
export function* simulate(problem: Problem, mesh: Mesh): Generator<Step> {
  let started = performance.now();
  const stepper = createStepper(problem, mesh);
  for (let level = 0; level < stepper.levels.length; level++) {
    const step = stepper.advance(stepper.prepare(level));
    if (!step) continue;
    step.record.seconds = (performance.now() - started) / 1000;
    yield step;
    started = performance.now();
  }
}
