import type { StudyPlan } from '../../model/study.ts';
import { splitValues } from '../../model/studyPlan.ts';

export const REFINEMENTS = [
  { value: 'diagonal', label: 'Mesh and time step together' },
  { value: 'grid', label: 'Every mesh with every time step' },
  { value: 'space', label: 'Mesh only' },
  { value: 'time', label: 'Time step only' },
] as const;

/** The dialog's fields. */
export interface Setup {
  kind: 'refinement' | 'sweep';
  refinement: (typeof REFINEMENTS)[number]['value'];
  space: [number, number];
  time: [number, number];
  vary: { path: string; values: string }[];
}

export function firstSetup(): Setup {
  return { kind: 'refinement', refinement: 'diagonal', space: [0, 2], time: [0, 2], vary: [] };
}

/** Undefined while a key or its values are yet to be typed. Throws an InputError for values that cannot be split. */
export function planOf({ kind, refinement, space, time, vary }: Setup): StudyPlan | undefined {
  const typed = vary.filter(({ path, values }) => (path + values).trim());
  if (typed.some(({ path, values }) => !path.trim() || !values.trim())) return undefined;
  const keys = typed.map(({ path, values }) => ({
    path: path.trim(),
    values: splitValues(values.replace(/,\s*$/, '')),
  }));
  if (kind === 'sweep') return keys.length > 0 ? { vary: keys } : undefined;
  return {
    ...(refinement !== 'time' && { space: [...space] }),
    ...((refinement === 'time' || refinement === 'grid') && { time: [...time] }),
    ...(refinement === 'diagonal' && { diagonal: true }),
    ...(keys.length > 0 && { vary: keys }),
  };
}
