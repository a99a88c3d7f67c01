import type { RunSummary } from './run.ts';

export interface SettingDifference {
  key: string;
  /** For each run, as text; null where the key does not apply. */
  values: (string | null)[];
}

export interface SeriesComparison {
  /** `common`: at times that all runs have. `interpolated`: at the coarsest run's, the others linearly. */
  sampling: 'common' | 'interpolated';
  times: number[];
  /** Named like the columns of the time series. `values` and `largestDifference` (from the first run) go by run. */
  quantities: { name: string; values: (number | null)[][]; largestDifference: (number | null)[] }[];
}

export interface FieldComparison {
  name: string;
  l2: number;
  /** The L2 norm of the difference of the gradients. */
  h1: number;
  /** Among the quadrature points. */
  max: number;
  /** `l2` over the first run's own L2 norm; null if that is zero. */
  relativeL2: number | null;
}

/** How a run differs from the first, over the part of the domain that they share. */
export type FrameComparison = { runId: number } & (
  | { time: number; /** Shared volume over that of the union. */ overlap: number; fields: FieldComparison[] }
  | { /** Why their fields cannot be compared. */ reason: string }
);

export interface Comparison {
  runs: RunSummary[];
  /** Only those that differ in meaning. */
  settings: SettingDifference[];
  /** Null if the runs have no span of time in common. */
  series: SeriesComparison | null;
  /** For each run but the first. */
  differences: FrameComparison[];
}
