import { createHash } from 'node:crypto';
import { InputError } from '../../model/errors.ts';
import type { CellPlace, Study, StudyEstimate, StudyPlan } from '../../model/study.ts';
import { cellsOf, describeCell, variantsOf } from '../../model/studyPlan.ts';
import type { Project } from '../../store/project.ts';
import type { NewStudy } from '../../store/studies.ts';
import type { AnalysisThread } from '../analysis/thread.ts';
import type { CaseFile, CaseSource } from '../caseSource.ts';
import type { CheckedCase } from '../solving/messages.ts';
import type { ThreadPool } from '../solving/pool.ts';

export interface Services {
  project: Project;
  threads: ThreadPool;
  analysis: AnalysisThread;
}

/** A cell is computed already (`runId`), is to run (`checked`), or cannot run (`error`). */
export type PlannedCell = NewStudy['cells'][number] & { checked?: CheckedCase };

export interface PlannedStudy extends NewStudy {
  caseId: number | null;
  cells: PlannedCell[];
}

export interface StudyRequest {
  input: CaseSource | CaseFile;
  plan: StudyPlan;
  name?: string;
  caseId?: number;
}

function orRefusal<T>(work: Promise<T>): Promise<T | InputError> {
  return work.catch((error) => {
    if (error instanceof InputError) return error;
    throw error;
  });
}

/** Any finished run serves, so the meaning of those that no study started is found out when it first matters. */
async function finishedRun(
  { project: { runs }, analysis }: Services,
  meaning: string,
  steps: number,
): Promise<number | undefined> {
  for (const id of runs.withoutMeaning(steps)) {
    const found = await orRefusal(analysis.call('meaningOf', runs.source(id)));
    if (!(found instanceof InputError)) runs.setMeaning(id, found.hash);
  }
  return runs.finishedWith(meaning);
}

/** Checks every cell and looks for its run. Throws only if the plan is bad or no cell is valid. */
export async function planStudy(
  services: Services,
  { input, plan, name, caseId }: StudyRequest,
  signal: AbortSignal,
): Promise<PlannedStudy> {
  const { threads, analysis } = services;
  const places = cellsOf(plan);
  const cells: PlannedCell[] = [];
  const valid: CheckedCase[] = [];
  const fields = new Map<string, Study['fields'][number]>();
  let firstRefusal: InputError | undefined;

  for (const [variant, varied] of variantsOf(plan).entries()) {
    const overrides = [...(input.overrides ?? []), ...varied];
    const base = await orRefusal(threads.check({ ...input, overrides }));
    const meaning = base instanceof InputError ? base : await analysis.call('meaningOf', base.source);
    const planCell = async (place: CellPlace): Promise<PlannedCell> => {
      if (base instanceof InputError) throw base;
      if (meaning instanceof InputError) throw meaning;
      const steps = meaning.steps * 2 ** place.time;
      const levels = [
        ...(place.space > 0 ? [`mesh.refine=${meaning.refine + place.space}`] : []),
        ...(place.time > 0 ? [`time.steps=${steps}`] : []),
      ];
      const source = { ...base.source, overrides: [...overrides, ...levels] };
      const { hash } = levels.length > 0 ? await analysis.call('meaningOf', source) : meaning;
      for (const field of meaning.fields)
        if (!fields.get(field.name)?.hasExact) fields.set(field.name, field);
      const runId = await finishedRun(services, hash, steps);
      if (runId !== undefined) return { ...place, meaning: hash, runId };
      const checked = levels.length > 0 ? await threads.check(source) : base;
      // Each check returns its own copy of the files, which all cells can share.
      return { ...place, meaning: hash, checked: { ...checked, source } };
    };
    if (!(base instanceof InputError)) valid.push(base);
    for (const place of places.filter((place) => place.variant === variant)) {
      signal.throwIfAborted();
      const cell = await orRefusal(planCell(place));
      if (cell instanceof InputError) firstRefusal ??= cell;
      cells.push(cell instanceof InputError ? { ...place, error: cell.message } : cell);
    }
  }
  signal.throwIfAborted();
  if (firstRefusal && cells.every(({ error }) => error !== undefined)) throw firstRefusal;

  const identity = [variantsOf(plan), Boolean(plan.diagonal), places, cells.map(({ meaning }) => meaning)];
  return {
    name: name ?? valid[0].name,
    plan,
    fields: [...fields.values()],
    meaning: createHash('sha256').update(JSON.stringify(identity)).digest('hex'),
    source: {
      text: valid[0].source.text,
      overrides: input.overrides,
      files: new Map(valid.flatMap(({ source }) => [...source.files])),
    },
    caseId: caseId ?? null,
    cells,
  };
}

/** The request that takes up a stored study. */
export function storedRequest({ studies }: Project, id: number): StudyRequest {
  const { name, plan } = studies.get(id);
  return { input: studies.source(id), plan, name };
}

export function estimateStudy({ plan, cells }: PlannedStudy): StudyEstimate {
  const estimates = cells.flatMap(({ checked }) => checked?.estimate ?? []);
  const most = (key: 'unknowns' | 'steps' | 'memoryBytes'): number =>
    Math.max(0, ...estimates.map((estimate) => estimate[key]));
  return {
    cells: cells.length,
    computed: cells.filter(({ runId }) => runId !== undefined).length,
    refused: cells.flatMap((cell) => (cell.error ? `${describeCell(plan, cell)}: ${cell.error}` : [])),
    unknowns: most('unknowns'),
    steps: most('steps'),
    memoryBytes: most('memoryBytes'),
    work: estimates.reduce((sum, { unknowns, steps }) => sum + unknowns * steps, 0),
  };
}
