/** A square matrix in compressed rows. Columns ascend in each row; the pattern is symmetric and has a diagonal. */
export interface SparseMatrix {
  size: number;
  rowStart: Int32Array;
  columns: Int32Array;
  values: Float64Array;
}

/** What the discretisation knows about the unknowns. Unknown `node * components + c` is component c at a node. */
export interface UnknownLayout {
  dimension: number;
  components: number;
  /** The polynomial degree of the Lagrange elements. */
  order: number;
  /** The edge of a cell. */
  cellSize: number;
  /** `dimension` coordinates for each node. */
  points: Float64Array;
  /** 1 at the nodes that the ghost penalty touches. */
  inStrip: Uint8Array;
  /** The largest cell Peclet number, |w| h / (2 diffusivity). */
  peclet: number;
}

export interface SolveReport {
  iterations: number;
  /** The true residual, relative to the right-hand side. */
  residual: number;
}

export interface PreparedSystem {
  /** Does now what needs no right-hand side, such as factoring. It changes no result. */
  setUp(): void;
  /** Overwrites the guess in `solution`. Throws a `LinearSolveFailure` rather than return a poor solution. */
  solve(rightHandSide: Float64Array, solution: Float64Array): SolveReport;
}

export class LinearSolveFailure extends Error {
  readonly reason: 'singular' | 'stalled' | 'tooLarge';

  constructor(reason: 'singular' | 'stalled' | 'tooLarge', message: string) {
    super(message);
    this.reason = reason;
  }
}
