import { hasLevels } from '../../model/studyPlan.ts';
import type { Services } from './planning.ts';

/** For fields without `exact`: measures the finished cells against the finest run of their variant, if that is done. */
export async function measureCells(
  { project: { studies, runs, steps }, analysis }: Services,
  id: number,
  signal: AbortSignal,
): Promise<void> {
  const { plan, fields, cells } = studies.get(id);
  if (!hasLevels(plan) || fields.every(({ hasExact }) => hasExact)) return;
  for (const position of studies.unmeasured(id)) {
    const cell = cells[position];
    const finest = cells.findLast(({ variant }) => variant === cell.variant)!;
    if (signal.aborted || cell === finest || cell.status !== 'done' || finest.status !== 'done') continue;
    const [first, second] = [cell, finest].map(({ runId }): [number, number] => [
      runId!,
      runs.summary(runId!).steps,
    ]);
    const measured = Object.entries((await analysis.difference(steps, first, second)).fields);
    const differences = measured.map(([name, { l2, h1 }]) => [name, { differenceL2: l2, differenceH1: h1 }]);
    studies.setDifferences(id, position, Object.fromEntries(differences));
  }
}
