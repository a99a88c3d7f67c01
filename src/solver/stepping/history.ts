import { InputError } from '../../model/errors.ts';
import { LOCATION_BITS, OUTSIDE } from '../../model/frame.ts';
import type { Form, Problem } from '../../model/problem.ts';
import { addScaled, gather, sum } from '../arrays.ts';
import type { ActiveSpace } from '../fem/activeSpace.ts';
import { describePoint } from '../fem/calculus.ts';
import type { Measurement } from '../fem/measure.ts';
import type { StepSetting } from '../fem/stepSystem.ts';
import { splitByAxis } from '../mesh/nodes.ts';
import type { TimeLevel } from './timeLevels.ts';

/** What a step needs to know of one field's past, on the step's own unknowns. */
export interface Past {
  /** The old solutions' part of the time derivative; absent in the plain conservative form. */
  rate?: Float64Array;
  /** The same, integrated against the basis over the old domains; in the conservative form only. */
  integratedRate?: Float64Array;
  /** The old masses' part of the mass's time derivative. */
  massRate: number;
  /** These two are NaN where the band has just arrived. They only serve as first guesses. */
  latest: Float64Array;
  extrapolated: Float64Array;
}

/** At all nodes of the background mesh. */
interface Stored {
  /** NaN wherever nothing was computed, so that such a value cannot pass for a result. */
  values: Float64Array;
  moments?: Float64Array;
  mass: number;
}

/** What a history holds, but for its vectors. */
export type HistoryIndex = { level: number; masses: number[] }[];

/** The solutions that later steps still read. */
export class History {
  private readonly problem: Problem;
  private readonly levels: TimeLevel[];
  private readonly isConservative: boolean;
  private readonly stored = new Map<number, Stored[]>();

  constructor(problem: Problem, levels: TimeLevel[], form: Form) {
    this.problem = problem;
    this.levels = levels;
    this.isConservative = form === 'conservative';
  }

  store(level: number, space: ActiveSpace, solutions: Float64Array[], measurements: Measurement[]): void {
    const fields = solutions.map((solution, f) => {
      const values = space.spread(solution, NaN);
      // A part that will appear from nothing starts empty.
      forEachOrphanNode(space, (node) => (values[node] = Number.isNaN(values[node]) ? 0 : values[node]));
      const moments = this.isConservative ? space.spread(measurements[f].moments, 0) : undefined;
      return { values, moments, mass: measurements[f].record.mass };
    });
    this.stored.set(level, fields);
    for (const old of this.stored.keys())
      if (!this.levels[old].readers.some((n) => n > level)) this.stored.delete(old);
  }

  /** A copy of all that it holds, with the vectors joined. */
  save(): { index: HistoryIndex; values: Float64Array } {
    const index = [...this.stored].map(([level, fields]) => ({
      level,
      masses: fields.map(({ mass }) => mass),
    }));
    const vectors = [...this.stored.values()]
      .flat()
      .flatMap(({ values, moments }) => (moments ? [values, moments] : [values]));
    const values = new Float64Array(vectors.length * vectors[0].length);
    vectors.forEach((vector, k) => values.set(vector, k * vector.length));
    return { index, values };
  }

  /** Returns the solutions at the latest level, whose space is given. */
  restore(index: HistoryIndex, values: Float64Array, space: ActiveSpace): Float64Array[] {
    let end = 0;
    const next = (): Float64Array => values.slice(end, (end += space.nodes.count));
    for (const { level, masses } of index) {
      const fields = masses.map((mass) => ({
        mass,
        values: next(),
        moments: this.isConservative ? next() : undefined,
      }));
      this.stored.set(level, fields);
    }
    if (end !== values.length) throw new Error('The restart point does not fit the mesh.');
    const latest = this.stored.get(Math.max(...this.stored.keys()))!;
    return latest.map((field) => gather(field.values, space.unknownToNode));
  }

  pastOf(field: number, level: TimeLevel, setting: StepSetting): Past {
    const { space } = setting;
    const terms = level.history.map(({ level: old, weight }) => {
      const stored = this.stored.get(old)![field];
      return {
        stored,
        weight,
        time: this.levels[old].time,
        values: gather(stored.values, space.unknownToNode),
      };
    });
    const combine = (vectors: Float64Array[], weights: number[]): Float64Array => {
      const combined = new Float64Array(space.size);
      vectors.forEach((vector, k) => addScaled(combined, weights[k], vector));
      return combined;
    };
    const values = terms.map((term) => term.values);
    const weights = terms.map((term) => term.weight);
    const extrapolation = terms.map((term) =>
      terms.reduce(
        (w, other) => (other === term ? w : (w * (level.time - other.time)) / (term.time - other.time)),
        1,
      ),
    );

    const needsRate = !this.isConservative || this.problem.method.streamline;
    const rate = needsRate ? this.checkedRate(combine(values, weights), setting) : undefined;
    const moments = terms.flatMap(({ stored }) =>
      stored.moments ? [this.carriedMoments(stored.moments, setting)] : [],
    );
    const masses = this.isConservative ? moments.map(sum) : terms.map(({ stored }) => stored.mass);
    return {
      rate,
      integratedRate: this.isConservative ? combine(moments, weights) : undefined,
      massRate: masses.reduce((total, mass, k) => total + weights[k] * mass, 0),
      latest: values[0],
      extrapolated: combine(values, extrapolation),
    };
  }

  /** The rate must be known on the domain's cells. Elsewhere it is never read, and zero replaces NaN. */
  private checkedRate(rate: Float64Array, { space }: StepSetting): Float64Array {
    const { cellToUnknowns, band, nodes } = space;
    for (let cell = 0; cell < band.cells.length; cell++) {
      if ((band.classes[cell] & LOCATION_BITS) === OUTSIDE) continue;
      for (let i = cell * nodes.perCell, end = i + nodes.perCell; i < end; i++) {
        if (Number.isNaN(rate[cellToUnknowns[i]]))
          throw this.bandTooNarrow(space, space.unknownToNode[cellToUnknowns[i]]);
      }
    }
    for (let i = 0; i < rate.length; i++) if (Number.isNaN(rate[i])) rate[i] = 0;
    return rate;
  }

  private carriedMoments(moments: Float64Array, { space }: StepSetting): Float64Array {
    const carried = gather(moments, space.unknownToNode);
    const isActive = space.spread(new Float64Array(space.size).fill(1), 0);
    // The mass of a part that has vanished goes with it, and stays gone for the later steps that read this level.
    forEachOrphanNode(space, (node) => (moments[node] *= isActive[node]));
    for (let node = 0; node < moments.length; node++) {
      if (moments[node] !== 0 && !isActive[node]) throw this.bandTooNarrow(space, node);
    }
    return carried;
  }

  private bandTooNarrow({ nodes, mesh }: ActiveSpace, node: number): Error {
    const { normalSpeed } = this.problem.method;
    const point = describePoint(splitByAxis(nodes.points, mesh.dimension), node);
    if (normalSpeed === undefined)
      return new Error(`The band misses the node at ${point}, which a step needs.`);
    return new InputError({
      place: this.problem.placeOf('method.normalSpeed'),
      cause: `The boundary has outrun the band at ${point}: it is faster than ${normalSpeed}, or the level set is no distance.`,
      fix: 'Remove normalSpeed, so that the band follows the geometry, or raise it.',
    });
  }
}

function forEachOrphanNode({ band, nodes }: ActiveSpace, visit: (node: number) => unknown): void {
  for (const cells of band.orphans) {
    for (const cell of cells)
      nodes.cellToNodes.subarray(cell * nodes.perCell, (cell + 1) * nodes.perCell).forEach(visit);
  }
}
