import type { RunSummary } from '../../model/run.ts';
import type { Study } from '../../model/study.ts';

export const ROW_HEIGHT = 46;

/** A run, with the study that it stands under if there is one; or a study. */
export type Row =
  | { key: string; run: RunSummary; study?: Study }
  | { key: string; run?: undefined; study: Study; isOpen: boolean };

/**
 * The lines of the list of runs, latest first, with each study's runs under it while it is open.
 * A search gives the runs and studies that have all its words in their name or number, unfolded.
 */
export function rowsOf(
  runs: RunSummary[],
  studies: Study[],
  open: ReadonlySet<number>,
  search: string,
): Row[] {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const matches = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
  const runRow = (run: RunSummary, study?: Study): Row => ({ key: `run ${run.id}`, run, study });

  const groups: { created: string; rows: Row[] }[] = [];
  const studyToRuns = new Map(studies.map(({ id }): [number, RunSummary[]] => [id, []]));
  for (const run of runs.filter(({ id, name }) => matches(`${name} #${id}`))) {
    const members = studyToRuns.get(run.studyId ?? 0);
    if (members) members.push(run);
    else groups.push({ created: run.created, rows: [runRow(run)] });
  }
  for (const study of studies) {
    const members = studyToRuns.get(study.id)!;
    if (members.length === 0 && !matches(study.name)) continue;
    const isOpen = open.has(study.id) || words.length > 0;
    const nested = isOpen ? members.map((run) => runRow(run, study)) : [];
    groups.push({ created: study.created, rows: [{ key: `study ${study.id}`, study, isOpen }, ...nested] });
  }
  return groups
    .sort((a, b) => Number(a.created < b.created) - Number(a.created > b.created))
    .flatMap(({ rows }) => rows);
}
