import type { StepRecord } from './run.ts';

const OF_STEP = [
  'step',
  'time',
  'volume',
  'unknowns',
  'bandWidth',
  'iterations',
  'residual',
  'conditionNumber',
  'seconds',
] as const;
const OF_FIELD = ['mass', 'min', 'max', 'l2', 'errorL2', 'errorH1'] as const;

type Column = [name: string, read: (record: StepRecord) => number | null | undefined];

function columnsOf({ fields }: StepRecord): Column[] {
  return [
    ...OF_STEP.map((key): Column => [key, (record) => record[key]]),
    ...Object.entries(fields).flatMap(([field, { probes }]) => [
      ...OF_FIELD.map((key): Column => [`${field}.${key}`, (record) => record.fields[field][key]]),
      ...Object.keys(probes).map((probe): Column => [
        `${field}.probes.${probe}`,
        (record) => record.fields[field].probes[probe],
      ]),
    ]),
  ];
}

/** A row for each step, and a column for each quantity that any step has. Null stands for no value. */
export function seriesTable(records: StepRecord[]): { columns: string[]; rows: (number | null)[][] } {
  if (records.length === 0) return { columns: [], rows: [] };
  const columns = columnsOf(records[0]).filter(([, read]) =>
    records.some((record) => read(record) !== undefined),
  );
  return {
    columns: columns.map(([name]) => name),
    rows: records.map((record) => columns.map(([, read]) => read(record) ?? null)),
  };
}
