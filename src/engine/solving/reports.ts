import type { Problem } from '../../model/problem.ts';
import { keepsFrame } from '../../model/results.ts';
import type { Step } from '../../solver/index.ts';
import type { StepReport } from './messages.ts';

/** What is to be stored of a step. */
export function reportOf(step: Step, problem: Problem, lastFrameOnly = false): StepReport {
  const { record, form, warnings } = step;
  const hasFrame = lastFrameOnly ? record.step === problem.time.steps : keepsFrame(problem, record.step);
  return { kind: 'step', record, form, warnings, frame: hasFrame ? step.frame() : undefined };
}
