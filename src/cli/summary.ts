import type { FieldSummary, RunSummary } from '../model/run.ts';
import { formatCount, formatDuration, formatNumber, formatTable } from './format.ts';

function change({ initial, final }: { initial: number; final: number }): string {
  return `${formatNumber(initial)} at the start, ${formatNumber(final)} at the end`;
}

function fieldRows(name: string, { min, max, mass, errors }: FieldSummary, steps: number): string[][] {
  const short = (value: number): string => value.toExponential(3);
  const rows = [
    [`${name} range`, `${formatNumber(min)} to ${formatNumber(max)}`],
    [`${name} mass`, `${change(mass)}, largest drift ${formatNumber(mass.maxDrift, 3)}`],
  ];
  // The norms over time start with step 1.
  if (!errors || steps === 0) return rows;
  const { l2l2, l2h1, linfl2, finalL2 } = errors;
  const norms = `L2(L2) ${short(l2l2)}, L2(H1) ${short(l2h1)}, Linf(L2) ${short(linfl2)}, final L2 ${short(finalL2)}`;
  return [...rows, [`${name} errors`, norms]];
}

export function describeRun(run: RunSummary): string[] {
  const { steps, plannedSteps, volume, form, conditionNumber } = run;
  const rows = [
    ['status', run.status],
    [
      'steps',
      `${formatCount(steps)} of ${formatCount(plannedSteps)} in ${formatDuration(run.seconds.total)}`,
    ],
  ];
  if (form) rows.push(['form', form], ['unknowns', `up to ${formatCount(run.unknowns)}`]);
  if (conditionNumber) rows.push(['condition', `up to ${formatNumber(conditionNumber, 3)}`]);
  if (volume) rows.push(['volume', change(volume)]);
  for (const [name, field] of Object.entries(run.fields)) rows.push(...fieldRows(name, field, steps));
  return [
    `Run ${run.id}: ${run.name}`,
    ...formatTable(rows).map((line) => `  ${line}`),
    ...run.warnings.map((warning) => `Warning: ${warning}`),
  ];
}
