import type { FieldRecord, StepRecord } from '../../model/run.ts';

export interface Line {
  label: string;
  times: number[];
  /** Null leaves a gap. */
  values: (number | null)[];
}

type Reading = [label: string, value: number | null | undefined];

interface Quantity {
  label: string;
  /** What a step contributes to each line, given the run's first step. Undefined where it is not measured. */
  read(step: StepRecord, first: StepRecord): Reading[];
}

function ofFields(
  label: string,
  read: (field: FieldRecord, name: string, first: FieldRecord) => Reading[],
): Quantity {
  return {
    label,
    read: (step, first) =>
      Object.entries(step.fields).flatMap(([name, field]) => read(field, name, first.fields[name])),
  };
}

function ofStep(label: string, read: (step: StepRecord) => number | null | undefined): Quantity {
  return { label, read: (step) => [['', read(step)]] };
}

/** The initial state takes no solve. */
const ofSolve = (label: string, key: 'iterations' | 'residual' | 'conditionNumber'): Quantity =>
  ofStep(label, (step) => (step.step === 0 ? undefined : step[key]));

export const QUANTITIES = {
  mass: ofFields('Mass', ({ mass }, name) => [[name, mass]]),
  massDrift: ofFields('Mass drift', ({ mass }, name, first) => [[name, Math.abs(mass - first.mass)]]),
  errorL2: ofFields('L² error', ({ errorL2 }, name) => [[name, errorL2]]),
  errorH1: ofFields('H¹ error', ({ errorH1 }, name) => [[name, errorH1]]),
  extremes: ofFields('Minimum and maximum', ({ min, max }, name) => [
    [`max ${name}`, max],
    [`min ${name}`, min],
  ]),
  l2: ofFields('L² norm', ({ l2 }, name) => [[name, l2]]),
  probes: ofFields('Probes', ({ probes }, name) =>
    Object.entries(probes).map(([probe, value]) => [`${name} at ${probe}`, value]),
  ),
  volume: ofStep('Volume', ({ volume }) => volume),
  unknowns: ofStep('Unknowns', ({ unknowns }) => unknowns),
  bandWidth: ofStep('Band width', ({ bandWidth }) => bandWidth),
  iterations: ofSolve('Solver iterations', 'iterations'),
  residual: ofSolve('Solver residual', 'residual'),
  conditionNumber: ofSolve('Condition number', 'conditionNumber'),
  seconds: ofStep('Seconds per step', ({ seconds }) => seconds),
} satisfies Record<string, Quantity>;

export type QuantityName = keyof typeof QUANTITIES;

/** Those that the run measures. */
export function quantitiesOf(series: StepRecord[]): QuantityName[] {
  const last = series.at(-1);
  if (!last) return [];
  return (Object.keys(QUANTITIES) as QuantityName[]).filter((name) =>
    QUANTITIES[name].read(last, series[0]).some(([, value]) => value !== undefined),
  );
}

export function linesOf(series: StepRecord[], quantity: QuantityName): Line[] {
  const lines = new Map<string, Line>();
  for (const step of series) {
    for (const [label, value] of QUANTITIES[quantity].read(step, series[0])) {
      if (value === undefined) continue;
      const line = lines.get(label) ?? { label, times: [], values: [] };
      lines.set(label, line);
      line.times.push(step.time);
      line.values.push(value);
    }
  }
  return [...lines.values()];
}
