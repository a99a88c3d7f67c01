import type { RunStatus } from './run.ts';

export interface StudyPlan {
  /** The first and the last level. Level l adds l to `mesh.refine`. */
  space?: [number, number];
  /** Level l multiplies `time.steps` by 2^l. */
  time?: [number, number];
  /** Refines both together. A range that is given alone then serves for both. */
  diagonal?: boolean;
  /** Case keys with their values as YAML. Every combination is a variant, and each variant has all the levels. */
  vary?: { path: string; values: string[] }[];
}

export const MAX_LEVEL = 20;

export const QUANTITIES = {
  l2l2: 'L2(L2) error',
  l2h1: 'L2(H1) error',
  linfl2: 'Linf(L2) error',
  finalL2: 'Final L2 error',
  differenceL2: 'Final L2 difference from the finest run',
  differenceH1: 'Final H1 difference from the finest run',
  maxDrift: 'Largest mass drift',
  mass: 'Final mass',
  min: 'Final minimum',
  max: 'Final maximum',
} as const;

export type Quantity = keyof typeof QUANTITIES;

export interface CellPlace {
  /** An index into `variantsOf(plan)`. */
  variant: number;
  space: number;
  time: number;
}

/** A cell is `waiting` for its turn while the study runs; otherwise one without a run is `missing`. */
export type CellStatus = RunStatus | 'waiting' | 'missing';

export interface StudyCell extends CellPlace {
  runId: number | null;
  status: CellStatus;
  /** Why it failed. A cell whose case is invalid fails without a run. */
  error?: string;
  /** By field; empty until the run is done. The differences come once the finest run is done too. */
  values: Record<string, Partial<Record<Quantity, number>>>;
}

export interface Study {
  id: number;
  name: string;
  /** ISO 8601. */
  created: string;
  /** `failed` if any cell failed; `incomplete` if it was stopped, or a run was deleted. */
  status: 'running' | 'done' | 'failed' | 'incomplete';
  plan: StudyPlan;
  fields: { name: string; hasExact: boolean }[];
  cells: StudyCell[];
}

export interface StudyEstimate {
  cells: number;
  /** Of these, how many have a finished run already. */
  computed: number;
  /** Why cells cannot run, one sentence for each. */
  refused: string[];
  /** The most of any cell that is yet to run, like `steps` and `memoryBytes`. */
  unknowns: number;
  steps: number;
  memoryBytes: number;
  /** Unknowns times steps, summed over the cells that are yet to run. */
  work: number;
}
