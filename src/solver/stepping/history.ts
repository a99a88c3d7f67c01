import { InputError } from '../../model/errors.ts';
import type { Form, Problem } from '../../model/problem.ts';
import { gather, range, scatter, sum } from '../arrays.ts';
import { type ActiveSpace, IN_BAND } from '../fem/activeSpace.ts';
import { describePoint } from '../fem/calculus.ts';
import type { Measurement } from '../fem/measure.ts';
import { type Nodes, splitByAxis } from '../mesh/nodes.ts';
import type { Floats } from '../wasm/generated.ts';
import { SCHEME_ORDER, type TimeLevel } from './timeLevels.ts';

/** What a step needs to know of one field's past, on the step's own unknowns. */
export interface Past {
  /** The old solutions' part of the time derivative; absent in the plain conservative form. */
  rate?: Floats;
  /** The same, integrated against the basis over the old domains; in the conservative form only. */
  integratedRate?: Floats;
  /** The old masses' part of the mass's time derivative. */
  massRate: number;
  /** These two are NaN where the band has just arrived. They only serve as first guesses. */
  latest: Floats;
  extrapolated: Floats;
}

/** Which level lies in which slot of a history's memory, and its mass for each field. */
export type HistoryIndex = { level: number; slot: number; masses: number[] }[];

/**
 * The solutions that later steps still read, at all nodes of the background mesh. They are NaN wherever nothing was
 * computed, so that such a value cannot pass for a result.
 */
export class History {
  index: HistoryIndex = [];
  /** Threads that take turns at a run share it. */
  readonly memory: Float64Array;
  private readonly problem: Problem;
  private readonly levels: TimeLevel[];
  private readonly isConservative: boolean;
  private readonly nodeCount: number;
  /** Each field's values, and in the conservative form its moments. */
  private readonly slotLength: number;

  constructor(problem: Problem, levels: TimeLevel[], form: Form, nodes: Nodes, memory?: Float64Array) {
    this.problem = problem;
    this.levels = levels;
    this.isConservative = form === 'conservative';
    this.nodeCount = nodes.count;
    this.slotLength = nodes.count * problem.fields.length * (this.isConservative ? 2 : 1);
    this.memory =
      memory ??
      new Float64Array(new SharedArrayBuffer(8 * this.slotLength * SCHEME_ORDER[problem.time.scheme]));
  }

  store(level: number, space: ActiveSpace, solutions: Float64Array[], measurements: Measurement[]): void {
    const kept = this.index.filter((old) => this.levels[old.level].readers.some((reader) => reader > level));
    const slot = range(kept.length + 1).find((free) => kept.every((old) => old.slot !== free))!;
    this.index = [...kept, { level, slot, masses: measurements.map(({ record }) => record.mass) }];
    solutions.forEach((solution, f) => {
      const values = scatter(solution, space.unknownToNode, fill(this.valuesOf(level, f), NaN));
      // A part that will appear from nothing starts empty.
      forEachOrphanNode(space, (node) => (values[node] = Number.isNaN(values[node]) ? 0 : values[node]));
      if (this.isConservative)
        scatter(measurements[f].moments, space.unknownToNode, fill(this.momentsOf(level, f), 0));
    });
  }

  valuesOf(level: number, field: number): Float64Array {
    const start = this.entryOf(level).slot * this.slotLength + field * this.nodeCount;
    return this.memory.subarray(start, start + this.nodeCount);
  }

  /** Its vectors lie in the arena. */
  pastOf(field: number, level: TimeLevel, space: ActiveSpace): Past {
    const { arena, size } = space;
    const terms = level.history.map(({ level: old, weight }) => ({
      old,
      weight,
      time: this.levels[old].time,
    }));
    const onUnknowns = (values: Float64Array): Floats =>
      gather(values, space.unknownToNode, arena.floats(size));
    const combine = (vectors: Floats[], weights: number[]): Floats => {
      const combined = arena.zeros(size);
      vectors.forEach((vector, k) => arena.kernels.addScaled(size, combined, weights[k], vector));
      return combined;
    };
    const values = terms.map(({ old }) => onUnknowns(this.valuesOf(old, field)));
    const weights = terms.map((term) => term.weight);
    const extrapolation = terms.map((term) =>
      terms.reduce(
        (w, other) => (other === term ? w : (w * (level.time - other.time)) / (term.time - other.time)),
        1,
      ),
    );

    const needsRate = !this.isConservative || this.problem.method.streamline;
    const rate = needsRate ? this.checkedRate(combine(values, weights), space) : undefined;
    const moments = this.isConservative
      ? terms.map(({ old }) => onUnknowns(this.carried(this.momentsOf(old, field), space)))
      : undefined;
    const masses = moments?.map(sum) ?? terms.map(({ old }) => this.entryOf(old).masses[field]);
    return {
      rate,
      integratedRate: moments && combine(moments, weights),
      massRate: masses.reduce((total, mass, k) => total + weights[k] * mass, 0),
      latest: values[0],
      extrapolated: combine(values, extrapolation),
    };
  }

  private entryOf(level: number): HistoryIndex[number] {
    return this.index.find((entry) => entry.level === level)!;
  }

  private momentsOf(level: number, field: number): Float64Array {
    return this.valuesOf(level, this.problem.fields.length + field);
  }

  /** The rate must be known on the domain's cells. Elsewhere it is never read, and zero replaces NaN. */
  private checkedRate(rate: Floats, space: ActiveSpace): Floats {
    const missing = space.arena.kernels.zeroGaps(space.size, rate, space.unknownToLocation, IN_BAND);
    if (missing >= 0) throw this.bandTooNarrow(space, space.unknownToNode[missing]);
    return rate;
  }

  /** The moments, after checking that the active mesh has room for all of them. */
  private carried(moments: Float64Array, space: ActiveSpace): Float64Array {
    const { arena } = space;
    arena.borrow(() => {
      const isActive = scatter(
        fill(arena.floats(space.size), 1),
        space.unknownToNode,
        arena.zeros(moments.length),
      );
      // The mass of a part that has vanished goes with it, and stays gone for the later steps that read this level.
      forEachOrphanNode(space, (node) => (moments[node] *= isActive[node]));
      for (let node = 0; node < moments.length; node++) {
        if (moments[node] !== 0 && !isActive[node]) throw this.bandTooNarrow(space, node);
      }
    });
    return moments;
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

// The built-in method is many times slower on shared memory.
function fill(values: Float64Array, value: number): Float64Array {
  for (let i = 0; i < values.length; i++) values[i] = value;
  return values;
}
