// What rows and their JSON must look like. A project may come from anyone, so nothing leaves the store unchecked.
import { z } from 'zod';
import { InputError } from '../model/errors.ts';
import type { RunDetails } from '../model/protocol.ts';
import type { FieldRecord, FieldSummary, Results, StepRecord } from '../model/run.ts';
import { MAX_LEVEL, type CellPlace, type Study, type StudyPlan } from '../model/study.ts';
import { cellsOf } from '../model/studyPlan.ts';
import { DamagedData } from './errors.ts';

/** Unknown keys are dropped on reading, so the compiler is made to ask for every key of the type. */
function objectOf<T>(shape: { [Key in keyof Required<T>]: z.ZodType<T[Key]> }): z.ZodType<T> {
  return z.object(shape as z.ZodRawShape) as z.ZodType<T>;
}

const number = z.number();
const count = z.int().nonnegative();
const texts = z.array(z.string());
const coordinates = z.array(number).min(2).max(3);
/** JSON has null for what is not finite, such as the condition number of a singular matrix. */
const unbounded = number.nullable() as z.ZodType<number>;
const levels = z.tuple([count.max(MAX_LEVEL), count.max(MAX_LEVEL)]);

const fieldSummary = objectOf<FieldSummary>({
  min: number,
  max: number,
  mass: z.object({ initial: number, final: number, maxDrift: number }),
  errors: z.object({ l2l2: number, l2h1: number, linfl2: number, finalL2: number }).optional(),
});

const fieldRecord = objectOf<FieldRecord>({
  mass: number,
  min: number,
  max: number,
  l2: number,
  errorL2: number.optional(),
  errorH1: number.optional(),
  probes: z.record(z.string(), number.nullable()),
});

/** By the names that messages give them. */
const JSON_COLUMNS = {
  'runs.results': objectOf<Results>({
    steps: count,
    unknowns: count,
    form: z.enum(['convective', 'skew', 'conservative']).optional(),
    seconds: z.object({ total: number }),
    volume: z.object({ initial: number, final: number }).optional(),
    conditionNumber: unbounded.optional(),
    warnings: texts,
    fields: z.record(z.string(), fieldSummary),
  }),
  'runs.field_names': texts,
  'meshes.bounds': z.object({ min: coordinates, max: coordinates }),
  'run_probes.position': coordinates,
  'steps.record': objectOf<StepRecord>({
    step: count,
    time: number,
    volume: number,
    unknowns: count,
    bandWidth: unbounded,
    iterations: count,
    residual: unbounded,
    conditionNumber: unbounded.optional(),
    seconds: number,
    fields: z.record(z.string(), fieldRecord),
  }),
  'studies.plan': objectOf<StudyPlan>({
    space: levels.optional(),
    time: levels.optional(),
    diagonal: z.boolean().optional(),
    vary: z.array(z.object({ path: z.string(), values: texts })).optional(),
  }),
  'studies.fields': z.array(objectOf<Study['fields'][number]>({ name: z.string(), hasExact: z.boolean() })),
  'studies.overrides': texts,
  'study_cells.differences': z.record(
    z.string(),
    z.object({ differenceL2: unbounded, differenceH1: unbounded }),
  ),
};

type JsonColumn = keyof typeof JSON_COLUMNS;

const runRow = z.object({
  id: z.int().positive(),
  status: z.enum(['queued', 'running', 'done', 'failed', 'cancelled', 'interrupted']),
  plannedSteps: z.int().positive(),
});

function demand(holds: boolean, otherwise: string): void {
  if (!holds) throw new DamagedData(otherwise);
}

export function readJson<Column extends JsonColumn>(
  column: Column,
  text: string,
): z.output<(typeof JSON_COLUMNS)[Column]> {
  try {
    return JSON_COLUMNS[column].parse(JSON.parse(text)) as z.output<(typeof JSON_COLUMNS)[Column]>;
  } catch {
    throw new DamagedData(`${column} holds nonsense`);
  }
}

export function checkRunRow(row: unknown): void {
  demand(runRow.safeParse(row).success, 'a run has an impossible id, status or number of steps');
}

/** The steps and times of frames go into the names and the XML of exported files. */
export function checkedDetails(details: RunDetails): RunDetails {
  const { dimension, bounds, frames } = details;
  demand(
    (dimension === 2 || dimension === 3) &&
      [bounds?.min, bounds?.max].every((corner) => !corner || corner.length === dimension),
    'a run and its mesh have no common dimension',
  );
  demand(
    frames.every(({ step, time }) => Number.isSafeInteger(step) && step >= 0 && Number.isFinite(time)),
    'a frame has an impossible step or time',
  );
  return details;
}

/** Consecutive steps from `from` on, each with the same fields. */
export function readSeries(rows: { record: string }[], from: number): StepRecord[] {
  const records = rows.map(({ record }) => readJson('steps.record', record));
  const names = Object.keys(records[0]?.fields ?? {});
  const fits = ({ step, time, fields }: StepRecord, i: number): boolean =>
    step === from + i &&
    (i === 0 || time >= records[i - 1].time) &&
    Object.keys(fields).length === names.length &&
    names.every((name) => Object.hasOwn(fields, name));
  demand(records.every(fits), 'the steps of a run do not fit together');
  return records;
}

/** Tables are laid out by the plan, so the stored cells must be those that it makes. */
export function readPlan(text: string, cells: CellPlace[]): StudyPlan {
  const plan = readJson('studies.plan', text);
  const placesOf = (list: CellPlace[]): string =>
    list.map(({ variant, space, time }) => [variant, space, time]).join(' ');
  try {
    if (placesOf(cellsOf(plan)) === placesOf(cells)) return plan;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  throw new DamagedData('the cells of a study do not fit its plan');
}
