import type { Form } from './problem.ts';

export interface FieldRecord {
  mass: number;
  /** Over the physical domain, like `max` and `l2`. */
  min: number;
  max: number;
  l2: number;
  /** With `exact` only: the L2 norms of the error and of its gradient. */
  errorL2?: number;
  errorH1?: number;
  /** By probe name; null while the probe is outside the domain. */
  probes: Record<string, number | null>;
}

/** What is measured at every step. Step 0 is the initial state. */
export interface StepRecord {
  step: number;
  time: number;
  volume: number;
  /** Summed over the fields. */
  unknowns: number;
  /** How far the active mesh extends the domain, as a length. */
  bandWidth: number;
  /** Of the linear solver, summed over the step's solves; a direct solve counts 1. */
  iterations: number;
  /** The largest relative residual among the step's solves. */
  residual: number;
  /** With `method.conditionNumber` only. */
  conditionNumber?: number;
  seconds: number;
  fields: Record<string, FieldRecord>;
}

/** All that the solver needs to go on after a step. Only the release that made it can read it. */
export interface RestartPoint {
  step: number;
  /** JSON. */
  state: string;
  values: Float64Array;
}

export type RunStatus = 'queued' | 'running' | 'done' | 'failed' | 'cancelled' | 'interrupted';

export interface FieldSummary {
  min: number;
  max: number;
  mass: { initial: number; final: number; maxDrift: number };
  errors?: { l2l2: number; l2h1: number; linfl2: number; finalL2: number };
}

/** What the steps so far add up to. `volume` and `form` are absent, and `fields` empty, before step 0. */
export interface Results {
  steps: number;
  unknowns: number;
  form?: Form;
  seconds: { total: number };
  volume?: { initial: number; final: number };
  /** With `method.conditionNumber` only: the largest of any step. */
  conditionNumber?: number;
  warnings: string[];
  fields: Record<string, FieldSummary>;
}

export interface RunSummary extends Results {
  id: number;
  name: string;
  status: RunStatus;
  plannedSteps: number;
  /** ISO 8601. */
  created: string;
  /** The version of Stillmesh that started it. */
  release: string;
  /** The study that this run is a cell of, if a study started it. */
  studyId?: number;
  /** Why a failed run failed. */
  error?: string;
}
