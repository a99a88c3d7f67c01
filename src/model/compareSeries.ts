import type { SeriesComparison } from './compare.ts';
import type { StepRecord } from './run.ts';
import { seriesTable } from './series.ts';

/** Times count as equal within this share of the smallest step. */
const SAME_TIME = 1e-6;

export function timeTolerance(runs: StepRecord[][]): number {
  const steps = runs.flatMap((records) => (records.length > 1 ? records[1].time - records[0].time : []));
  return steps.length > 0 ? SAME_TIME * Math.min(...steps) : 0;
}

/** For ascending times within the records' span: the record at or before each, and the weight of the next. */
function locate(records: StepRecord[], times: number[], tolerance: number): [row: number, weight: number][] {
  let row = 0;
  return times.map((time) => {
    while (row + 1 < records.length && records[row + 1].time <= time + tolerance) row++;
    const past = time - records[row].time;
    const isExact = past <= tolerance || row + 1 === records.length;
    return [row, isExact ? 0 : past / (records[row + 1].time - records[row].time)];
  });
}

/** Compares the volume and the quantities of the fields that all runs have. */
export function compareSeries(runs: StepRecord[][]): SeriesComparison | null {
  if (runs.some((records) => records.length === 0)) return null;
  const tolerance = timeTolerance(runs);
  const start = Math.max(...runs.map((records) => records[0].time)) - tolerance;
  const end = Math.min(...runs.map((records) => records[records.length - 1].time)) + tolerance;
  const [times] = runs
    .map((records) => records.map(({ time }) => time).filter((time) => start <= time && time <= end))
    .filter(({ length }) => length > 0)
    .sort((a, b) => a.length - b.length);
  if (!times) return null;

  const positions = runs.map((records) => locate(records, times, tolerance));
  const tables = runs.map(seriesTable);
  const names = tables[0].columns.filter(
    (name) =>
      (name === 'volume' || name.includes('.')) && tables.every(({ columns }) => columns.includes(name)),
  );
  const quantities = names.map((name) => {
    const values = tables.map(({ columns, rows }, run) => {
      const column = columns.indexOf(name);
      return positions[run].map(([row, weight]) => {
        const [before, after] = [rows[row][column], rows[weight > 0 ? row + 1 : row][column]];
        return before === null || after === null ? null : before + weight * (after - before);
      });
    });
    const largestDifference = values.map((own) =>
      own.reduce<number | null>((largest, value, i) => {
        const first = values[0][i];
        return value === null || first === null ? largest : Math.max(largest ?? 0, Math.abs(value - first));
      }, null),
    );
    return { name, values, largestDifference };
  });
  const interpolated = positions.some((ofRun) => ofRun.some(([, weight]) => weight > 0));
  return { sampling: interpolated ? 'interpolated' : 'common', times, quantities };
}
