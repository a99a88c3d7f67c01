import type { Frame } from '../../model/frame.ts';
import type { Form, Problem } from '../../model/problem.ts';
import type { StepRecord } from '../../model/run.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { chooseForm } from './chooseForm.ts';
import { explain } from './failures.ts';
import { type PreparedStep, Preparer } from './preparer.ts';
import { Stepper } from './stepper.ts';

export interface Step {
  record: StepRecord;
  form: Form;
  /** Those that are new in this step. */
  warnings: string[];
  frame(): Frame;
}

/** Hands out the prepared levels in ascending order. */
export interface StepSupply {
  take(level: number): PreparedStep;
  close(): void;
}

/** Sets up a supply that may share the preparer's work with other threads. */
export type Assistance = (preparer: Preparer, form: Form) => StepSupply;

const unassisted: Assistance = (preparer) => ({ take: (level) => preparer.prepare(level), close() {} });

/** Solves a problem step by step, from the initial state on. It keeps only what the next steps need. */
export function* simulate(problem: Problem, mesh: Mesh, assistance = unassisted): Generator<Step> {
  let started = performance.now();
  let level = 0;
  let supply: StepSupply | undefined;
  try {
    const choice = chooseForm(problem, mesh);
    const preparer = new Preparer(problem, mesh, choice.form);
    supply = assistance(preparer, choice.form);
    const stepper = new Stepper(problem, mesh, preparer.levels, choice);
    for (; level < preparer.levels.length; level++) {
      const prepared = supply.take(level);
      const step = stepper.advanceTo(level, preparer.settingOf(level, prepared), prepared);
      if (!step) continue;
      step.record.seconds = (performance.now() - started) / 1000;
      yield step;
      started = performance.now();
    }
  } catch (error) {
    throw explain(error, problem, level);
  } finally {
    supply?.close();
  }
}
