import type { Form, Problem } from './problem.ts';
import type { FieldRecord, FieldSummary, Results, StepRecord } from './run.ts';

export const NO_RESULTS: Results = { steps: 0, unknowns: 0, seconds: { total: 0 }, warnings: [], fields: {} };

/** The results after one more step. `previous` is the record of the step before, which step 0 lacks. */
export function addStep(
  results: Results,
  { record, form, warnings }: { record: StepRecord; form: Form; warnings: string[] },
  previous?: StepRecord,
): Results {
  const conditionNumber =
    record.conditionNumber && Math.max(results.conditionNumber ?? 0, record.conditionNumber);
  const summarise = ([name, field]: [string, FieldRecord]): [string, FieldSummary] => [
    name,
    previous ? laterSummary(results.fields[name], field, record.time - previous.time) : firstSummary(field),
  ];
  return {
    steps: record.step,
    unknowns: Math.max(results.unknowns, record.unknowns),
    form,
    seconds: { total: results.seconds.total + record.seconds },
    volume: { initial: results.volume?.initial ?? record.volume, final: record.volume },
    ...(conditionNumber === undefined ? {} : { conditionNumber }),
    warnings: [...results.warnings, ...warnings],
    fields: Object.fromEntries(Object.entries(record.fields).map(summarise)),
  };
}

// The norms over time are sums and maxima over the steps from 1 on.
function firstSummary({ min, max, mass, errorL2 }: FieldRecord): FieldSummary {
  const summary = { min, max, mass: { initial: mass, final: mass, maxDrift: 0 } };
  return errorL2 === undefined
    ? summary
    : { ...summary, errors: { l2l2: 0, l2h1: 0, linfl2: 0, finalL2: errorL2 } };
}

function laterSummary(before: FieldSummary, field: FieldRecord, timeStep: number): FieldSummary {
  const { min, max, mass, errorL2, errorH1 } = field;
  const { initial, maxDrift } = before.mass;
  const summary = {
    min,
    max,
    mass: { initial, final: mass, maxDrift: Math.max(maxDrift, Math.abs(mass - initial)) },
  };
  if (!before.errors || errorL2 === undefined || errorH1 === undefined) return summary;
  const errors = {
    l2l2: Math.hypot(before.errors.l2l2, Math.sqrt(timeStep) * errorL2),
    l2h1: Math.hypot(before.errors.l2h1, Math.sqrt(timeStep) * errorH1),
    linfl2: Math.max(before.errors.linfl2, errorL2),
    finalL2: errorL2,
  };
  return { ...summary, errors };
}

export function keepsFrame({ output, time }: Problem, step: number): boolean {
  return step % output.every === 0 || step === time.steps;
}
