import type { NewRun } from '../../store/runs.ts';
import { installation } from '../installation.ts';
import type { CheckedCase } from './messages.ts';

export function newRun(
  { name, text, source, fieldNames, estimate }: CheckedCase,
  caseId: number | null,
): NewRun {
  return {
    name,
    release: installation().version,
    caseId,
    caseText: text,
    files: source.files,
    dimension: estimate.dimension,
    fieldNames,
    plannedSteps: estimate.steps,
  };
}
