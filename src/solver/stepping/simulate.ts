import type { Frame } from '../../model/frame.ts';
import type { Form, Problem } from '../../model/problem.ts';
import type { RestartPoint, StepRecord } from '../../model/run.ts';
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
export type Assistance = (preparer: Preparer, form: Form, firstLevel: number) => StepSupply;

const unassisted: Assistance = (preparer) => ({ take: (level) => preparer.prepare(level), close() {} });

export interface SimulateOptions {
  assistance?: Assistance;
  /** The steps after this point come out exactly as in the run that made it. */
  from?: RestartPoint;
}

/** Solves a problem step by step, keeping only what the next steps need. `restartPoint` holds until the next step. */
export function* simulate(
  problem: Problem,
  mesh: Mesh,
  { assistance = unassisted, from }: SimulateOptions = {},
): Generator<Step & { restartPoint(): RestartPoint }> {
  let started = performance.now();
  let level = 0;
  let supply: StepSupply | undefined;
  try {
    const choice = chooseForm(problem, mesh);
    const preparer = new Preparer(problem, mesh, choice.form);
    const stepper = new Stepper(problem, mesh, preparer.levels, choice);
    if (from) {
      level = preparer.levels.findIndex(({ step }) => step === from.step);
      stepper.restore(from, preparer.settingOf(level, preparer.prepare(level)));
      level++;
    }
    supply = assistance(preparer, choice.form, level);
    for (; level < preparer.levels.length; level++) {
      const prepared = supply.take(level);
      const step = stepper.advanceTo(level, preparer.settingOf(level, prepared), prepared);
      if (!step) continue;
      step.record.seconds = (performance.now() - started) / 1000;
      yield { ...step, restartPoint: () => stepper.save(step.record.step) };
      started = performance.now();
    }
  } catch (error) {
    throw explain(error, problem, level);
  } finally {
    supply?.close();
  }
}
