import type { Comparison, FrameComparison, SeriesComparison } from '../model/compare.ts';
import type { RunSummary } from '../model/run.ts';
import { formatCount, formatDuration, formatNumber, formatTable, plural } from './format.ts';

function indented(rows: string[][]): string[] {
  return formatTable(rows).map((line) => `  ${line}`);
}

function shown(value: number | null | undefined, digits?: number): string {
  return value === null || value === undefined ? '-' : formatNumber(value, digits);
}

function figuresOf({
  status,
  steps,
  unknowns,
  form,
  seconds,
  volume,
  fields,
}: RunSummary): Map<string, string> {
  return new Map([
    ['status', status],
    ['steps', formatCount(steps)],
    ['unknowns', formatCount(unknowns)],
    ['form', form ?? '-'],
    ['took', formatDuration(seconds.total)],
    ['final volume', shown(volume?.final)],
    ...Object.entries(fields).flatMap(([name, { min, max, mass, errors }]) =>
      Object.entries({ min, max, mass: mass.final, maxDrift: mass.maxDrift, ...errors }).map(
        ([key, value]): [string, string] => [`${name} ${key}`, shown(value)],
      ),
    ),
  ]);
}

function describeSeries(series: SeriesComparison | null, heads: string[]): string[] {
  if (!series) return ['The time series cannot be compared: the runs have no span of time in common.'];
  const { sampling, times, quantities } = series;
  const span = `${plural(times.length, 'time')} from t = ${shown(times[0])} to ${shown(times.at(-1))}`;
  const how =
    sampling === 'common'
      ? 'that the runs have in common'
      : 'of the coarsest run; the others are interpolated linearly';
  return [
    `Time series: largest difference from ${heads[0]}, at the ${span} ${how}`,
    ...indented([
      ['', ...heads.slice(1)],
      ...quantities.map(({ name, largestDifference }) => [
        name,
        ...largestDifference.slice(1).map((value) => shown(value, 4)),
      ]),
    ]),
  ];
}

function describeFields(difference: FrameComparison, first: string): string[] {
  const subject = `${first} and run ${difference.runId}`;
  if ('reason' in difference) return [`The fields of ${subject} cannot be compared. ${difference.reason}`];
  const { time, overlap, fields } = difference;
  return [
    `Difference of the fields of ${subject} at t = ${shown(time)}, where the domains overlap (${(100 * overlap).toFixed(2)}% of their union)`,
    ...indented([
      ['', 'L2', 'relative L2', 'H1', 'max'],
      ...fields.map(({ name, l2, relativeL2, h1, max }) => [
        name,
        ...[l2, relativeL2, h1, max].map((value) => shown(value, 4)),
      ]),
    ]),
  ];
}

export function describeComparison({ runs, settings, series, differences }: Comparison): string[] {
  const heads = runs.map(({ id }) => `run ${id}`);
  const figures = runs.map(figuresOf);
  const keys = [...new Set(figures.flatMap((ofRun) => [...ofRun.keys()]))];
  const settingRows = settings.map(({ key, values }) => [key, ...values.map((value) => value ?? '-')]);
  return [
    runs.map(({ id, name }) => `Run ${id}: ${name}`),
    settings.length > 0
      ? ['Settings that differ', ...indented([['', ...heads], ...settingRows])]
      : ['The settings are the same.'],
    [
      'Summaries',
      ...indented([
        ['', ...heads],
        ...keys.map((key) => [key, ...figures.map((ofRun) => ofRun.get(key) ?? '-')]),
      ]),
    ],
    describeSeries(series, heads),
    ...differences.map((difference) => describeFields(difference, heads[0])),
  ].flatMap((section, i) => (i > 0 ? ['', ...section] : section));
}
