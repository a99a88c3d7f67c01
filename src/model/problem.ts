import type { Place } from './errors.ts';
import type { Expression } from './formula/expression.ts';

export type Dimension = 2 | 3;

/**
 * An expression with the place where the user wrote it. Defined names are already substituted, so its only
 * variables are x, y, z (3D only), t and, in a source, the names of fields.
 */
export interface Formula {
  expression: Expression;
  place: Place;
}

export type MeshRequest = { refine: number; place: Place } & (
  { kind: 'box'; min: number[]; max: number[]; size: number } | { kind: 'file'; file: string; size?: number }
);

/** An absent `value` is derived from the field's `exact`, which then exists. */
export type BoundaryRule = { where?: Formula; value?: Formula; place: Place } & (
  { type: 'flux' | 'dirichlet' } | { type: 'robin'; coefficient: Formula }
);

export interface Field {
  name: string;
  place: Place;
  diffusivity: Formula;
  /** Equal to `exact` where the case gives only that. */
  initial: Formula;
  /** Absent: derived from `exact`, or zero without one. */
  source?: Formula;
  exact?: Formula;
  /** The first rule whose `where` holds applies; where none does, there is no flux. */
  boundary: BoundaryRule[];
  walls: BoundaryRule[];
}

export type Scheme = 'euler' | 'bdf2' | 'bdf3';
export type Form = 'convective' | 'skew' | 'conservative';
export type GhostPenalty = 'direct' | 'lps' | 'jump';
export type SolverChoice = 'auto' | 'direct' | 'multigrid';

export interface Method {
  order: number;
  geometryOrder: number;
  form: Form | 'auto';
  massConstraint: boolean;
  ghostPenalty: GhostPenalty;
  ghostFactor: number;
  ghostScaling: 'physical' | 'paper' | 'constant';
  normalSpeed?: number;
  /** Multiplies the built-in Nitsche weight. */
  nitscheFactor: number;
  streamline: boolean;
  solver: SolverChoice;
  conditionNumber: boolean;
}

export interface Probe {
  name: string;
  /** Formulas of t. */
  position: Formula[];
}

/** A case after validation, with defaults filled in and formulas parsed: all that the solver needs to know. */
export interface Problem {
  name: string;
  dimension: Dimension;
  mesh: MeshRequest;
  levelSet: Formula;
  velocity: Formula[];
  /** Where the kind of geometry settles it: the velocity carries the boundary, or snapshots hide what moves it. */
  boundaryMotion?: 'carried' | 'unknown';
  fields: Field[];
  time: { start: number; end: number; steps: number; scheme: Scheme };
  method: Method;
  probes: Probe[];
  output: { every: number };
  /** Sentences on what was assumed in reading the case's files. */
  notes: string[];
  /** Where a key such as `method.normalSpeed` stands, or else its nearest parent that is written down. */
  placeOf(key: string): Place;
}
